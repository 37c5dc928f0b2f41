import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { InputError } from '../../common/errors.ts';
import { LineReader } from '../engine/data-files/line-reader.ts';
import type { PlanRequest, UntidyFile } from '../engine-contract.ts';

const BATCH_LENGTH = 64 * 1024;

function copyRows(source: string, target: string, { charset, quoted }: UntidyFile): void {
  const reader = new LineReader(source, charset);
  const mark = charset.encode('');
  writeFileSync(target, mark, { mode: 0o600 });
  let isInQuotes = false;
  while (!reader.atEnd()) {
    let batch = '';
    while (batch.length < BATCH_LENGTH && !reader.atEnd()) {
      const line = (isInQuotes ? reader.next() : reader.nextFilled()) ?? '';
      if (quoted && line.split('"').length % 2 === 0) isInQuotes = !isInQuotes;
      batch += line + reader.lineBreak;
    }
    const bytes = charset.encode(batch);
    if (charset.decode(bytes) !== batch) {
      const fault = `holds characters that its data set's "File encoding" lacks. Clear that field`;
      throw new InputError('data-encoding', `The data file ${basename(source)} ${fault}.`);
    }
    writeFileSync(target, bytes.subarray(mark.length), { flag: 'a' });
  }
}

/** Writes under `folder` the rows that the native engine would read of each untidy file, for JMeter to read instead. */
export function withCleanCopies(request: PlanRequest, folder: string): PlanRequest {
  const pieces = new Map(request.pieces);
  for (const [index, [path, file]] of [...(request.untidyFiles ?? [])].entries()) {
    const own = join(folder, `clean-${index}`);
    mkdirSync(own);
    copyRows(pieces.get(path) ?? path, join(own, basename(path)), file);
    pieces.set(path, join(own, basename(path)));
  }
  return { ...request, pieces };
}

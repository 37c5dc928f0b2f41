import { createReadStream, existsSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Log } from '../../common/log.ts';
import { verbatimSource } from '../../results/reading/csv-source.ts';
import { type Sample, TRANSACTION_MESSAGE_PREFIX } from '../../results/sample.ts';
import type { RunObserver } from '../engine-contract.ts';
import { readPartFreer } from './free-read-part.ts';

const POLL_MS = 200;
const MAX_REMEMBERED_THREADS = 20_000;

/** A result file does not mark sub-samples. They follow their parent, lie within its time, and extend its label. */
function isPartOf(row: Sample, parent: Sample): boolean {
  if (parent.responseMessage.startsWith(TRANSACTION_MESSAGE_PREFIX)) return false;
  return row.label.startsWith(`${parent.label}-`) && row.timeStamp < parent.timeStamp + Math.max(parent.elapsed, 1);
}

/** Hands over each row of a growing file, to the last one written before `writerEnded`, and frees what it has read. */
export async function followResults(
  file: string,
  writerEnded: Promise<unknown>,
  observer: RunObserver,
  log: Log,
): Promise<{ rows: number; isCut: boolean }> {
  const free = readPartFreer(file, log);
  const parents = new Map<string, Sample>();
  const ended = new AbortController();
  void writerEnded.then(() => ended.abort());
  let rows = 0;
  const take = (row: Sample): void => {
    rows++;
    const parent = parents.get(row.threadName);
    const isPart = parent !== undefined && isPartOf(row, parent);
    if (parents.size >= MAX_REMEMBERED_THREADS) parents.clear();
    if (!isPart) parents.set(row.threadName, row);
    observer.onSample(isPart ? { ...row, isPart } : row);
  };

  const reader = verbatimSource(file, take);
  for (let start = 0; ; ) {
    const isLastLook = ended.signal.aborted;
    for await (const chunk of existsSync(file) ? createReadStream(file, { start }) : []) {
      start += chunk.length;
      reader.push(chunk);
      await free(start);
    }
    if (isLastLook) return { rows, isCut: reader.hasPartialRow };
    await sleep(POLL_MS, undefined, { signal: ended.signal }).catch(() => {});
  }
}

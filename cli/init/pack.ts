import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { InputError } from '../../common/errors.ts';
import { folded } from '../../runner/engine/data-files/source-files.ts';
import { isDataKey } from '../local/data-objects.ts';
import { decimal, printable } from '../terminal/text.ts';
import { liesIn } from './plan-files.ts';

const MAX_CONFIG_MAP_BYTES = 1024 * 1024;
/** `kubectl apply` copies an object into an annotation, which holds 256 KiB. */
const MAX_APPLIED_BYTES = 250 * 1024;
const MIN_SAVING_BYTES = 10 * 1024;
const NEVER_FITS_BYTES = 200 * MAX_CONFIG_MAP_BYTES;

const OTHER_SOURCES = `write a LoadTest whose plan comes from a source that takes any folder (git, url or volume):
  plan:
    git: {url: URL_OF_THE_REPOSITORY, ref: main}
    path: PATH_OF_THE_PLAN_IN_IT`;

interface PackedFile {
  /** Its path from the plan's folder, and its name in the ConfigMap. */
  name: string;
  key: string;
  /** What the ConfigMap holds of it. */
  bytes: Buffer;
  /** Set if it is gzipped: where those bytes have yet to be written. */
  copy?: string;
}

export interface Packing {
  /** The plan's name in a runner. Nothing else refers to it, so it is changed if it cannot be a key. */
  planKey: string;
  files: PackedFile[];
  needsServerSideApply: boolean;
}

/** Fits files into one ConfigMap. Copies go stale, so the largest files are gzipped only until the rest fits. */
export function pack(plan: string, others: readonly string[]): Packing {
  const folder = dirname(plan);
  const planKey = basename(plan)
    .replace(/[^-.\w=]+/g, '-')
    .replace(/^[-.]/, 'plan$&');
  const keys = new Map([basename(plan), ...others].map((name) => [name, basename(name)])).set(basename(plan), planKey);
  const names = [...keys.keys()];
  const unfit = names.filter((name) => !isDataKey(keys.get(name) ?? '') || !liesIn(folder, name));
  if (unfit.length > 0) {
    const rule = 'It takes only files in or below the plan\'s folder, with names of letters, digits, "-", "_" and "."';
    const fault = `${printable(unfit.join(', '))} cannot go into a ConfigMap. ${rule}`;
    throw new InputError('unfit-for-config-map', `${plan}: ${fault}. Move or rename them, or ${OTHER_SOURCES}`);
  }
  const namesakes = names
    .filter((name) => name.includes('/'))
    .flatMap((name) => {
      const alike = names.filter((other) => folded(keys.get(other) ?? '') === folded(basename(name)));
      return alike.length > 1 ? alike : [];
    });
  if (namesakes.length > 0) {
    const fault = `${printable([...new Set(namesakes)].join(', '))} share names, and a ConfigMap has no folders`;
    throw new InputError('unfit-for-config-map', `${plan}: ${fault}. Rename them, or ${OTHER_SOURCES}`);
  }
  const size = names.reduce((sum, name) => sum + statSync(join(folder, name)).size, 0);
  if (size > NEVER_FITS_BYTES) throw tooLarge(plan, size);
  const files = [...keys].map(
    ([name, key]): PackedFile => ({
      name,
      key,
      bytes: readFileSync(join(folder, name)),
    }),
  );
  const total = (measure: (bytes: Buffer) => number): number =>
    files.reduce((sum, { bytes }) => sum + measure(bytes), 0);

  for (const file of files.toSorted((left, right) => right.bytes.length - left.bytes.length)) {
    if (total(appliedSize) <= MAX_APPLIED_BYTES) break;
    const bytes = gzipSync(file.bytes, { level: 9 });
    const isWorthIt = appliedSize(file.bytes) - appliedSize(bytes) > MIN_SAVING_BYTES;
    if (isWorthIt)
      Object.assign(file, { key: `${file.key}.gz`, bytes, copy: join(dirname(file.name), `${file.key}.gz`) });
  }
  if (total(({ length }) => length) > MAX_CONFIG_MAP_BYTES) throw tooLarge(plan, size);
  return { planKey, files, needsServerSideApply: total(appliedSize) > MAX_APPLIED_BYTES };
}

function tooLarge(plan: string, size: number): InputError {
  const fault = `its files take ${decimal(size / MAX_CONFIG_MAP_BYTES, 1)} MiB, and even gzipped exceed a ConfigMap's 1 MiB`;
  return new InputError('too-large-for-config-map', `${plan}: ${fault}. Instead, ${OTHER_SOURCES}`);
}

/** As kubectl writes JSON, in which each `<`, `>` and `&` takes six bytes. */
function appliedSize(bytes: Buffer): number {
  if (!isUtf8(bytes)) return Math.ceil(bytes.length / 3) * 4;
  const json = JSON.stringify(bytes.toString());
  return Buffer.byteLength(json) + 5 * (json.length - json.replace(/[<>&]/g, '').length);
}

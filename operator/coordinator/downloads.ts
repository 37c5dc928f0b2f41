import { timingSafeEqual } from 'node:crypto';
import type { ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
import { FILE_LIST, type FileList } from '../../protocol/file-list.ts';
import { GZIPPED_REPORT_FILE, JUNIT_FILE, MARKDOWN_FILE, REPORT_FILE } from '../../results/report/file-names.ts';
import { JTL_FILE, openRunFile, SUMMARY_FILE } from '../../results/stored-run/run-files.ts';
import { GZIPPED_JTL_FILE } from '../../results/stored-run/run-rows.ts';
import { isPlainName, type ResultStore } from '../../results/stores/store.ts';
import { HISTOGRAMS_FILE } from '../../results/verdict/baseline.ts';
import { randomKey } from './authenticator.ts';
import { notFound, Refused } from './http.ts';

const KEY_FILE = 'files.key';

const CONTENT_TYPES = new Map([
  [REPORT_FILE, 'text/html; charset=utf-8'],
  [GZIPPED_REPORT_FILE, 'application/gzip'],
  [JUNIT_FILE, 'application/xml'],
  [MARKDOWN_FILE, 'text/markdown; charset=utf-8'],
  [SUMMARY_FILE, 'application/json'],
  [JTL_FILE, 'text/csv; charset=utf-8'],
  [GZIPPED_JTL_FILE, 'application/gzip'],
  [HISTOGRAMS_FILE, 'application/gzip'],
]);

const LINKS = [...CONTENT_TYPES.keys()].map((name) => `<li><a href="${name}">${name}</a>`).join('');
const INDEX = `<!doctype html><meta charset="utf-8"><title>kubemeter results</title><h1>Results</h1><ul>${LINKS}</ul>`;

/** The address is the credential, so it must not travel on. */
const PRIVATE = { 'cache-control': 'no-store', 'referrer-policy': 'no-referrer', 'x-content-type-options': 'nosniff' };

export async function ensureFilesKey(store: ResultStore, run: string): Promise<string> {
  const stored = await store.read(run, KEY_FILE);
  if (stored) return stored.toString();
  const key = randomKey();
  await store.write(run, KEY_FILE, key);
  return key;
}

export interface Download {
  run: string;
  key: string;
  /** Empty for the list of files. */
  name: string;
}

/** Needs only the store, so links work for runs that are no longer in memory. */
export async function serveDownload(
  store: ResultStore,
  { run, key, name }: Download,
  response: ServerResponse,
): Promise<void> {
  const expected = isPlainName(run) ? await store.read(run, KEY_FILE) : undefined;
  const given = Buffer.from(key);
  if (expected?.length !== given.length || !timingSafeEqual(expected, given)) throw notFound();
  if (name === '') {
    response.writeHead(200, { ...PRIVATE, 'content-type': 'text/html; charset=utf-8' }).end(INDEX);
    return;
  }
  if (name === FILE_LIST) {
    const list = JSON.stringify(await listFiles(store, run));
    response.writeHead(200, { ...PRIVATE, 'content-type': 'application/json' }).end(list);
    return;
  }
  const contentType = CONTENT_TYPES.get(name);
  if (!contentType) throw notFound();
  const content = await openRunFile(store, run, name);
  if (!content) throw new Refused(404, 'run-not-ended', `${name} is written when the run ends`);
  await pipeline(content, response.writeHead(200, { ...PRIVATE, 'content-type': contentType }));
}

/** A run that ended under an earlier release lacks the files that were added since. */
async function listFiles(store: ResultStore, run: string): Promise<FileList> {
  const files: string[] = [];
  for (const name of CONTENT_TYPES.keys()) {
    const content = await openRunFile(store, run, CONTENT_TYPES.has(`${name}.gz`) ? `${name}.gz` : name);
    if (content) files.push(name);
    content?.destroy();
  }
  return { version: 1, files };
}

// The project's own cases. docs/contributing.md describes what one may hold.
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { startRecordingServer } from '../../support/recording-server.ts';
import { requestLines, resultLines } from './transcript.ts';

// JMeter's answers are recorded in UTC, so both engines run in it, whatever the machine's zone.
process.env.TZ = 'UTC';

const FOLDER = fileURLToPath(new URL('../cases', import.meta.url));

export const AREAS = readdirSync(FOLDER)
  .filter((name) => name.endsWith('.ts'))
  .map((name) => name.slice(0, -3));
export const casesOf = async (area) => (await import(join(FOLDER, `${area}.ts`))).CASES;
export const recordingOf = (area) => join(FOLDER, `${area}.expected.json`);

/** The folder itself stays, because it is the working directory of a running JVM. */
export function emptyFolder(folder) {
  for (const name of readdirSync(folder)) rmSync(join(folder, name), { recursive: true });
}

/** Leaves just a case's files in `folder`, and gives the path of its plan. */
export function writeFiles(folder, { plan, main = 'plan.jmx', files }, filled) {
  emptyFolder(folder);
  for (const [name, content] of Object.entries({ [main]: plan, ...files })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), typeof content === 'string' ? filled(content) : content);
  }
  return join(folder, main);
}

function writtenFiles(folder, pattern, neutral) {
  const names = readdirSync(folder, { recursive: true }).filter(
    (name) => pattern?.test(name) && statSync(join(folder, name)).isFile(),
  );
  const linesOf = (name) => neutral(readFileSync(join(folder, name), 'utf8')).split('\n');
  return Object.fromEntries(names.sort().map((name) => [`file ${neutral(name)}`, linesOf(name)]));
}

/** Runs a case in one engine, in `folder`. Gives the transcript, and the engine's warnings. */
export async function runCase(engine, folder, { properties = {}, answer, tls, start, ...options }) {
  const [server, closed] = await Promise.all([startRecordingServer(answer, { tls }), startRecordingServer()]);
  const extra = await start?.();
  await closed.close();
  const values = Object.entries({ _PORT_: server.port, _CLOSED_: closed.port, _FOLDER_: folder, ...extra?.values });
  const filled = (text) => values.reduce((rest, [name, value]) => rest.replaceAll(name, value), String(text));
  const named = (line) => values.reduce((rest, [name, value]) => rest.replace(standingAlone(value), name), line);
  const neutral = (line) => (options.mask ?? []).reduce((rest, mask) => masked(rest, mask), named(line));
  try {
    const { samples, log } = await engine.run({
      folder,
      file: writeFiles(folder, options, filled),
      properties: Object.fromEntries(Object.entries(properties).map(([name, value]) => [name, filled(value)])),
      seconds: 55,
    });
    const transcript = {
      requests: requestLines(server.requests, { ...options, neutral }),
      samples: resultLines(samples, { ...options, neutral }),
      ...(extra?.received && { received: (await extra.received()).map(neutral) }),
      ...writtenFiles(folder, options.outputs, neutral),
    };
    return { transcript, log };
  } finally {
    await Promise.all([server.close(), extra?.close()]);
  }
}

/** A port's digits may also occur by chance inside a longer number. */
const standingAlone = (value) =>
  typeof value === 'number'
    ? new RegExp(`(?<!\\d)${value}(?!\\d)`, 'g')
    : new RegExp(value.replace(/\W/g, '\\$&'), 'g');

function masked(line, mask) {
  const [pattern, replacement = '…'] = [mask].flat();
  return line.replace(new RegExp(pattern, `${pattern.flags.replace('g', '')}g`), replacement);
}

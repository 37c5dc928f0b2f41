import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { startLoopbackServer } from '../../authoring/calibrate/loopback-server.ts';
import { RunError } from '../../common/errors.ts';
import type { ProcessState } from '../program/process-state.ts';

export const SERVE_FLAG = '--serve-loopback';

/** The server's process prints its port, and its count once its input ends, as that does when the parent dies. */
export async function serve(state: ProcessState): Promise<void> {
  const server = await startLoopbackServer();
  state.stdout.write(`${server.port}\n`);
  await state.readInput();
  state.stdout.write(`${server.requests()}\n`);
}

/** Lends the port of a server in another process, and tells how many requests that had. */
export async function withServer<Result>(
  state: ProcessState,
  use: (port: number) => Promise<Result>,
): Promise<{ result: Result; requests: number }> {
  const [program, ...args] = state.self;
  // Out of the terminal's process group, so that Ctrl-C does not end it before the runner.
  const options = { env: state.env, detached: true, windowsHide: true };
  const child = spawn(program, [...args, 'calibrate', SERVE_FLAG], options);
  let complaint = '';
  child.on('error', (error) => (complaint += error.message));
  child.stderr.on('data', (text) => (complaint += text));
  child.stdin.on('error', () => {});
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const nextNumber = async (): Promise<number> => {
    const { done, value } = await lines.next();
    if (done) throw new RunError('calibration-failed', `The loopback server ended early. ${complaint}`.trim());
    return Number(value);
  };
  try {
    const result = await use(await nextNumber());
    child.stdin.end();
    return { result, requests: await nextNumber() };
  } finally {
    child.kill();
  }
}

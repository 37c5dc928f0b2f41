import { setImmediate as nextTurn } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

/** The heap after a full collection. */
export async function keptMebibytes() {
  await nextTurn();
  collectGarbage();
  // Buffers are freed after a collection, and the next one waits for that.
  collectGarbage();
  const { heapUsed, external } = process.memoryUsage();
  return (heapUsed + external) / 2 ** 20;
}

export async function mebibytesKeptBy(work) {
  const before = await keptMebibytes();
  await work();
  return (await keptMebibytes()) - before;
}

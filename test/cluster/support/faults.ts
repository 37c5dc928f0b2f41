import { fileURLToPath } from 'node:url';
import { output } from './kubectl.ts';

const cluster = (...args: string[]) => output(fileURLToPath(new URL('../cluster', import.meta.url)), args);

/** Signals the main process of a pod's first or named container. */
export async function signalContainer(
  signal: 'KILL' | 'STOP' | 'CONT',
  namespace: string,
  pod: string,
  container = '',
) {
  await cluster('signal', signal, namespace, pod, container);
}

/** Kills the API server, and starts it again once `meanwhile` is done. */
export async function withoutApiServer<Value>(meanwhile: () => Promise<Value>) {
  await cluster('api-server', 'stop');
  try {
    return await meanwhile();
  } finally {
    await cluster('api-server', 'start');
  }
}

import { resolve } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import type { Host } from '../runtime/host.ts';

/** A host without a plan. It keeps what is printed in `printed`. */
export function testHost(folder = '.'): Host & { printed: string[] } {
  const printed: string[] = [];
  const instances = new Map<unknown, unknown>();
  return {
    threadName: 'Users 1-1',
    properties: new Map(),
    printed,
    sleep: (milliseconds) => delay(milliseconds),
    placeToWrite: (path) => path,
    locate: (path) => resolve(folder, path),
    print: (text) => void printed.push(text),
    shared<T>(kind: new () => T): T {
      if (!instances.has(kind)) instances.set(kind, new kind());
      return instances.get(kind) as T;
    },
  };
}

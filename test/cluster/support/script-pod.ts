import { eventually } from './kubectl.ts';
import { nodeContainer } from './manifests.ts';
import type { Namespace } from './namespace.ts';

/** Starts a pod whose script answers GET /_state on `port` with JSON. Gives its address, and a way to ask it. */
export async function startScriptPod(namespace: Namespace, name: string, script: string, port: number) {
  const spec = { containers: [await nodeContainer(name, script)], terminationGracePeriodSeconds: 1 };
  await namespace.apply({ apiVersion: 'v1', kind: 'Pod', metadata: { name }, spec });
  const ask = async (path = '/_state') => JSON.parse(await namespace.proxy(`pods/${name}:${port}`, path));
  await eventually(ask);
  return { ip: (await namespace.get(`pod/${name}`)).status.podIP, ask };
}

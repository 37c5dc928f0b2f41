import { posix } from 'node:path';

/** From the top down. Folders on one level may not import each other. */
const levels = [['cli'], ['authoring'], ['operator', 'runner'], ['protocol'], ['results'], ['crds'], ['common']];

const kubernetesClient = '@kubernetes/client-node';
const kubernetesFolder = 'operator/kube/';

export const layers = levels.flat();

/** Why `file` may not import `specifier`, or undefined if it may. Paths are relative to the project's root. */
export function objection(file: string, specifier: string): string | undefined {
  if (`${specifier}/`.startsWith(`${kubernetesClient}/`)) {
    return file.startsWith(kubernetesFolder) ? undefined : `only ${kubernetesFolder} may import ${kubernetesClient}`;
  }
  if (!specifier.startsWith('.')) return undefined;

  const target = posix.join(posix.dirname(file), specifier);
  const [from, to] = [topFolder(file), topFolder(target)];
  if (target === 'package.json') return undefined;
  if (isTestCode(target) || !layers.includes(to)) {
    if (!isTestCode(file)) return `the product may not import ${target}, which is not part of it`;
    if (!layers.includes(to)) return undefined;
  }
  if (from === to || levelOf(from) < levelOf(to)) return undefined;
  return `${from}/ may not import ${to}/; move what they share to a layer below both`;
}

function topFolder(path: string): string {
  return path.split('/')[0] ?? '';
}

function levelOf(layer: string): number {
  return levels.findIndex((level) => level.includes(layer));
}

function isTestCode(path: string): boolean {
  return path.endsWith('.test.ts') || path.split('/').includes('testing');
}

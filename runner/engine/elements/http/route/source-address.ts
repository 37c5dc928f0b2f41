import { isIP } from 'node:net';
import { networkInterfaces } from 'node:os';
import { deriveAll, type Evaluator } from '../../../expression/template.ts';
import type { HttpFields } from '../fields.ts';
import { HttpFailure } from '../response/failure.ts';
import { addressesOf } from '../transport/addresses.ts';
import { unknownHost } from '../transport/network-failures.ts';
import type { Source } from '../transport/route.ts';

/** The IP versions that each kind of source takes from a device. Any other kind names a host. */
const DEVICE_KINDS = new Map([
  ['1', [4, 6]],
  ['2', [4]],
  ['3', [6]],
]);

function deviceAddresses(device: string, versions: readonly number[]): string[] | HttpFailure {
  const all = networkInterfaces()[device];
  if (!Array.isArray(all)) return unknownHost(`Cannot find interface ${device}`);
  const addresses = all.map(({ address }) => address).filter((address) => versions.includes(isIP(address)));
  return addresses.length > 0 ? addresses : unknownHost(`Interface ${device} has no such address`);
}

async function hostAddresses(host: string): Promise<string[] | HttpFailure> {
  const found = await addressesOf(host);
  return found instanceof HttpFailure ? found : found.map(({ address }) => address);
}

/** `fallback` is the host for samplers that name no source. */
export function compileSource(fields: HttpFields, fallback: string): Evaluator<Source | undefined> {
  return deriveAll([fields.get('ipSource'), fields.get('ipSourceType')], ([text = '', kind = '']) => {
    const name = text.trim() || fallback;
    const versions = text.trim() === '' ? undefined : DEVICE_KINDS.get(kind);
    if (name === '') return undefined;
    const addresses = async (): Promise<string[] | HttpFailure> =>
      versions === undefined ? hostAddresses(name) : deviceAddresses(name, versions);
    return { key: `${kind} ${name}`, addresses };
  });
}

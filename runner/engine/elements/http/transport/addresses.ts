import { lookup } from 'node:dns/promises';
import { isIP } from 'node:net';
import { now } from '../../../clock.ts';
import type { HttpFailure } from '../response/failure.ts';
import { type HostAddress, lookupFailure, unknownHost } from './network-failures.ts';

export type Lookup = readonly HostAddress[] | HttpFailure;

/** As long as the JVM remembers an answer. Without it, each new connection would queue for one of four threads. */
const ANSWER_LIFETIME = 30_000;
const FAILURE_LIFETIME = 10_000;
const MAX_ANSWERS = 1000;

const answers = new Map<string, { expires: number; lookup: Lookup | Promise<Lookup> }>();

async function askSystem(name: string): Promise<Lookup> {
  try {
    const found = (await lookup(name, { all: true })).sort((one, other) => one.family - other.family);
    return [...new Set(found.map(({ address }) => address))].map((address) => ({ name, address }));
  } catch (error) {
    // Java gives the reason only the first time.
    answers.set(name, { expires: now() + FAILURE_LIFETIME, lookup: unknownHost(name) });
    return lookupFailure(name, error as NodeJS.ErrnoException);
  }
}

/** A host's addresses, IPv4 first as in Java. */
export async function addressesOf(host: string): Promise<Lookup> {
  if (isIP(host) !== 0) return [{ name: '', address: host }];
  const known = answers.get(host);
  if (known !== undefined && known.expires > now()) return known.lookup;
  if (answers.size >= MAX_ANSWERS) answers.clear();
  const asked = askSystem(host);
  answers.set(host, { expires: now() + ANSWER_LIFETIME, lookup: asked });
  return asked;
}

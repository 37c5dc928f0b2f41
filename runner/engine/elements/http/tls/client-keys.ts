import type { PlanContext } from '../../../compile/plan-context.ts';
import { parseInteger } from '../../../java-numbers.ts';
import type { User } from '../../../run/user.ts';
import { HttpFailure } from '../response/failure.ts';
import { readKeyStore, type StoredKey } from './key-store.ts';
import { readPropertyFile } from './property-file.ts';
import { nodeTls } from './tls-settings.ts';

export const KEY_STORE = 'javax.net.ssl.keyStore';

const noKey = (message: string): HttpFailure => new HttpFailure('javax.net.ssl.SSLException', message);

function usableKeys(bytes: Buffer, password: string): StoredKey[] {
  const keys = readKeyStore(bytes, password);
  if (keys.length === 0) throw new Error('no key');
  // OpenSSL refuses some keys that Java takes, which must show before the run.
  for (const { key, cert } of keys) nodeTls().createSecureContext({ ca: [], key, cert });
  return keys;
}

/** The plan's client certificates, and whose turn it is. */
export class ClientKeys {
  readonly all: readonly StoredKey[];
  #inUse: readonly StoredKey[] = [];
  #aliasVariable = '';
  #turn = 0;

  constructor(plan: PlanContext) {
    const { properties } = plan;
    const password = properties.get(`${KEY_STORE}Password`) ?? '';
    const complaint = `gives no usable private key. It must be a PKCS12 or JKS file that ${KEY_STORE}Password opens.`;
    this.all = readPropertyFile(plan, KEY_STORE, (bytes) => usableKeys(bytes, password), complaint) ?? [];
    const index = (name: string): number | undefined => parseInteger(properties.get(name)?.trim() ?? '');
    this.configure(index('https.keyStoreStartIndex') ?? 0, index('https.keyStoreEndIndex') ?? 0, '');
  }

  get isEmpty(): boolean {
    return this.all.length === 0;
  }

  /** An `end` of -1 is the last key. */
  configure(start: number, end: number, aliasVariable: string): void {
    this.#inUse = this.all.slice(start, end < 0 ? undefined : end + 1);
    this.#aliasVariable = aliasVariable;
  }

  /** The key for a new TLS session. A failure counts only if the server asks for a certificate. */
  choose(user: User): StoredKey | HttpFailure | undefined {
    if (this.#aliasVariable === '') return this.#inUse[this.#turn++ % this.#inUse.length];
    const alias = user.variables.get(this.#aliasVariable);
    if (!alias) return noKey(`No var called '${this.#aliasVariable}' found`);
    return this.#inUse.find((key) => key.alias === alias) ?? noKey(`No PrivateKey found for alias:'${alias}'`);
  }
}

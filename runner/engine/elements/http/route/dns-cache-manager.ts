import { Resolver } from 'node:dns/promises';
import { isIP } from 'node:net';
import type { ElementContext } from '../../../compile/element-context.ts';
import type { ConfigDefinition } from '../../../element.ts';
import { deriveAll, type Evaluator } from '../../../expression/template.ts';
import type { User } from '../../../run/user.ts';
import { HttpFailure } from '../response/failure.ts';
import { addressesOf, type Lookup } from '../transport/addresses.ts';
import { unknownHost } from '../transport/network-failures.ts';

/** So that a plan which roams over hosts cannot fill the memory. */
const MAX_HOSTS = 1000;

/** `server` is an address or a name, with or without a port. */
async function serverAddress(server: string): Promise<string[]> {
  const [, name = server, port = '53'] = /^\[?(.*?)\]?:(\d+)$/.exec(isIP(server) === 0 ? server : '') ?? [];
  const found = await addressesOf(name);
  // Node aborts on port 0.
  if (found instanceof HttpFailure || Number(port) < 1 || Number(port) > 65_535) return [];
  return found.map(({ address }) => (isIP(address) === 6 ? `[${address}]:${port}` : `${address}:${port}`));
}

async function askServers(servers: readonly string[], name: string): Promise<Lookup> {
  const failure = unknownHost(`Failed to resolve host name: ${name}`);
  const addresses = (await Promise.all(servers.map(serverAddress))).flat();
  if (addresses.length === 0) return failure;
  try {
    const resolver = new Resolver();
    resolver.setServers(addresses);
    return (await resolver.resolve4(name)).map((address) => ({ name, address }));
  } catch {
    return failure;
  }
}

export class DnsCacheManager {
  readonly cacheOf: Evaluator<Map<string, Lookup>>;
  readonly #hosts: readonly { name: Evaluator<string>; addresses: Evaluator<string> }[];
  readonly #isCustom: Evaluator<boolean>;
  readonly #serversOf: Evaluator<string[]>;

  constructor(context: ElementContext) {
    const { properties } = context;
    this.cacheOf = context.perUser(() => new Map());
    this.#hosts = properties.bags('DNSCacheManager.hosts').map((row) => ({
      name: context.template(row.text('StaticHost.Name')),
      addresses: context.template(row.text('StaticHost.Address')),
    }));
    this.#isCustom = context.flag('DNSCacheManager.isCustomResolver');
    this.#serversOf = deriveAll(
      properties.texts('DNSCacheManager.servers').map((server) => context.template(server)),
      (servers) => servers.map((server) => server.trim()).filter((server) => server !== ''),
    );
  }

  async resolve(user: User, host: string): Promise<Lookup> {
    const cache = this.cacheOf(user);
    const found = cache.get(host) ?? (await this.#lookUp(user, host));
    if (cache.size >= MAX_HOSTS) cache.clear();
    if (!(found instanceof HttpFailure)) cache.set(host, found);
    return found;
  }

  async #lookUp(user: User, host: string): Promise<Lookup> {
    const row = this.#hosts.find(({ name }) => name(user).toLowerCase() === host);
    if (row === undefined) return this.#ask(user, host);
    const names = row.addresses(user).match(/[^\s,]+/g) ?? [];
    const answers = await Promise.all(names.map((name) => this.#ask(user, name)));
    const addresses = answers.flatMap((answer) => (answer instanceof HttpFailure ? [] : answer));
    return addresses.length > 0 ? addresses : unknownHost(host);
  }

  #ask(user: User, host: string): Promise<Lookup> {
    const servers = this.#isCustom(user) && isIP(host) === 0 ? this.#serversOf(user) : [];
    return servers.length > 0 ? askServers(servers, host) : addressesOf(host);
  }
}

export const dnsCacheManager: ConfigDefinition = {
  kind: 'config',
  title: 'DNS Cache Manager',
  tags: ['DNSCacheManager'],
  differences: [
    'A DNS server may have a port, as in `10.0.0.2:5353`.',
    'A static host matches in either case, where JMeter fails the sample if the case differs.',
    'A static host with no usable address fails its samples as an unknown host.',
  ],
  compile(context) {
    const manager = new DnsCacheManager(context);
    const clears = context.flag('DNSCacheManager.clearEachIteration');
    context.onUserIteration((user) => {
      if (clears(user)) manager.cacheOf(user).clear();
    });
    return manager;
  },
};

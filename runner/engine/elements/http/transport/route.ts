import type { HttpFailure } from '../response/failure.ts';
import type { ProxyServer } from '../route/proxy.ts';
import type { StoredKey } from '../tls/key-store.ts';
import type { TlsSettings } from '../tls/tls-settings.ts';
import type { Lookup } from './addresses.ts';

/** Where a connection starts on this machine. */
export interface Source {
  readonly key: string;
  addresses(): Promise<string[] | HttpFailure>;
}

/** How a request reaches its origin. */
export interface Route {
  /** Requests to one origin share a connection when this is equal. */
  readonly key: string;
  readonly tls: TlsSettings;
  readonly proxy?: ProxyServer | undefined;
  readonly source?: Source | undefined;
  resolve(host: string): Promise<Lookup>;
  chooseKey?(): StoredKey | HttpFailure | undefined;
}

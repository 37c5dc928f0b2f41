// Builds the elements that say how a request reaches its server.
import { bag, element, prefixed } from './jmx.ts';

/** `rows` have a `url`, `username`, `password`, `domain`, `realm` and `mechanism`. */
export const authManager = (rows, settings = {}) =>
  element('AuthManager', 'Authorization', {
    guiclass: 'AuthPanel',
    ...prefixed('AuthManager', {
      auth_list: rows.map((row) =>
        bag('Authorization', prefixed('Authorization', { url: '', domain: '', realm: '', ...row }), ''),
      ),
      ...settings,
    }),
  });

/** `hosts` maps names to addresses. */
export const dnsManager = ({ hosts = {}, servers = [], ...settings } = {}) =>
  element('DNSCacheManager', 'DNS', {
    guiclass: 'DNSCachePanel',
    ...prefixed('DNSCacheManager', {
      servers,
      hosts: Object.entries(hosts).map(([Name, Address]) =>
        bag('StaticHost', prefixed('StaticHost', { Name, Address }), Name),
      ),
      ...settings,
    }),
  });

export const keystoreConfig = (settings = {}) =>
  element('KeystoreConfig', 'Keystore', {
    preload: 'True',
    startIndex: '',
    endIndex: '',
    clientCertAliasVarName: '',
    ...settings,
  });

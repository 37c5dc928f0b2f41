import { createPublicKey, generateKeyPair, randomBytes } from 'node:crypto';
import { promisify } from 'node:util';
import type Forge from 'node-forge';
import { RunError } from '../../common/errors.ts';
import { lazyModule } from '../../common/lazy-module.ts';
import type { ResultStore } from '../../results/stores/store.ts';
import type { Certificate, CertificateSource } from './certificate.ts';

/** Lies among the runs in the store, whose ids are UIDs. It has no key for downloads, so it cannot be downloaded. */
export const AUTHORITY_FOLDER = 'tls';
const KEY_FILE = 'authority.key';

const DAY_MS = 86_400_000;
const RENEW_AFTER_DAYS = 30;
const SERVER_DAYS = 90;
const AUTHORITY_DAYS = 3650;

const forge = lazyModule<typeof Forge>('node-forge');
const AUTHORITY_NAME = 'kubemeter authority';

/**
 * Certificates that need no set-up. Only the authority's key is kept, in the store, which every operator that may
 * take over a run shares. Any certificate made from that key is accepted by a runner that was given any other.
 */
export function ownCertificate(store: ResultStore, hostname: string, now = Date.now): CertificateSource {
  let authorityKey: string | undefined;
  let issued: { at: number; certificate: Certificate } | undefined;
  return async () => {
    authorityKey ??= await ensureAuthorityKey(store);
    const at = now();
    if (!issued || at >= issued.at + RENEW_AFTER_DAYS * DAY_MS) {
      issued = { at, certificate: await issueCertificate(authorityKey, hostname, at) };
    }
    return issued.certificate;
  };
}

async function ensureAuthorityKey(store: ResultStore): Promise<string> {
  const stored = (await store.read(AUTHORITY_FOLDER, KEY_FILE))?.toString();
  if (stored === undefined) {
    const key = await newKey(3072);
    await store.write(AUTHORITY_FOLDER, KEY_FILE, key);
    return key;
  }
  try {
    createPublicKey(stored);
    return stored;
  } catch {
    const remedy = 'Delete it, and a new one is made';
    throw new RunError('tls-key-damaged', `${AUTHORITY_FOLDER}/${KEY_FILE} in the store holds no key. ${remedy}`);
  }
}

async function issueCertificate(authorityKey: string, hostname: string, at: number): Promise<Certificate> {
  const { pki, md } = forge();
  const sign = (name: string, key: string, days: number, extensions: object[]): string => {
    const certificate = pki.createCertificate();
    const { n, e } = pki.privateKeyFromPem(key);
    certificate.publicKey = pki.setRsaPublicKey(n, e);
    certificate.serialNumber = `01${randomBytes(16).toString('hex')}`;
    // A node's clock may be behind.
    certificate.validity = { notBefore: new Date(at - DAY_MS), notAfter: new Date(at + days * DAY_MS) };
    certificate.setSubject([{ name: 'commonName', value: name }]);
    certificate.setIssuer([{ name: 'commonName', value: AUTHORITY_NAME }]);
    certificate.setExtensions(extensions);
    certificate.sign(pki.privateKeyFromPem(authorityKey), md.sha256.create());
    return pki.certificateToPem(certificate);
  };
  const key = await newKey(2048);
  return {
    key,
    cert: sign('kubemeter operator', key, SERVER_DAYS, [
      { name: 'extKeyUsage', serverAuth: true },
      { name: 'subjectAltName', altNames: [{ type: 2, value: hostname }] },
    ]),
    ca: sign(AUTHORITY_NAME, authorityKey, AUTHORITY_DAYS, [
      { name: 'basicConstraints', cA: true, critical: true },
      { name: 'keyUsage', keyCertSign: true, critical: true },
    ]),
  };
}

async function newKey(modulusLength: number): Promise<string> {
  const { privateKey } = await promisify(generateKeyPair)('rsa', { modulusLength });
  return privateKey.export({ type: 'pkcs1', format: 'pem' }).toString();
}

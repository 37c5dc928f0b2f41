import { createPublicKey } from 'node:crypto';
import { RunError } from '../../common/errors.ts';
import { authorityCertificate, DAY_MS, newKey, serverCertificate, type Validity } from '../../common/x509.ts';
import type { ResultStore } from '../../results/stores/store.ts';
import type { Certificate, CertificateSource } from './certificate.ts';

/** Lies among the runs in the store, whose ids are UIDs. It has no key for downloads, so it cannot be downloaded. */
export const AUTHORITY_FOLDER = 'tls';
const KEY_FILE = 'authority.key';

const RENEW_AFTER_DAYS = 30;
const SERVER_DAYS = 90;
const AUTHORITY_DAYS = 3650;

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
  const authority = { name: AUTHORITY_NAME, key: authorityKey };
  const lasting = (days: number): Validity => ({ from: at, until: at + days * DAY_MS });
  const key = await newKey(2048);
  return {
    key,
    cert: serverCertificate({ name: 'kubemeter operator', key }, hostname, authority, lasting(SERVER_DAYS)),
    ca: authorityCertificate(authority, lasting(AUTHORITY_DAYS)),
  };
}

import { generateKeyPair, randomBytes } from 'node:crypto';
import { isIP } from 'node:net';
import { promisify } from 'node:util';
import type Forge from 'node-forge';
import { lazyModule } from './lazy-module.ts';

export const DAY_MS = 86_400_000;

const forge = lazyModule<typeof Forge>('node-forge');

/** A common name, and its private key in PEM. */
export interface Party {
  name: string;
  key: string;
}

/** In milliseconds since the epoch. */
export interface Validity {
  from: number;
  until: number;
}

export async function newKey(modulusLength: number): Promise<string> {
  const { privateKey } = await promisify(generateKeyPair)('rsa', { modulusLength });
  return privateKey.export({ type: 'pkcs1', format: 'pem' }).toString();
}

export function authorityCertificate(authority: Party, validity: Validity): string {
  return sign(authority, authority, validity, [
    { name: 'basicConstraints', cA: true, critical: true },
    { name: 'keyUsage', keyCertSign: true, critical: true },
  ]);
}

/** `host` is a DNS name or an IP address. */
export function serverCertificate(server: Party, host: string, authority: Party, validity: Validity): string {
  return sign(server, authority, validity, [
    { name: 'extKeyUsage', serverAuth: true },
    { name: 'subjectAltName', altNames: [isIP(host) ? { type: 7, ip: host } : { type: 2, value: host }] },
  ]);
}

function sign(subject: Party, issuer: Party, { from, until }: Validity, extensions: object[]): string {
  const { pki, md } = forge();
  const publicKeyOf = ({ key }: Party): Forge.pki.rsa.PublicKey => {
    const { n, e } = pki.privateKeyFromPem(key);
    return pki.setRsaPublicKey(n, e);
  };
  const certificate = pki.createCertificate();
  certificate.publicKey = publicKeyOf(subject);
  certificate.serialNumber = `01${randomBytes(16).toString('hex')}`;
  // The other side's clock may be behind.
  certificate.validity = { notBefore: new Date(from - DAY_MS), notAfter: new Date(until) };
  certificate.setSubject([{ name: 'commonName', value: subject.name }]);
  certificate.setIssuer([{ name: 'commonName', value: issuer.name }]);
  // Strict clients, such as Python's, ask for both identifiers.
  const keyIdentifier = pki.getPublicKeyFingerprint(publicKeyOf(issuer)).getBytes();
  certificate.setExtensions([
    ...extensions,
    { name: 'subjectKeyIdentifier' },
    { name: 'authorityKeyIdentifier', keyIdentifier },
  ]);
  certificate.sign(pki.privateKeyFromPem(issuer.key), md.sha256.create());
  return pki.certificateToPem(certificate);
}

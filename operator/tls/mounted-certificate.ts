import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { CertificateSource } from './certificate.ts';

/** A Secret of type kubernetes.io/tls, as the kubelet mounts and updates it. */
export function mountedCertificate(folder: string): CertificateSource {
  const read = (name: string): Promise<string> => readFile(join(folder, name), 'utf8');
  return async () => {
    const [key, cert] = await Promise.all([read('tls.key'), read('tls.crt')]);
    const ca = await read('ca.crt').catch((error: NodeJS.ErrnoException) => {
      if (error.code !== 'ENOENT') throw error;
    });
    // `kubectl create secret tls` makes no ca.crt. Then the chain has to hold its own root.
    return { key, cert, ca: onlyCertificates(ca || cert) };
  };
}

/** This text goes into every runner's pod, and a combined PEM file may hold a key. */
function onlyCertificates(pem: string): string {
  return (pem.match(/-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----/g) ?? []).join('\n');
}

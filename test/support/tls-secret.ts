import { execFileSync } from 'node:child_process';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from './scratch.ts';

/** The files of a Secret, as from cert-manager's self-signed issuer: each certificate is its own authority. */
export function tlsSecretFolder(name, folder = scratchFolder()) {
  const key = ['-newkey', 'ec', '-pkeyopt', 'ec_paramgen_curve:P-256', '-nodes', '-keyout', 'tls.key'];
  const names = ['-subj', '/CN=test', '-addext', `subjectAltName=DNS:${name}`];
  execFileSync('openssl', ['req', '-x509', ...key, ...names, '-out', 'tls.crt'], { cwd: folder, stdio: 'pipe' });
  copyFileSync(join(folder, 'tls.crt'), join(folder, 'ca.crt'));
  return folder;
}

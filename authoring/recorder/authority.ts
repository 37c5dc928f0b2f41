import { createHash, createPrivateKey, randomBytes, X509Certificate } from 'node:crypto';
import { chmodSync, lstatSync, mkdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../common/errors.ts';
import { reasonOfFileError } from '../../common/user-file.ts';
import { writePrivately } from '../../common/write-privately.ts';
import { authorityCertificate, DAY_MS, newKey, type Party, serverCertificate } from '../../common/x509.ts';

const LIFE_DAYS = 7;
/** Windows has neither owners nor modes of this kind. There the profile's folder is private. */
const USER = process.getuid?.();

export interface Authority {
  certificateFile: string;
  /** The base64 of its public key's SHA-256, by which Chromium can be told to accept it. */
  publicKeyHash: string;
  expires: Date;
  /** Why it has taken the place of an earlier one. */
  replaced: Flaw | undefined;
  /** The key and the chain, in PEM, with which to pose as `host`. */
  poseAs(host: string): { key: string; cert: string };
}

export type Flaw = 'expired' | 'exposed' | 'damaged';

interface Kept extends Party {
  certificate: X509Certificate;
}

/** The recorder's certificate authority. It is kept in `folder`, so that a client has to be told of it only once. */
export async function openAuthority(folder: string, now = Date.now()): Promise<Authority> {
  const certificateFile = join(folder, 'ca.crt');
  const [{ kept, replaced }, key] = await Promise.all([keep(folder, certificateFile, now), newKey(2048)]);
  const expires = new Date(kept.certificate.validTo);
  const validity = { from: now, until: expires.getTime() };
  const publicKey = kept.certificate.publicKey.export({ type: 'spki', format: 'der' });
  const chains = new Map<string, string>();
  return {
    certificateFile,
    publicKeyHash: createHash('sha256').update(publicKey).digest('base64'),
    expires,
    replaced,
    poseAs(host) {
      const cert =
        chains.get(host) ??
        serverCertificate({ name: 'kubemeter recording', key }, host, kept, validity) + kept.certificate.toString();
      chains.set(host, cert);
      return { key, cert };
    },
  };
}

async function keep(
  folder: string,
  certificateFile: string,
  now: number,
): Promise<{ kept: Kept; replaced: Flaw | undefined }> {
  // The key's file holds the certificate too, so that one rename replaces both.
  const keyFile = join(folder, 'ca.key');
  try {
    makePrivate(folder);
    const found = read(keyFile, now);
    if (typeof found !== 'object') writePrivately(keyFile, await generate(now));
    const kept = parse(readFileSync(keyFile, 'utf8'));
    writePrivately(certificateFile, kept.certificate.toString());
    return { kept, replaced: typeof found === 'string' ? found : undefined };
  } catch (error) {
    const problem = `The recorder's certificate authority cannot be kept in ${folder}: ${reasonOfFileError(error)}`;
    throw new InputError('cannot-write', `${problem}. Set XDG_CONFIG_HOME to a folder of your own.`, { cause: error });
  }
}

function makePrivate(folder: string): void {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  if (USER !== undefined && statSync(folder).uid !== USER) throw new Error('it belongs to another user');
  chmodSync(folder, 0o700);
}

function read(keyFile: string, now: number): Kept | Flaw | undefined {
  const stat = lstatSync(keyFile, { throwIfNoEntry: false });
  if (stat === undefined) return undefined;
  // A stricter mode would not take back the copies that others may have made.
  if (USER !== undefined && (stat.uid !== USER || (stat.mode & 0o077) !== 0)) return 'exposed';
  try {
    const kept = parse(readFileSync(keyFile, 'utf8'));
    const { validFrom, validTo } = kept.certificate;
    // It has to outlast the recording.
    return Date.parse(validFrom) <= now && now + DAY_MS < Date.parse(validTo) ? kept : 'expired';
  } catch {
    return 'damaged';
  }
}

function parse(pem: string): Kept {
  const certificate = new X509Certificate(pem);
  if (!certificate.checkPrivateKey(createPrivateKey(pem))) throw new Error('the key is not that of the certificate');
  return { name: certificate.subject.replace('CN=', ''), key: pem, certificate };
}

async function generate(now: number): Promise<string> {
  // Browsers confuse two authorities of the same name.
  const authority = { name: `kubemeter recorder ${randomBytes(4).toString('hex')}`, key: await newKey(2048) };
  return authority.key + authorityCertificate(authority, { from: now, until: now + LIFE_DAYS * DAY_MS });
}

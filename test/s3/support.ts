import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { listen } from '../support/listen.ts';
import { scratchFolder } from '../support/scratch.ts';

const program = execFileSync('test/s3/server/install', { encoding: 'utf8' }).trim();

export function writeKeys(folder, id) {
  writeFileSync(join(folder, 'AWS_ACCESS_KEY_ID'), `${id}\n`);
  writeFileSync(join(folder, 'AWS_SECRET_ACCESS_KEY'), 'very-secret\n');
  return folder;
}

/** The S3 server with the bucket "results", behind a relay that notes each request. `intercept` may answer instead. */
export async function serveBucket(tls = undefined) {
  const child = spawn(program, ['127.0.0.1:0', 'results'], { stdio: ['ignore', 'pipe', 'inherit'] });
  onTestFinished(() => void child.kill());
  const [address] = await once(createInterface(child.stdout), 'line');
  const served = { direct: `http://${address}/results`, requests: [], intercept: (_request, _response) => false };
  const endpoint = await listen((incoming, response) => {
    const { method, url, headers } = incoming;
    served.requests.push({ method, url, headers });
    if (served.intercept(incoming, response)) return;
    const onward = request(`http://${address}${url}`, { method, headers }, (answer) => {
      answer.pipe(response.writeHead(answer.statusCode, answer.headers));
    });
    incoming.pipe(onward).on('error', () => response.destroy());
  }, tls);
  const keysFolder = writeKeys(scratchFolder(), 'STATIC');
  const place = { bucket: 'results', prefix: 'team/a/', region: 'test-1', endpoint, pathStyle: true };
  return Object.assign(served, { settings: { ...place, credentials: { keysFolder }, deadlineMs: 30_000 } });
}

/** Stands in for STS: a token that starts with "pod" gets credentials named after it, for an hour. */
export async function serveSts(tls = undefined) {
  const asked = [];
  const endpoint = await listen(async (incoming, response) => {
    const form = Object.fromEntries(new URLSearchParams(await text(incoming)));
    asked.push(form);
    const token = form.WebIdentityToken;
    if (token === 'unanswered') return;
    if (!token.startsWith('pod')) {
      const error = '<Code>AccessDenied</Code><Message>The role does not trust this token</Message>';
      return response.writeHead(403).end(`<ErrorResponse><Error>${error}</Error></ErrorResponse>`);
    }
    response.end(`<AssumeRoleWithWebIdentityResponse><AssumeRoleWithWebIdentityResult><Credentials>
      <AccessKeyId>ID-${token}</AccessKeyId><SecretAccessKey>secret</SecretAccessKey>
      <SessionToken>session-${token}</SessionToken>
      <Expiration>${new Date(Date.now() + 3_600_000).toISOString()}</Expiration>
      </Credentials></AssumeRoleWithWebIdentityResult></AssumeRoleWithWebIdentityResponse>`);
  }, tls);
  return { endpoint, asked };
}

/** A certificate for 127.0.0.1 that is its own authority. */
export function privateCertificate() {
  const [keyFile, file] = ['key.pem', 'ca.crt'].map((name) => join(scratchFolder(), name));
  const kind = '-x509 -newkey rsa:2048 -nodes -subj /CN=store -addext subjectAltName=IP:127.0.0.1'.split(' ');
  execFileSync('openssl', ['req', ...kind, '-keyout', keyFile, '-out', file], { stdio: 'pipe' });
  return { key: readFileSync(keyFile), cert: readFileSync(file), file };
}

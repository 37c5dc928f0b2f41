import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { openStore } from '../../cli/operator/store.ts';
import { S3Store } from '../../results/stores/s3/s3-store.ts';
import { scratchFolder } from '../support/scratch.ts';
import { privateCertificate, serveBucket, serveSts, writeKeys } from './support.ts';

const flagsOf = ({ settings }) => ({
  store: 's3://results/team/a',
  s3Endpoint: settings.endpoint,
  s3PathStyle: true,
  s3Keys: settings.credentials.keysFolder,
});

function identity(token) {
  const file = join(scratchFolder(), 'token');
  writeFileSync(file, token);
  return { AWS_ROLE_ARN: 'arn:aws:iam::1:role/results', AWS_WEB_IDENTITY_TOKEN_FILE: file };
}

function skipMinutes(minutes) {
  vi.setSystemTime(Date.now() + minutes * 60_000);
  onTestFinished(() => void vi.useRealTimers());
}

test('signs with mounted keys, and follows their rotation', async () => {
  const served = await serveBucket();
  const flags = { ...flagsOf(served), s3Region: 'test-2' };
  const store = await openStore(flags, {});
  await store.write('run', 'file', 'x');
  expect(served.requests.at(-1).url).toMatch(/^\/results\/team\/a\/v1\/run\/file\b/);
  expect(served.requests.at(-1).headers.authorization).toMatch(/Credential=STATIC\/\d+\/test-2\/s3\//);
  writeKeys(flags.s3Keys, 'ROTATED');
  skipMinutes(2);
  await store.runs();
  expect(served.requests.at(-1).headers.authorization).toContain('Credential=ROTATED/');
});

test('exchanges a web identity token under a private CA, and the next token before the credentials expire', async () => {
  const tls = privateCertificate();
  const [served, sts] = [await serveBucket(tls), await serveSts(tls)];
  const env = identity('pod-1');
  const flags = { ...flagsOf(served), s3Keys: undefined, s3StsEndpoint: sts.endpoint, s3Ca: tls.file };
  const store = await openStore(flags, env);
  expect(sts.asked).toMatchObject([{ Action: 'AssumeRoleWithWebIdentity', RoleArn: env.AWS_ROLE_ARN }]);
  expect(served.requests.at(-1).headers.authorization).toContain('Credential=ID-pod-1/');
  writeFileSync(env.AWS_WEB_IDENTITY_TOKEN_FILE, 'pod-2');
  skipMinutes(57);
  const tokenOfNextCall = async () => {
    await store.runs();
    return served.requests.at(-1).headers['x-amz-security-token'];
  };
  // While the old credentials hold, the client renews them in the background.
  await expect.poll(tokenOfNextCall, { timeout: 20_000 }).toBe('session-pod-2');
});

test('a token that is refused or not answered ends the start', async () => {
  const [served, sts] = [await serveBucket(), await serveSts()];
  const open = (token, deadlineMs) => {
    const { AWS_ROLE_ARN: roleArn, AWS_WEB_IDENTITY_TOKEN_FILE: tokenFile } = identity(token);
    const credentials = { roleArn, tokenFile, stsEndpoint: sts.endpoint };
    return S3Store.open({ ...served.settings, credentials, deadlineMs });
  };
  await expect(open('stranger', 30_000)).rejects.toThrow('The role does not trust this token');
  await expect(open('unanswered', 300)).rejects.toThrow('no answer within 0.3 s');
  expect(served.requests).toEqual([]);
});

test('says at the start why a bucket cannot be used', async () => {
  const tls = privateCertificate();
  const served = await serveBucket(tls);
  const flags = { ...flagsOf(served), s3Ca: tls.file };
  const refuses = (changes, message) =>
    expect(openStore({ ...flags, ...changes }, {})).rejects.toMatchObject({
      exitCode: 2,
      message: expect.stringMatching(message),
    });
  await refuses({ store: 's3://absent' }, /bucket absent at https:.*NoSuchBucket.*Check the endpoint/);
  await refuses({ store: 's3://results/../x' }, /is no place for results/);
  await refuses({ store: scratchFolder() }, /--s3 options need --store s3:/);
  await refuses({ s3Ca: undefined }, /self.signed certificate/);
  await refuses({ s3Ca: 'package.json' }, /must be a file of PEM certificates/);
  await refuses({ s3Keys: scratchFolder() }, /no such file.*AWS_ACCESS_KEY_ID/);
  await refuses({ s3Keys: undefined }, /no credentials.*store.s3.existingSecret/);
  for (const [method, verb] of Object.entries({ PUT: 'write', DELETE: 'delete' })) {
    served.intercept = (request, response) =>
      request.method === method && response.writeHead(403).end('<Error><Code>AccessDenied</Code></Error>');
    await refuses({}, new RegExp(`cannot ${verb} s3://results/team/a/.*AccessDenied`));
  }
});

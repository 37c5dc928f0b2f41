import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { rootCertificates } from 'node:tls';
import { S3, type S3ClientConfig } from '@aws-sdk/client-s3';
import { fromTokenFile } from '@aws-sdk/credential-provider-web-identity';
import type { S3Settings } from './settings.ts';

type Credentials = NonNullable<S3ClientConfig['credentials']>;

/** The client renews credentials five minutes before they expire, so a rotated Secret is seen within one. */
const KEYS_VALID_MS = 6 * 60_000;
const CONNECT_MS = 10_000;

function mountedKeys(folder: string): Credentials {
  const key = async (name: string): Promise<string> => (await readFile(join(folder, name), 'utf8')).trim();
  return async () => ({
    accessKeyId: await key('AWS_ACCESS_KEY_ID'),
    secretAccessKey: await key('AWS_SECRET_ACCESS_KEY'),
    sessionToken: await key('AWS_SESSION_TOKEN').catch(() => undefined),
    expiration: new Date(Date.now() + KEYS_VALID_MS),
  });
}

/** Always names its credentials and its mode: left to itself, the library would ask the node's metadata address. */
export function s3Client({ region, endpoint, pathStyle, ca, credentials, deadlineMs }: S3Settings): S3 {
  const connection = {
    region,
    defaultsMode: 'standard' as const,
    requestHandler: {
      connectionTimeout: Math.min(CONNECT_MS, deadlineMs),
      requestTimeout: deadlineMs,
      socketTimeout: deadlineMs,
      throwOnRequestTimeout: true,
      httpsAgent: { keepAlive: true, ...(ca && { ca: [...rootCertificates, ca] }) },
    },
  };
  return new S3({
    ...connection,
    endpoint,
    forcePathStyle: pathStyle,
    // Many compatible servers refuse the newer checksum headers. The signature covers each body anyway.
    requestChecksumCalculation: 'WHEN_REQUIRED',
    responseChecksumValidation: 'WHEN_REQUIRED',
    credentials:
      'keysFolder' in credentials
        ? mountedKeys(credentials.keysFolder)
        : fromTokenFile({
            roleArn: credentials.roleArn,
            webIdentityTokenFile: credentials.tokenFile,
            roleSessionName: 'kubemeter',
            clientConfig: { ...connection, endpoint: credentials.stsEndpoint },
          }),
  });
}

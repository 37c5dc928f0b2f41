import { X509Certificate } from 'node:crypto';
import { access, constants, mkdir, readFile } from 'node:fs/promises';
import { InvalidArgumentError, Option } from 'commander';
import { InputError, messageOf } from '../../common/errors.ts';
import type { S3Credentials } from '../../results/stores/s3/settings.ts';
import type { ResultStore } from '../../results/stores/store.ts';
import { VolumeStore } from '../../results/stores/volume-store.ts';
import type { ProcessState } from '../program/process-state.ts';

export interface StoreFlags {
  store: string;
  s3Endpoint?: string;
  s3Region?: string;
  s3PathStyle?: boolean;
  s3Ca?: string;
  s3Keys?: string;
  s3StsEndpoint?: string;
}

const DEADLINE_MS = 60_000;

export function parseUrl(text: string): string {
  if (/^https?:\/\//.test(text) && URL.canParse(text)) return text;
  throw new InvalidArgumentError('It must be an http or https URL.');
}

export function storeOptions(): Option[] {
  return [
    new Option('--store <place>', 'where results are kept: a folder, or s3://BUCKET/PREFIX').makeOptionMandatory(),
    new Option('--s3-endpoint <url>', "the S3 server, if it is not Amazon's").argParser(parseUrl),
    new Option('--s3-region <region>', 'region of the bucket (default: AWS_REGION, or us-east-1)'),
    new Option('--s3-path-style', 'put the bucket in the path, not in the host name'),
    new Option('--s3-ca <file>', 'PEM certificates to trust for the S3 and STS servers'),
    new Option('--s3-keys <folder>', 'has the files AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY'),
    new Option('--s3-sts-endpoint <url>', "where a web identity token is exchanged, if not at Amazon's").argParser(
      parseUrl,
    ),
  ];
}

export async function openStore(flags: StoreFlags, env: ProcessState['env']): Promise<ResultStore> {
  if (!flags.store.includes('://')) {
    if (Object.keys(flags).some((flag) => flag.startsWith('s3'))) {
      throw new InputError('store-invalid', `--s3 options need --store s3://BUCKET, but the store is ${flags.store}`);
    }
    return openFolder(flags.store);
  }
  const [, bucket, path = ''] = /^s3:\/\/([\w.-]+)((?:\/+[\w-][\w.-]*)*)\/*$/.exec(flags.store) ?? [];
  if (!bucket) {
    const rule = 'Give a folder, or s3://BUCKET/PREFIX with names of letters, digits, ".", "_" and "-"';
    throw new InputError('store-invalid', `--store ${flags.store} is no place for results. ${rule}`);
  }
  const settings = {
    bucket,
    prefix: `${path}/`.replaceAll(/\/+/g, '/').slice(1),
    region: flags.s3Region ?? (env.AWS_REGION || 'us-east-1'),
    endpoint: flags.s3Endpoint,
    pathStyle: flags.s3PathStyle ?? false,
    ca: flags.s3Ca && (await readCa(flags.s3Ca)),
    credentials: credentialsOf(flags, env),
    deadlineMs: DEADLINE_MS,
  };
  // The client library is large, and most installations use a volume.
  const { S3Store } = await import('../../results/stores/s3/s3-store.ts');
  return S3Store.open(settings);
}

function credentialsOf(flags: StoreFlags, env: ProcessState['env']): S3Credentials {
  if (flags.s3Keys) return { keysFolder: flags.s3Keys };
  const { AWS_ROLE_ARN: roleArn, AWS_WEB_IDENTITY_TOKEN_FILE: tokenFile } = env;
  if (roleArn && tokenFile) return { roleArn, tokenFile, stsEndpoint: flags.s3StsEndpoint };
  throw new InputError(
    'store-no-credentials',
    `there are no credentials for ${flags.store}. Give --s3-keys, or set AWS_ROLE_ARN and AWS_WEB_IDENTITY_TOKEN_FILE. ` +
      'In the chart, set store.s3.existingSecret or store.s3.webIdentity.roleArn, or the role in serviceAccount.annotations',
  );
}

async function readCa(file: string): Promise<string> {
  try {
    const pem = await readFile(file, 'utf8');
    // TLS would pass over a file that holds no certificate.
    new X509Certificate(pem);
    return pem;
  } catch (error) {
    throw new InputError('store-ca-invalid', `--s3-ca ${file} must be a file of PEM certificates: ${messageOf(error)}`);
  }
}

async function openFolder(folder: string): Promise<ResultStore> {
  try {
    await mkdir(folder, { recursive: true });
    await access(folder, constants.W_OK);
  } catch (error) {
    const remedy = "Give --store a folder that this user may write to; in a pod, check the volume's fsGroup";
    throw new InputError('store-unwritable', `cannot keep results in ${folder}: ${messageOf(error)}. ${remedy}`);
  }
  return new VolumeStore(folder);
}

import { InvalidArgumentError, Option } from 'commander';
import * as z from 'zod';
import { ExitCode, InputError, messageOf } from '../common/errors.ts';
import { durationSchema } from '../crds/duration.ts';
import { type PodTemplate, podTemplateSchema } from '../crds/spec.ts';
import { runReplica } from '../operator/election/replica.ts';
import { runOperator } from '../operator/operator.ts';
import { candidacyOf, type ElectionFlags, electionOptions } from './operator/election.ts';
import { type RunnerFlags, runnerOptions } from './operator/runners.ts';
import { openStore, parseUrl, type StoreFlags, storeOptions } from './operator/store.ts';
import { collect, newCommand, parsePort } from './program/command.ts';
import type { ProcessState } from './program/process-state.ts';
import { containerLog } from './terminal/container-log.ts';

interface Flags extends StoreFlags, ElectionFlags, RunnerFlags {
  url: string;
  runnerImage: string;
  jmeterImage?: string;
  podTemplate?: PodTemplate[];
  namespace?: string[];
  port: number;
  tlsUrl?: string;
  tlsPort: number;
  tlsFolder?: string;
  maxReplicas?: number;
  maxDuration?: string;
  metricsPort: number;
  logLevel: string;
}

export async function main(args: string[], state: ProcessState): Promise<number> {
  const logLevel = new Option('--log-level <level>', 'least level that is logged')
    .choices(['debug', 'info', 'warn', 'error'])
    .default(state.env.KUBEMETER_LOG_LEVEL ?? 'info');
  const command = newCommand('operator', state)
    .description('Runs the LoadTests of a cluster. The Helm chart starts it.')
    .requiredOption('--url <url>', 'where runner pods reach this process', parseUrl)
    .requiredOption('--runner-image <image>', 'image of the runner container')
    .option('--jmeter-image <image>', 'image of the runner container for plans that run on JMeter')
    .option('--pod-template <json>', "merged over every runner pod, below a LoadTest's own (repeatable)", addTemplate)
    .option('--namespace <name>', 'serve only this namespace (repeatable)', collect)
    .option('--port <port>', 'port for runners and results', parsePort, 8080)
    .option('--tls-url <url>', 'where runner pods reach it over TLS; --url is then for results alone', parseTlsUrl)
    .option('--tls-port <port>', 'port for that', parsePort, 8443)
    .option('--tls-folder <folder>', 'has tls.crt, tls.key and ca.crt (default: a certificate of its own)')
    .option('--max-replicas <count>', 'refuse a run with more runners', parseCount)
    .option('--max-duration <duration>', 'longest time that the load of a run may last', parseDuration)
    .option('--metrics-port <port>', 'port for /metrics, /healthz and /readyz', parsePort, 9090)
    .addOption(logLevel);
  for (const option of [...runnerOptions(), ...storeOptions(), ...electionOptions()]) command.addOption(option);
  const flags = command.parse(args, { from: 'user' }).opts<Flags>();

  if (flags.tlsFolder && !flags.tlsUrl) throw new InputError('tls-invalid', '--tls-folder needs --tls-url');
  const candidacy = candidacyOf(flags);
  const store = await openStore(flags, state.env);
  const stop = new AbortController();
  state.onStopSignal(() => stop.abort());
  const options = {
    store,
    runners: {
      operatorUrl: flags.url,
      image: flags.runnerImage,
      jmeterImage: flags.jmeterImage,
      patienceMs: flags.runnerPatience,
      spoolBytes: flags.runnerSpoolLimit,
      podTemplates: flags.podTemplate ?? [],
      caps: { replicas: flags.maxReplicas, duration: flags.maxDuration },
    },
    namespaces: [...new Set(flags.namespace)],
    port: flags.port,
    tls: flags.tlsUrl ? { url: flags.tlsUrl, port: flags.tlsPort, folder: flags.tlsFolder } : undefined,
    metricsPort: flags.metricsPort,
    log: containerLog(flags.logLevel, state.stdout),
  };
  await (candidacy ? runReplica(options, candidacy, stop.signal) : runOperator(options, stop.signal));
  return ExitCode.passed;
}

function parseTlsUrl(text: string): string {
  if (/^https:\/\/[a-z]/i.test(text) && URL.canParse(text)) return text;
  throw new InvalidArgumentError('It must be an https URL with a DNS name.');
}

function parseCount(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number above zero.');
}

function parseDuration(text: string): string {
  if (durationSchema.safeParse(text).success) return text;
  throw new InvalidArgumentError('It must be a duration above zero, such as 90s, 10m or 1h30m.');
}

function addTemplate(text: string, earlier: PodTemplate[] = []): PodTemplate[] {
  try {
    return [...earlier, podTemplateSchema.parse(JSON.parse(text))];
  } catch (error) {
    throw new InvalidArgumentError(error instanceof z.ZodError ? z.prettifyError(error) : messageOf(error));
  }
}

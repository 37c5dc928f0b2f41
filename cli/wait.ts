import { setTimeout as sleep } from 'node:timers/promises';
import { InvalidArgumentError } from 'commander';
import { type ExitCode, KubemeterError, messageOf, RunError } from '../common/errors.ts';
import { durationMs, durationSchema } from '../crds/duration.ts';
import { hasEnded, type LoadTestStatus } from '../crds/status.ts';
import { hasStatus } from '../operator/kube/connection.ts';
import type { Verdict } from '../results/verdict/verdict.ts';
import { newClusterCommand, withCluster } from './cluster/cluster.ts';
import { POLL_MS } from './cluster/current-status.ts';
import { type Follower, follow } from './cluster/follow.ts';
import { StatusDisplay } from './cluster/status-display.ts';
import type { ProcessState } from './program/process-state.ts';
import { EXIT_CODES } from './program/verdict-codes.ts';
import { runSummary, WIDTH_WITHOUT_TERMINAL } from './terminal/run-summary.ts';
import { paintFor } from './terminal/style.ts';
import { printable } from './terminal/text.ts';

/** A long test outlasts a restart of the API server or a change of network. */
const MAX_OUTAGE_MS = 300_000;

interface Options {
  timeout?: string;
  json?: true;
}

export async function main(args: string[], state: ProcessState): Promise<ExitCode> {
  const command = newClusterCommand('wait', state)
    .description('Follows a LoadTest in a cluster until its run ends. The exit code is the verdict.')
    .argument('<name>', 'NAME or lt/NAME, or ltr/NAME for one run')
    .option('--timeout <duration>', 'give up after this long, such as 90s or 1h30m (default: never)', duration)
    .option('--json', 'print only the status object on standard output');
  const options = command.parse(args, { from: 'user' }).opts<Options>();

  return withCluster(command, state, async (cluster) => {
    const follower = follow(cluster, await cluster.find(command.processedArgs[0]));
    const display = new StatusDisplay(state);
    const status = await untilEnded(follower, display, options.timeout).finally(() => display.end());
    if (options.json) state.stdout.write(`${JSON.stringify(status ?? {}, null, 2)}\n`);
    if (status === undefined || !hasEnded(status.phase)) throw timedOut(status, options);

    const verdict = status as Verdict;
    const reader = options.json ? state.stderr : state.stdout;
    const width = reader.columns || WIDTH_WITHOUT_TERMINAL;
    reader.write(runSummary({ ...status, verdict }, width, paintFor(reader, state.env)));
    if (status.resultsUrl && status.summary?.samples) {
      const context = command.opts().context ? ` --context ${command.opts().context}` : '';
      reader.write(`Results: kubemeter results ltr/${status.run} -n ${cluster.namespace}${context}\n`);
    }
    return EXIT_CODES[verdict.phase];
  });
}

function duration(text: string): string {
  if (durationSchema.safeParse(text).success) return text;
  throw new InvalidArgumentError('Give a duration above zero, such as 90s, 10m or 1h30m.');
}

/** Gives the last status seen, which has not ended if the time ran out. */
async function untilEnded(
  follower: Follower,
  display: StatusDisplay,
  timeout: string | undefined,
): Promise<LoadTestStatus | undefined> {
  const deadline = Date.now() + (timeout === undefined ? Number.POSITIVE_INFINITY : durationMs(timeout));
  let answeredAt = Date.now();
  let status: LoadTestStatus | undefined;
  for (; ; await sleep(POLL_MS)) {
    try {
      status = await follower();
      answeredAt = Date.now();
      display.show(status);
    } catch (error) {
      const isFinal = error instanceof KubemeterError || hasStatus(error, 401, 403);
      if (isFinal || Date.now() - answeredAt > MAX_OUTAGE_MS) throw error;
      display.warn(`the cluster does not answer (${messageOf(error)}). Trying again.`);
    }
    if (hasEnded(status?.phase) || Date.now() >= deadline) return status;
  }
}

function timedOut(status: LoadTestStatus | undefined, { timeout }: Options): RunError {
  const standing = status
    ? `The test goes on, and is ${status.phase}: ${printable(status.message ?? '')}`
    : 'The operator has not taken up the latest change. Check that it runs and serves this namespace.';
  return new RunError('wait-timed-out', `no verdict after ${timeout}. ${standing}`);
}

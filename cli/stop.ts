import { setTimeout as sleep } from 'node:timers/promises';
import { ExitCode, RunError } from '../common/errors.ts';
import type { LoadTest, LoadTestRun } from '../crds/load-test.ts';
import { Annotation } from '../crds/names.ts';
import { hasEnded } from '../crds/status.ts';
import { ON_THE_WAY_TO_A_RUN } from '../operator/load-test/decide.ts';
import { RUNS } from '../operator/naming.ts';
import { type Cluster, newClusterCommand, withCluster } from './cluster/cluster.ts';
import { isObserved, isPlanNewer, POLL_MS } from './cluster/current-status.ts';
import type { ProcessState } from './program/process-state.ts';

/** Longer than a superseded run may take to make way for the next. */
const PATIENCE_MS = 90_000;

export async function main(args: string[], state: ProcessState): Promise<ExitCode> {
  const command = newClusterCommand('stop', state)
    .description('Stops the run in progress gracefully. It keeps its results.')
    .argument('<name>', 'NAME or lt/NAME, or ltr/NAME for one run')
    .parse(args, { from: 'user' });

  return withCluster(command, state, async (cluster) => {
    const found = await cluster.find(command.processedArgs[0]);
    const run = found.run ?? (await lastRunDue(cluster, found.loadTest, state));
    const isStopping = await requestStop(cluster, run);
    const { name } = ((isStopping && run) || found.run || found.loadTest).metadata;
    state.stdout.write(isStopping ? `Stopping ${name}; its results are kept.\n` : `${name} is not running.\n`);
    return ExitCode.passed;
  });
}

/** Gives false if the run is over. An earlier request keeps its reason. */
async function requestStop(cluster: Cluster, run: LoadTestRun | undefined): Promise<boolean> {
  if (run === undefined || hasEnded(run.status?.phase)) return false;
  const isAsked = run.metadata.annotations?.[Annotation.stop] !== undefined;
  if (!isAsked) await cluster.api.annotate(RUNS, run, { [Annotation.stop]: 'true' });
  return true;
}

/** Just after a change, the run to stop has yet to be created. */
async function lastRunDue(cluster: Cluster, first: LoadTest, state: ProcessState): Promise<LoadTestRun | undefined> {
  const { name } = first.metadata;
  const deadline = Date.now() + PATIENCE_MS;
  for (let loadTest = first; Date.now() < deadline; loadTest = await cluster.findLoadTest(`lt/${name}`)) {
    const { run: runName, phase, reason = '' } = loadTest.status ?? {};
    const run = runName === undefined ? undefined : await cluster.get(RUNS, runName);
    const isComing = phase === 'Pending' && ON_THE_WAY_TO_A_RUN.has(reason);
    const isDue = !isObserved(loadTest) || isComing || (await isPlanNewer(cluster, loadTest));
    if (!isDue) return run;
    if (loadTest === first) state.stderr.write(`Waiting for the operator to take up the latest change of ${name}\n`);
    await sleep(POLL_MS);
  }
  const remedy = 'Check that the operator runs. To keep the next run from starting, set spec.suspend';
  throw new RunError('operator-silent', `the operator has not taken up the latest change of ${name}. ${remedy}.`);
}

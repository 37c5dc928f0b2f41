import { join } from 'node:path';
import { ExitCode, RunError } from '../common/errors.ts';
import { hasEnded, type LoadTestStatus } from '../crds/status.ts';
import { newClusterCommand, withCluster } from './cluster/cluster.ts';
import { RemoteFiles } from './cluster/download.ts';
import { ResultsFolder } from './local/results-folder.ts';
import type { ProcessState } from './program/process-state.ts';
import { printable } from './terminal/text.ts';

export async function main(args: string[], state: ProcessState): Promise<ExitCode> {
  const command = newClusterCommand('results', state)
    .description('Downloads the files of a run that has ended, and prints their paths.')
    .argument('<name>', "NAME or lt/NAME for a LoadTest's latest run, or the name of any run")
    .option('--out <dir>', 'folder for the files (default: kubemeter-results/RUN)');
  const { out } = command.parse(args, { from: 'user' }).opts<{ out?: string }>();

  return withCluster(command, state, async (cluster) => {
    const { loadTest, run } = await cluster.find(command.processedArgs[0]);
    const status: LoadTestStatus = (loadTest ?? run).status ?? {};
    const name = status.run ?? (loadTest ?? run).metadata.name;
    if (status.resultsUrl === undefined) throw noFiles(name, status);

    const interrupted = new AbortController();
    state.onStopSignal(() => interrupted.abort());
    const remote = new RemoteFiles(cluster.api.connection, status.resultsUrl, interrupted.signal);
    const folder = new ResultsFolder(out ?? join('kubemeter-results', name));
    const files = await remote
      .saveAll((file) => folder.stagedPath(file))
      .catch((error) => {
        folder.discard();
        throw interrupted.signal.aborted ? new RunError('interrupted', 'interrupted. No file was saved.') : error;
      });
    const earlier = folder.publish();
    const moved = earlier === undefined ? '' : ` Earlier files are now in ${printable(earlier)}.`;
    state.stderr.write(`Saved the files of ${name} (${status.phase}).${moved}\n`);
    for (const file of files) state.stdout.write(`${join(folder.path, file)}\n`);
    return ExitCode.passed;
  });
}

function noFiles(name: string, { phase = 'Pending', message = '' }: LoadTestStatus): RunError {
  const others = '"kubectl get ltr" lists the runs that you can name instead';
  if (hasEnded(phase)) return new RunError('no-results', `${name} has no files. ${printable(message)} ${others}.`);
  const fault = `${name} is ${phase}, and files are written when a run ends`;
  return new RunError('run-not-ended', `${fault}. Use "kubemeter wait" first; ${others}.`);
}

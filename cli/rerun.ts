import { ExitCode, InputError } from '../common/errors.ts';
import { Annotation } from '../crds/names.ts';
import { LOAD_TESTS } from '../operator/naming.ts';
import { newClusterCommand, withCluster } from './cluster/cluster.ts';
import type { ProcessState } from './program/process-state.ts';

export async function main(args: string[], state: ProcessState): Promise<ExitCode> {
  const command = newClusterCommand('rerun', state)
    .description('Starts one new run of a LoadTest. A run in progress is stopped first, and keeps its results.')
    .argument('<name>', 'NAME or lt/NAME')
    .parse(args, { from: 'user' });

  return withCluster(command, state, async (cluster) => {
    const loadTest = await cluster.findLoadTest(command.processedArgs[0]);
    const { name } = loadTest.metadata;
    if (loadTest.spec.suspend) {
      throw new InputError(
        'suspended',
        `${name} is suspended, so no run would start. Set spec.suspend to false first.`,
      );
    }
    await cluster.api.annotate(LOAD_TESTS, loadTest, { [Annotation.rerun]: new Date().toISOString() });
    state.stdout.write(`Asked for a new run of ${name}.\n`);
    return ExitCode.passed;
  });
}

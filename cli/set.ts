import { InvalidArgumentError } from 'commander';
import { ExitCode } from '../common/errors.ts';
import { LOAD_TESTS } from '../operator/naming.ts';
import { newClusterCommand, withCluster } from './cluster/cluster.ts';
import type { ProcessState } from './program/process-state.ts';
import { printable } from './terminal/text.ts';

/** A null value removes the property. */
type Change = [name: string, value: string | null];

export async function main(args: string[], state: ProcessState): Promise<ExitCode> {
  const command = newClusterCommand('set', state)
    .description("Changes a LoadTest's liveProperties. They reach a run in progress, and start no new one.")
    .argument('<name>', 'NAME or lt/NAME')
    .argument('<change...>', 'name=value sets a property, and name- removes it', addChange)
    .parse(args, { from: 'user' });
  const [target, changes] = command.processedArgs as [string, Change[]];

  return withCluster(command, state, async (cluster) => {
    const before = await cluster.findLoadTest(target);
    const patch = { spec: { liveProperties: Object.fromEntries(changes) } };
    const { metadata, spec, status } = await cluster.api.patch(LOAD_TESTS, before, patch);
    for (const [name, value] of changes) {
      const isUnknown = value === null && !Object.hasOwn(before.spec.liveProperties ?? {}, name);
      if (isUnknown) state.stderr.write(`warning: ${printable(name)} was no live property.\n`);
    }
    const listed = Object.entries(spec.liveProperties ?? {}).map(([name, value]) => printable(`${name}=${value}`));
    state.stdout.write(`Live properties of ${metadata.name}: ${listed.join(', ') || 'none'}\n`);
    if (status?.phase !== 'Running') state.stderr.write('No load is being sent now; they apply when it starts.\n');
    return ExitCode.passed;
  });
}

function addChange(text: string, earlier: Change[] = []): Change[] {
  const equals = text.indexOf('=');
  if (equals > 0) return [...earlier, [text.slice(0, equals), text.slice(equals + 1)]];
  if (equals === -1 && /.-$/.test(text)) return [...earlier, [text.slice(0, -1), null]];
  throw new InvalidArgumentError('Write name=value to set a property, or name- to remove it.');
}

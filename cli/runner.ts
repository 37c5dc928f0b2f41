import type { ExitCode } from '../common/errors.ts';
import { LAUNCH_VARIABLE, readLaunch, workFolderOf } from '../protocol/launch.ts';
import { Agent } from '../runner/agent/agent.ts';
import { type EngineOptions, preparePlan } from '../runner/choose-engine.ts';
import type { PlanRequest, PreparedPlan } from '../runner/engine-contract.ts';
import { withExecSocket } from '../runner/exec/serve.ts';
import { readSource } from '../runner/properties/sources.ts';
import { prepareMasked } from '../runner/secrets/masked-plan.ts';
import { newCommand } from './program/command.ts';
import { maskCrashes } from './program/mask-crashes.ts';
import type { ProcessState } from './program/process-state.ts';
import { containerLog } from './terminal/container-log.ts';

export async function main(args: string[], state: ProcessState): Promise<ExitCode> {
  newCommand('runner', state)
    .description(`One runner of a run. The operator or "kubemeter run" starts it, and sets ${LAUNCH_VARIABLE}.`)
    .parse(args, { from: 'user' });
  const launch = readLaunch(state.env);
  const fields = { run: launch.runName, runner: launch.runner };
  const log = containerLog(state.env.KUBEMETER_LOG_LEVEL ?? 'info', state.stdout, fields);

  const isInCluster = launch.withoutJMeter !== undefined;
  const options: EngineOptions = {
    choice: launch.engine ?? 'Auto',
    env: state.env,
    workFolder: workFolderOf(launch),
    jarsLieBeside: launch.jarsLieBeside,
    sharers: isInCluster ? 1 : launch.replicas,
    isInCluster,
  };
  const identity = { ...fields, pid: isInCluster ? process.pid : process.ppid };
  const prepare = async (request: PlanRequest): Promise<PreparedPlan> => {
    // Read only now, with the properties, since the kubelet follows edits of a Secret.
    const secrets = (launch.secretSources ?? []).flatMap((source) => readSource(launch.planFolder, source));
    maskCrashes(secrets, state);
    const prepared = await prepareMasked(request, secrets, (masked) => preparePlan(masked, options));
    return withExecSocket(prepared, identity, log);
  };
  const agent = new Agent({ launch, prepare, log });
  state.onStopSignal(() => agent.terminate());
  state.onParentGone(() => agent.abandon('the process that started this runner is gone'));
  return agent.run();
}

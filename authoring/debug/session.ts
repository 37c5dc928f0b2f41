import { InputError } from '../../common/errors.ts';
import { type EngineOptions, preparePlan } from '../../runner/choose-engine.ts';
import type { PlanRequest, PreparedPlan } from '../../runner/engine-contract.ts';
import { readPlanFile } from '../../runner/plan/read-plan.ts';
import { References } from '../../runner/plan/references.ts';
import { enabledNodes, type PlanNode } from '../../runner/plan/tree.ts';
import { Mask, type SecretEntry } from '../../runner/secrets/mask.ts';
import { prepareMasked } from '../../runner/secrets/masked-plan.ts';
import { planNamesLikeSecrets } from '../../runner/secrets/plan-names.ts';
import type { Entry } from './entries.ts';
import type { Emit, TraceSettings } from './events.ts';
import { jvmTracer } from './jvm-tracer.ts';
import { maskEntry } from './mask-entry.ts';
import { NativeTracer } from './native-tracer.ts';
import { Recorder } from './recorder.ts';

export interface DebugRequest extends TraceSettings {
  plan: Omit<PlanRequest, 'log'>;
  secrets: readonly SecretEntry[];
  engine: EngineOptions;
}

function requireGroups({ groups, plan }: DebugRequest, nodes: readonly PlanNode[]): void {
  const names = nodes.filter(({ tag }) => tag.endsWith('ThreadGroup')).map(({ name }) => name);
  const unknown = groups.find((name) => !names.includes(name));
  // A file that is no plan gets its own problem.
  if (unknown === undefined || nodes.length === 0) return;
  const remedy = names.length > 0 ? `Give one of: ${names.map((name) => `"${name}"`).join(', ')}` : 'Enable one';
  throw new InputError('no-such-group', `${plan.file}: no enabled thread group is named "${unknown}". ${remedy}.`);
}

/** Makes a plan ready for one pass of one user for each group. Once it is started, `show` gets its entries, masked. */
export function prepareDebugRun(debug: DebugRequest, show: (entry: Entry) => void): Promise<PreparedPlan> {
  const recorder = new Recorder(debug.maxSamples, (entry) => show(mask ? maskEntry(entry, mask, planNames) : entry));
  const emit: Emit = (event) => recorder.take(event);
  const native = new NativeTracer(debug, emit);
  const request = { ...debug.plan, log: native.log };
  const mask = Mask.of(debug.secrets);
  const planNames = mask ? planNamesLikeSecrets(request, mask) : [];

  const { roots = [] } = readPlanFile(request.file);
  const references = new References(request, roots);
  const nodes = enabledNodes(roots.map((root) => references.expand(root)));
  requireGroups(debug, nodes);
  const tracers = { native, jvm: jvmTracer(debug, nodes, emit) };

  return prepareMasked(request, debug.secrets, async () => {
    const prepared = await preparePlan({ ...request, tracers }, debug.engine);
    return {
      ...prepared,
      start() {
        const running = prepared.start({ onSample: (sample) => native.onSample(sample) });
        return Object.assign(running, { finished: running.finished.finally(() => recorder.flush()) });
      },
    };
  });
}

import type { JvmTracer } from '../../runner/engine-contract.ts';
import type { PlanNode } from '../../runner/plan/tree.ts';
import type { Emit, Origin, TraceEvent, TraceSettings } from './events.ts';
import { jvmScript } from './jvm-script.ts';

const decoded = (base64: string): string => Buffer.from(base64, 'base64').toString();

/** `nodes` are the enabled elements in the plan's order. */
export function jvmTracer(settings: TraceSettings, nodes: readonly PlanNode[], emit: Emit): JvmTracer {
  /** JMeter keeps no lines, so it names an element as the nth of its name. */
  const nodeOf = (id: string): PlanNode | undefined => {
    const [index, name] = id.split(' ').map((word, at) => (at === 0 ? word : decoded(word)));
    return nodes.filter((node) => node.name === name)[Number(index)];
  };
  let origin: Origin = {};
  return {
    script: jvmScript(settings),
    hear(detail): void {
      const { id, ...event }: TraceEvent & { id?: string } = JSON.parse(decoded(detail));
      const node = id === undefined ? undefined : nodeOf(id);
      if (event.kind === 'enter') origin = { thread: event.thread, role: event.role, node };
      else if ('sample' in event || event.kind === 'group') origin = {};
      emit({ ...event, node });
    },
    print: (text) => emit({ ...origin, kind: 'output', level: 'info', text }),
  };
}

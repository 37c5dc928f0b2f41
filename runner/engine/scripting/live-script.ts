import { setTimeout as delay } from 'node:timers/promises';
import { messageOf } from '../../../common/errors.ts';
import type { LiveScript, ScriptCaller, ScriptEnding } from '../../exec/messages.ts';
import { Namespace } from '../../script/bindings/bsh.ts';
import { stringArray } from '../../script/bindings/members.ts';
import { PlanProperties } from '../../script/bindings/properties.ts';
import { compilers } from '../../script/compilers.ts';
import { Closure } from '../../script/runtime/closure.ts';
import { asString, textOf } from '../../script/runtime/convert.ts';
import { type Host, runOn } from '../../script/runtime/host.ts';
import { Throwable, UnsupportedFeature } from '../../script/runtime/throwable.ts';
import type { Value } from '../../script/runtime/value.ts';
import { type Finding, ScriptTimeout } from '../../script/script.ts';
import { locateForScript } from '../data-files/locate.ts';
import type { TestRun } from '../run/test-run.ts';
import type { User } from '../run/user.ts';
import { binding, JSR223_BINDINGS, plainCall } from './binding-table.ts';
import { Interpreter } from './interpreter.ts';

const NAME = 'kubemeter exec';
const SHARED_BINDINGS = ['props', 'log', 'OUT'];
/** Shorter than for a plan's own scripts, since the samples in flight take this much longer. */
const TURN_LIMIT_MS = 1000;
const UNSUPPORTED = 'is not supported by the native engine';

/** Runs a script from `kubemeter exec` beside the users. Nothing that it throws reaches the run. */
export async function runLiveScript(test: TestRun, live: LiveScript, caller: ScriptCaller): Promise<ScriptEnding> {
  const host = hostFor(test, caller);
  const { compileScript } = compilers();
  const commands = commandsFor(test, host);
  const table = new Map(Object.entries(JSR223_BINDINGS).filter(([name]) => SHARED_BINDINGS.includes(name)));
  const args = stringArray(live.args);
  table.set(
    'args',
    binding('[Ljava.lang.String;', () => args),
  );
  const interpreter = new Interpreter(table, plainCall(test.engineUser, NAME));
  for (const [name, command] of Object.entries(commands)) interpreter.set(name, command);
  const bsh = new Namespace();
  bsh.fields.set('args', args);
  if (live.language === 'beanshell') interpreter.set('bsh', bsh);
  try {
    const script = compileScript(live.text, live.language, {
      bindingClasses: Object.fromEntries([...table].map(([name, { className = '' }]) => [name, className])),
      knownMethods: new Set(Object.keys(commands)),
    });
    const [finding] = script.findings;
    if (finding !== undefined) return { ending: 'refused', message: describeFinding(finding) };
    await runOn(host, (bindings) => script.run(bindings), interpreter);
    return { ending: 'completed' };
  } catch (thrown) {
    return caller.gone.aborted ? { ending: 'cutShort' } : { ending: 'failed', message: describeThrown(thrown) };
  }
}

function hostFor({ plan, engineUser }: TestRun, caller: ScriptCaller): Host & { user: User } {
  return {
    user: engineUser,
    threadName: NAME,
    properties: plan.properties,
    turnLimitMs: TURN_LIMIT_MS,
    sleep: (milliseconds) =>
      delay(Math.min(milliseconds, 2 ** 31 - 1), undefined, { signal: caller.gone }).catch(() => {
        // No script can catch this.
        throw new ScriptTimeout('Its caller has left');
      }),
    locate: (path) => locateForScript(plan, path),
    placeToWrite: (path, makesFolders) => plan.files.placeToWrite(path, makesFolders),
    print: (text, stream = 'out') => caller.print({ stream, text }),
    shared: (kind) => plan.shared(kind),
  };
}

function commandsFor({ plan }: TestRun, host: Host): Record<string, Closure> {
  const read = (name: Value): string => plan.properties.get(asString(name)) ?? '';
  const command = (name: string, count: number, act: (...values: Value[]) => Value | undefined): Closure =>
    new Closure((...values) => {
      if (values.length === count) return act(...values) ?? null;
      throw new Throwable(
        'java.lang.IllegalArgumentException',
        `${name} takes ${count}, not ${values.length}, arguments`,
      );
    }, count);
  const properties = plan.shared(PlanProperties);
  return {
    getprop: command('getprop', 1, read),
    setprop: command('setprop', 2, (name, value) => void properties.put(asString(name), textOf(value))),
    printprop: command('printprop', 1, (name) => void host.print(`${asString(name)} = ${read(name)}\n`)),
  };
}

function describeFinding({ kind, line, message }: Finding): string {
  return `line ${line}: ${message}${kind === 'unsupported' ? ` ${UNSUPPORTED}` : ''}`;
}

function describeThrown(thrown: unknown): string {
  return thrown instanceof UnsupportedFeature ? `${thrown.message} ${UNSUPPORTED}` : messageOf(thrown);
}

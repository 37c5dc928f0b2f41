import type { OwnCookie } from '../cookies.ts';
import { literal, literalArgument, render } from '../field.ts';
import type { PlanOptions } from '../options.ts';
import type { Transaction } from '../transactions.ts';
import { argumentProperties, headerManager, type Shared, samplerElement, serverProperties } from './sampler.ts';
import { sharedBy } from './shared.ts';
import { type Branch, branch, collection, nested, printPlan } from './xml.ts';

function cookieManager(cookies: readonly OwnCookie[]): Branch {
  const rows = cookies.map(({ value, domain, coversSubdomains, path }) => {
    const row = nested('Cookie', {
      'Cookie.value': render(value),
      'Cookie.domain': render(domain),
      'Cookie.path': literal(path),
      'Cookie.secure': false,
      'Cookie.path_specified': true,
      'Cookie.domain_specified': coversSubdomains,
    })(literal(value.name));
    return { ...row, attributes: { ...row.attributes, testname: literal(value.name) } };
  });
  return branch(['CookieManager', 'CookiePanel'], 'HTTP Cookie Manager', {
    'CookieManager.cookies': collection(rows),
    'CookieManager.clearEachIteration': true,
    'CookieManager.controlledByThreadGroup': false,
  });
}

/** As JMeter's own "Add Think Times to children" makes it: a timer under an action that takes no sample. */
function thinkTime(milliseconds: number): Branch {
  const timer = branch(['ConstantTimer', 'ConstantTimerGui'], 'Pause', { 'ConstantTimer.delay': String(milliseconds) });
  const pause = { 'ActionProcessor.action': '1', 'ActionProcessor.target': '0', 'ActionProcessor.duration': '0' };
  return branch(['TestAction', 'TestActionGui'], 'Think Time', pause, [timer]);
}

function transactionElements({ name, thinkTimeMs, steps }: Transaction, shared: Shared): Branch[] {
  const controller = branch(
    ['TransactionController', 'TransactionControllerGui'],
    literal(name),
    { 'TransactionController.parent': false, 'TransactionController.includeTimers': false },
    steps.map((step) => samplerElement(step, shared)),
  );
  return thinkTimeMs > 0 ? [thinkTime(thinkTimeMs), controller] : [controller];
}

function threadGroup(children: Branch[]): Branch {
  const loop = { 'LoopController.loops': '1', 'LoopController.continue_forever': false };
  const properties = {
    'ThreadGroup.num_threads': '1',
    'ThreadGroup.ramp_time': '0',
    'ThreadGroup.on_sample_error': 'continue',
    'ThreadGroup.scheduler': false,
    'ThreadGroup.main_controller': nested('LoopController', loop, 'LoopControlPanel'),
  };
  return branch(['ThreadGroup', 'ThreadGroupGui'], 'Users', properties, children);
}

export function planText(transactions: Transaction[], cookies: readonly OwnCookie[], options: PlanOptions): string {
  const shared = sharedBy(transactions.flatMap(({ steps }) => steps));
  const variables = [...options.variables].map(([name, value]) =>
    nested('Argument', {
      'Argument.name': name,
      'Argument.value': `\${__P(${name},${literalArgument(value)})}`,
      'Argument.metadata': '=',
    })(name),
  );
  const table = nested('Arguments', { 'Arguments.arguments': collection(variables) }, 'ArgumentsPanel');
  const defaults = { ...serverProperties(shared.server), ...argumentProperties({ parameters: [] }) };
  const recorded = transactions.flatMap((transaction) => transactionElements(transaction, shared));
  return printPlan(
    branch(['TestPlan', 'TestPlanGui'], literal(options.name), { 'TestPlan.user_defined_variables': table }, [
      branch(['ConfigTestElement', 'HttpDefaultsGui'], 'HTTP Request Defaults', defaults),
      cookieManager(cookies),
      ...headerManager('Common headers', [...shared.headers.values()]),
      threadGroup([branch(['RecordingController', 'RecordController'], 'Recording Controller', {}, recorded)]),
    ]),
  );
}

import { type Branch, branch, collection, nested, printPlan } from '../plan/jmx/xml.ts';

/** As in the benchmark: enough that a runner always has a response to read. */
const USERS = 64;

/** The plan ends by itself after `maxSeconds`, whatever becomes of the command. */
function withoutPauses(sampler: Branch, maxSeconds: number): string {
  const loop = { 'LoopController.loops': '-1', 'LoopController.continue_forever': false };
  const group = {
    'ThreadGroup.num_threads': String(USERS),
    'ThreadGroup.ramp_time': '0',
    'ThreadGroup.on_sample_error': 'continue',
    'ThreadGroup.scheduler': true,
    'ThreadGroup.duration': String(maxSeconds),
    'ThreadGroup.main_controller': nested('LoopController', loop, 'LoopControlPanel'),
  };
  const users = branch(['ThreadGroup', 'ThreadGroupGui'], 'Users', group, [sampler]);
  return printPlan(branch(['TestPlan', 'TestPlanGui'], 'Calibration', {}, [users]));
}

export function javaTestPlan(maxSeconds: number): string {
  const rows = Object.entries({ Sleep_Time: '0', Sleep_Mask: '0', Status: 'OK' }).map(([name, value]) =>
    nested('Argument', { 'Argument.name': name, 'Argument.value': value })(name),
  );
  const sampler = branch(['JavaSampler', 'JavaTestSamplerGui'], 'JavaTest', {
    classname: 'org.apache.jmeter.protocol.java.test.JavaTest',
    arguments: nested('Arguments', { 'Arguments.arguments': collection(rows) }, 'ArgumentsPanel'),
  });
  return withoutPauses(sampler, maxSeconds);
}

export function httpPlan(maxSeconds: number, port: number): string {
  const sampler = branch(['HTTPSamplerProxy', 'HttpTestSampleGui'], 'HTTP', {
    'HTTPSampler.domain': '127.0.0.1',
    'HTTPSampler.port': String(port),
    'HTTPSampler.path': '/',
    'HTTPSampler.method': 'GET',
    'HTTPSampler.use_keepalive': true,
    'HTTPsampler.Arguments': nested('Arguments', { 'Arguments.arguments': collection([]) }, 'HTTPArgumentsPanel'),
  });
  return withoutPauses(sampler, maxSeconds);
}

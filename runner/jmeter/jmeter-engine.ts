import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { InputError, RunError } from '../../common/errors.ts';
import { silentLog } from '../../common/log.ts';
import type { PlanRequest, PreparedPlan } from '../engine-contract.ts';
import { applyChanges, BEANSHELL_PORT } from '../properties/live.ts';
import { withCleanCopies } from './clean-copies.ts';
import { JvmControl } from './control.ts';
import { followResults } from './follow-results.ts';
import { type Installation, JMETER_VERSION } from './installation.ts';
import { type JvmOptions, javaArguments, PROPERTY_FILES, RESULT_FILE, writePropertyFiles } from './java-command.ts';
import { Jvm, shortened } from './jvm.ts';
import { linkPlanFiles } from './link-plan-files.ts';
import { planNeeds } from './plan-needs.ts';
import { Relocation } from './relocate.ts';
import { runInJvm } from './run.ts';
import { fixedProperties, PORT_PROPERTIES } from './settings.ts';

const JAR_REMEDY = 'Put its jar in the lib folder beside the plan, or in the ConfigMap of the plan';

function notReady({ refusal, firstError, lastOutput }: Jvm, exit = 'exited'): Error {
  if (refusal === undefined) {
    const cause = firstError ?? lastOutput;
    return new RunError('jmeter-failed', `JMeter ${exit}${cause === undefined ? '.' : `: ${cause}`}`);
  }
  const unknown = /CannotResolveClassException: ([\w.$]+)/.exec(refusal)?.[1];
  if (unknown !== undefined) return new InputError('missing-class', `JMeter has no class ${unknown}. ${JAR_REMEDY}.`);
  if (refusal.includes('JDBC driver')) return new InputError('missing-class', `${refusal}. ${JAR_REMEDY}.`);
  return new InputError('plan-unloadable', shortened(refusal, 1000));
}

/** Starts a JVM, and waits until it has loaded the plan, so that `start` has little left to do. */
export async function warmJMeter(
  request: PlanRequest,
  installation: Installation,
  options: JvmOptions,
  reported: readonly string[],
): Promise<Required<Pick<PreparedPlan, 'start' | 'discard' | 'setProperties'>>> {
  const { log, commandLine, properties, tracers } = request;
  const folder = mkdtempSync(resolve(options.workFolder, 'jmeter-'));
  const unlink = options.isInCluster ? linkPlanFiles(dirname(resolve(request.file)), '.') : undefined;
  let jvm: Jvm | undefined;
  async function discard(): Promise<void> {
    jvm?.kill();
    await jvm?.exited;
    unlink?.();
    rmSync(folder, { recursive: true, force: true });
  }

  try {
    const relocation = new Relocation(request, folder, reported);
    relocation.adaptProperties(planNeeds(request, false));
    const args = javaArguments(withCleanCopies(request, folder), installation, options, folder);
    const print = (commandLine ?? tracers?.jvm)?.print ?? ((line: string): void => log.info(line));
    // A tracer tells the log too, in order with its other events.
    const own = new Jvm(installation.java, args, options.env, tracers ? silentLog : log, print);
    jvm = own;
    if (tracers) own.on('trace', tracers.jvm.hear);
    own.on('locate', (question) => relocation.answer(question));
    const version = await Promise.race([
      once(own, 'ready').then(([text]) => String(text)),
      own.exited.then((exit) => Promise.reject(notReady(own, exit))),
    ]);
    if (!tracers) log.info(`JMeter ${version} of ${installation.home} is ready, with ${args[0]}`);
    if (version !== JMETER_VERSION) log.warn(`This is JMeter ${version}; kubemeter is tested with ${JMETER_VERSION}.`);
    for (const name of PORT_PROPERTIES.filter((each) => each !== BEANSHELL_PORT && Number(properties.get(each)) > 0)) {
      log.warn(`${name} is ignored, because anyone who reached that port could control the run.`);
    }
    own.on('reached', (stage) => void request.split?.meet(stage).then(() => own.order(`release ${stage}`)));
    own.once('started', () => {
      for (const name of Object.values(PROPERTY_FILES)) rmSync(join(folder, name), { force: true });
    });
    const fixed = new Map(fixedProperties(request, installation.home));
    let control: JvmControl | undefined;
    return {
      discard,
      setProperties(changes) {
        if (control) return control.setProperties(new Map([...changes].filter(([name]) => !fixed.has(name))));
        applyChanges(properties, changes);
        const { classPath } = planNeeds(request, options.jarsLieBeside ?? false);
        writePropertyFiles(request, installation.home, classPath, folder);
      },
      start(observer) {
        const results =
          commandLine || tracers ? undefined : followResults(join(folder, RESULT_FILE), own.exited, observer, log);
        control = new JvmControl(own);
        return Object.assign(runInJvm(own, Promise.resolve(results), discard), {
          runScript: control.runScript.bind(control),
        });
      },
    };
  } catch (error) {
    await discard();
    throw error;
  }
}

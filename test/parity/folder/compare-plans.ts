import { join } from 'node:path';
import { describeProblem } from '../../../common/problem.ts';
import { runCase, writeFiles } from '../judge/cases.ts';
import { nativeEngine, prepare } from '../judge/native.ts';
import { differences } from '../judge/transcript.ts';
import { EXPLAINED } from './explained.ts';
import { caseOf, filesIn } from './plan-case.ts';

const LACKS_PLUG_IN = /CannotResolveClassException: ([\w.]+)/;

/** The verdict on a plan that the native engine does not run. */
function refusal({ engine, problems }) {
  const errors = problems.filter(
    ({ severity, code }) => severity === 'error' && !/^(missing|ambiguous)-file$/.test(code),
  );
  if (errors.length === 0) return undefined;
  if (engine !== 'JMeter') return { outcome: 'refused', faults: errors.map(describeProblem) };
  const unsupported = errors.filter(({ code }) => code.startsWith('unsupported-'));
  const reasons = new Set(unsupported.map(({ message }) => message.split(/ (is|are) not /)[0]));
  return { outcome: 'needs JMeter', note: [...reasons].join('; ') };
}

async function judgeBoth(planCase, { jmeter, folder }) {
  const theirs = await runCase(jmeter, folder, planCase);
  const faults = differences(theirs.transcript, (await runCase(nativeEngine, folder, planCase)).transcript, Infinity);
  const { requests, samples } = theirs.transcript;
  if (faults.length > 0) return { outcome: 'differs', faults, log: theirs.log };
  if (samples.length === 0) return { outcome: 'takes no sample in either engine', note: theirs.log[0] };
  return { outcome: 'matches', note: `${requests.length} requests, ${samples.length} samples` };
}

async function compare(root, path, judge) {
  const asSaved = prepare(join(root, path));
  const refused = refusal(asSaved);
  if (refused?.faults) return refused;
  const planCase = caseOf(root, path, asSaved.problems);
  const rewritten = writeFiles(judge.folder, planCase, (text) => text.replaceAll('_FOLDER_', judge.folder));
  // An included plan that has only now been found may need JMeter too.
  const asRewritten = prepare(rewritten);
  if (asRewritten.engine === 'JMeter') return refused ?? refusal(asRewritten);
  const verdict = await judgeBoth(planCase, judge).catch(failedRun);
  const reason = refused ?? (planCase.includesUnknown ? { note: 'an included plan' } : undefined);
  if (reason === undefined) return verdict;
  return {
    ...verdict,
    outcome: `needs JMeter, and the rest ${verdict.outcome}`,
    note: [reason.note, verdict.note].filter(Boolean).join('; '),
  };
}

function failedRun({ message }) {
  const plugIn = LACKS_PLUG_IN.exec(message)?.[1];
  return plugIn
    ? { outcome: 'needs a plug-in that this JMeter lacks', note: plugIn }
    : { outcome: 'differs', faults: [message] };
}

/** Yields a verdict on each plan below `root` whose path holds `only`. */
export async function* comparePlans(root, { only = '', ...judge }) {
  for (const name of filesIn(root).filter((path) => path.endsWith('.jmx') && path.includes(only))) {
    const verdict = await compare(root, name, judge);
    const excuse = EXPLAINED.find(
      ({ plan, fault }) => plan.test(name) && verdict.faults?.every((text) => fault.test(text)),
    );
    yield excuse ? { name, outcome: `${verdict.outcome}, explained`, note: excuse.reason } : { name, ...verdict };
  }
}

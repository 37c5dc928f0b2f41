import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { messageOf } from '../../common/errors.ts';
import type { Problem } from '../../common/problem.ts';
import { guessedEncodingWarning } from '../../common/user-file.ts';
import { decodeUserXml, type UserText } from '../../common/user-text.ts';
import { JMETER_MISREADS } from '../engine-contract.ts';
import { parseJmx } from './jmx.ts';
import { MAX_PLAN_BYTES, PLAN_SIZE_TEXT, SIZE_REMEDY } from './limits.ts';
import type { PlanNode } from './tree.ts';
import { XmlError, XmlLimitError } from './xml.ts';

export interface PlanFile {
  /** Undefined when the file is no plan; `problems` then says why. */
  roots: PlanNode[] | undefined;
  problems: Problem[];
}

function encodingProblems(file: string, bytes: Buffer, { evident = 'UTF-8', guessedAt }: UserText): Problem[] {
  if (evident === 'UTF-8' && isUtf8(bytes)) return [];
  const message = 'JMeter reads every plan as UTF-8, which this one is not. Save it as UTF-8.';
  const severity = evident === 'UTF-8' ? 'warning' : 'error';
  const guess = guessedAt === undefined ? [] : [guessedEncodingWarning(file, guessedAt, 'plan-encoding')];
  return [...guess, { severity, code: JMETER_MISREADS, file, element: '', line: 0, message }];
}

export function readPlanFile(file: string): PlanFile {
  const problem = (severity: Problem['severity'], code: string, line: number, message: string): Problem[] => [
    { severity, code, file, element: '', line, message },
  ];
  const tooLarge = (line: number, excess: string): PlanFile => ({
    roots: undefined,
    problems: problem('error', 'plan-too-large', line, `The plan is past a limit: ${excess}. ${SIZE_REMEDY}`),
  });
  let bytes: Buffer;
  try {
    if (statSync(file).size > MAX_PLAN_BYTES) return tooLarge(0, `it is larger than ${PLAN_SIZE_TEXT}`);
    bytes = readFileSync(file);
  } catch (error) {
    const message = `The plan cannot be read (${messageOf(error)}). Check its path.`;
    return { roots: undefined, problems: problem('error', 'plan-unreadable', 0, message) };
  }
  const decoded = decodeUserXml(bytes);
  try {
    return { roots: parseJmx(decoded.text, file), problems: encodingProblems(file, bytes, decoded) };
  } catch (error) {
    if (error instanceof XmlLimitError) return tooLarge(error.line, error.message);
    if (!(error instanceof XmlError)) throw error;
    const message = `This is not a whole JMeter plan: ${error.message}. Save it again from JMeter, or restore the file.`;
    return { roots: undefined, problems: problem('error', 'plan-malformed', error.line, message) };
  }
}

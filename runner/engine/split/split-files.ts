import { existsSync, mkdirSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { Problem } from '../../../common/problem.ts';
import { reasonOfFileError } from '../../../common/user-file.ts';
import type { SplitFiles } from '../../engine-contract.ts';
import type { PlanNode } from '../../plan/tree.ts';
import { ElementContext } from '../compile/element-context.ts';
import { UserHooks } from '../compile/hooks.ts';
import type { PlanContext } from '../compile/plan-context.ts';
import { delimiterNamed } from '../data-files/csv-file.ts';
import { cutRows, type RowLayout } from './cut-rows.ts';
import { liveNodes } from './plan-parts.ts';
import { type Evaluate, rowTakers } from './row-takers.ts';

const DATA_SETS = ['CSVDataSet', 'com.blazemeter.jmeter.RandomCSVDataSetConfig'];

interface DataSet {
  node: PlanNode;
  /** Undefined when only the run can tell. */
  path: string | undefined;
  layout: RowLayout;
  stopsAtEnd: boolean;
}

/** Its message goes on from the file's name. */
type Finding = Pick<Problem, 'severity' | 'code' | 'message'>;

function refusal(code: string, message: string): Finding {
  return { severity: 'error', code, message };
}

function realPath(path: string): string {
  return existsSync(path) ? realpathSync(path) : path;
}

function dataSetOf(node: PlanNode, plan: PlanContext, evaluate: Evaluate): DataSet {
  const text = (name: string): string | undefined => evaluate(node, node.properties.text(name));
  const flag = (name: string): boolean => text(name)?.toLowerCase() === 'true';
  const name = text('filename');
  const isPlugIn = node.tag !== 'CSVDataSet';
  const delimiter = delimiterNamed(text('delimiter') ?? '');
  return {
    node,
    path: name === undefined ? undefined : realPath(plan.files.find(name.trim()).path),
    layout: {
      encoding: text('fileEncoding')?.trim().toUpperCase() || 'UTF-8',
      hasHeader: text('variableNames') === '' || flag('ignoreFirstLine'),
      quotedWithDelimiter: isPlugIn || flag('quotedData') ? delimiter : undefined,
    },
    stopsAtEnd: isPlugIn ? !flag('rewindOnTheEndOfList') : flag('stopThread') && text('recycle') === 'false',
  };
}

function cutFile(
  plan: PlanContext,
  files: SplitFiles,
  name: string,
  dataSets: DataSet[],
  evaluate: Evaluate,
): Finding | undefined {
  const located = plan.files.find(name, resolve(files.folder, name));
  if (located.finding) plan.report({ ...plan.testPlanPlace, ...located.finding });
  if (located.finding?.severity === 'error') return undefined;
  const path = realPath(located.path);
  if (plan.pieces.has(path)) return undefined;
  if (!existsSync(path)) return refusal('split-file-missing', 'is not there. Add it, or correct its name.');
  const named = dataSets.filter((dataSet) => dataSet.path === path);
  const readers = named.length > 0 ? named : dataSets.filter((dataSet) => dataSet.path === undefined);
  const layout = readers[0]?.layout;
  if (layout === undefined) {
    return refusal('split-file-unread', 'is read by no CSV Data Set Config. Name it in one, or do not split it.');
  }
  if (readers.some((reader) => JSON.stringify(reader.layout) !== JSON.stringify(layout))) {
    const names = readers.map(({ node }) => `"${node.name}" (line ${node.line})`).join(', ');
    return refusal(
      'split-file-layout',
      `is read by ${names}, which differ in header, quoting or encoding. Make them agree.`,
    );
  }

  const takers = rowTakers(
    plan,
    readers.map(({ node }) => node),
    files.replicas,
    evaluate,
  );
  const piece = join(files.pieceFolder, String(plan.pieces.size), basename(path));
  let rows: number;
  try {
    mkdirSync(dirname(piece), { recursive: true });
    rows = cutRows(path, piece, layout, (row) => takers[row % takers.length] === files.runner);
  } catch (error) {
    return refusal('split-file-failed', `cannot be copied to ${piece}: ${reasonOfFileError(error)}.`);
  }
  plan.pieces.set(path, piece);
  const needy = new Set(takers).size;
  const served = new Set(takers.slice(0, rows)).size;
  if (served === needy) return undefined;
  const fact = `has too few rows (${rows}): ${needy - served} of the ${needy} runners that read it get none`;
  if (readers.every(({ stopsAtEnd }) => stopsAtEnd)) {
    return { severity: 'warning', code: 'split-file-short', message: `${fact}, and their users end at once.` };
  }
  return refusal('split-file-short', `${fact}. Add rows, use fewer replicas, or do not split it.`);
}

/** Writes this runner's piece of each file, once the plan's variables are known, and notes it in `plan.pieces`. */
export function splitDataFiles(plan: PlanContext, files: SplitFiles): void {
  plan.checks.push((foresee) => {
    const placement = { userHooks: new UserHooks(), passHooks: [] };
    const evaluate: Evaluate = (node, source) => foresee(new ElementContext(plan, node, placement).template(source));
    const nodes = liveNodes(plan.testPlan).filter(({ tag }) => DATA_SETS.includes(tag));
    const dataSets = nodes.map((node) => dataSetOf(node, plan, evaluate));
    for (const name of files.names) {
      const finding = cutFile(plan, files, name, dataSets, evaluate);
      if (finding)
        plan.report({ ...plan.testPlanPlace, ...finding, message: `The split file "${name}" ${finding.message}` });
    }
  });
}

/** What a data set reads in the place of `path`. */
export function pieceOf(plan: PlanContext, path: string): string {
  return (plan.pieces.size > 0 && plan.pieces.get(realPath(path))) || path;
}

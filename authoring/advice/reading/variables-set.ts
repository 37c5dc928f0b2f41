import { statSync } from 'node:fs';
import { charsetNamed } from '../../../common/charsets.ts';
import { CsvFile, delimiterNamed } from '../../../runner/engine/data-files/csv-file.ts';
import { ElementFailure } from '../../../runner/engine/element-failure.ts';
import { literalOf } from '../../../runner/engine/expression/parts.ts';
import type { Element } from './element.ts';
import { Names, partsOf, textsIn } from './expressions.ts';
import type { Outline } from './outline.ts';
import { noteScriptNames, VARIABLES } from './script-names.ts';

const NAMES_A_VARIABLE =
  /(refname|referenceNames?|variableNames?|returnVal|CounterConfig\.name|UserParameters\.names|^VAR)$/;
const STORES_NOTHING = /^__(P|V|eval|evalVar|setProperty|isPropDefined|urlencode|urldecode|log|logn)$/;

/** Undefined if the header cannot be read before the run. */
function columnsOf(plan: Outline, dataSet: Element): string[] | undefined {
  const [name, delimiter, encoding] = ['filename', 'delimiter', 'fileEncoding'].map((each) =>
    plan.setting(dataSet, each),
  );
  const charset = charsetNamed(encoding?.trim() || 'UTF-8');
  if (name === undefined || delimiter === undefined || charset === undefined) return undefined;
  try {
    const { path } = plan.files.find(name.trim());
    const columns = statSync(path).isFile()
      ? new CsvFile(path, charset, true).columnNames(delimiterNamed(delimiter))
      : [];
    return columns.length > 0 ? columns : undefined;
  } catch (error) {
    if (error instanceof ElementFailure || (error instanceof Error && 'code' in error)) return undefined;
    throw error;
  }
}

function noteSettings(plan: Outline, element: Element, names: Names): void {
  const { tag, properties } = element.node;
  for (const [setting, value] of properties.values) {
    if (!NAMES_A_VARIABLE.test(setting)) continue;
    for (const text of textsIn(value)) {
      const list = literalOf(partsOf(text));
      if (list === undefined) names.addComputed();
      for (const name of list?.split(/[,;\t|]/) ?? []) names.exact.add(name.trim());
    }
  }
  if (!/CSVDataSet/.test(tag) || properties.text('variableNames') !== '') return;
  const columns = columnsOf(plan, element);
  if (columns === undefined) names.addComputed();
  for (const column of columns ?? []) names.exact.add(column.trim());
}

/** Most functions can store their result, each under another of its arguments. */
function noteCalls({ calls }: Element, names: Names): void {
  for (const call of calls.filter(({ name }) => !STORES_NOTHING.test(name))) {
    for (const parts of call.arguments) if (parts[0]?.kind === 'text') names.add(parts);
  }
}

/** The variables that each thread group may set while it runs. Under `undefined` are those set for all groups. */
export function variablesSet(plan: Outline): Map<Element | undefined, Names> {
  const byGroup = new Map<Element | undefined, Names>();
  for (const element of plan.elements) {
    const names = byGroup.get(element.group) ?? new Names();
    byGroup.set(element.group, names);
    if (element.isOpaque) names.addComputed();
    noteSettings(plan, element, names);
    noteCalls(element, names);
    for (const source of element.sources) noteScriptNames(source, VARIABLES, { written: names });
  }
  return byGroup;
}

/** An extractor that is told to set `id` also sets `id_1`, `id_g1` and `id_matchNr`. */
export function spellingsOf(name: string): string[] {
  const stem = (text: string): string => text.replace(/_(\d+|g\d*|matchNr|ALL|n)$/, '');
  return [name, stem(name), stem(stem(name))];
}

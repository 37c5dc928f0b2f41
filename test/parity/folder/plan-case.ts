// Makes a case for the judge out of someone else's plan.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import { parseXml } from '../../../runner/plan/xml.ts';
import { threadGroup } from '../../support/jmx.ts';
import { plausibleAnswers } from './answers.ts';
import { capLoad } from './cap-load.ts';
import { pinChance } from './pin-chance.ts';
import { descendants, elementsOf, kindOf, printXml, setProperties, textOf, turnInto } from './plan-xml.ts';

const INCLUDE_PATH = 'IncludeController.includepath';
const FILE_PROPERTIES = ['filename', 'File.path'];
/** JMeter draws a multipart boundary at random, and its length too. */
const MULTIPART_MASKS = [
  /(?<=boundary=|\r\n--)[\w-]{30,}/,
  /Content-Length: \d+(?=.*multipart\/form-data)/s,
  /sent \d+/,
];

export const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => statSync(join(folder, name)).isFile())
    .sort();

const fileNamed = (path, files) =>
  Object.keys(files).find((name) => basename(name) === basename(path.replaceAll('\\', '/')));

const isUnknown = (node) => node.tag !== 'TestPlan' && kindOf(node) === undefined;

function inventedRows(node) {
  const delimiter = textOf(node, 'delimiter').replace('\\t', '\t') || ',';
  const columns = textOf(node, 'variableNames').split(',');
  const row = (_, number) => `${columns.map((_name, column) => `r${number}c${column}`).join(delimiter)}\n`;
  return Array.from({ length: 20 }, row).join('');
}

/** Points an element at the project's file of that name, wherever it lies, or else at an invented one. */
function supplyFiles({ node }, files) {
  for (const property of descendants(node).filter(({ attributes }) => FILE_PROPERTIES.includes(attributes.name))) {
    const name = fileNamed(property.text, files) ?? `supplied-${Object.keys(files).length}.csv`;
    files[name] ??= inventedRows(node);
    property.text = `_FOLDER_/${name}`;
  }
}

/** The native engine skips a data set's empty lines, and JMeter does not. */
function contentOf(path) {
  const bytes = readFileSync(path);
  if (!/\.csv$/i.test(path)) return bytes;
  return Buffer.from(bytes.toString('latin1').replace(/(?<=^|\n)\r?\n/g, ''), 'latin1');
}

function runLoneFragments(nodes) {
  if (nodes.some((node) => kindOf(node) === 'threadGroup')) return;
  for (const node of nodes.filter(({ tag }) => tag === 'TestFragmentController')) {
    node.attributes.enabled = 'true';
    turnInto(node, threadGroup({}));
  }
}

/** `problems` are those of the plan as saved. Each folder directly in `root` counts as one project. */
export function caseOf(root, path, problems) {
  const project = dirname(path) === '.' ? root : join(root, path.split(sep)[0]);
  const files = Object.fromEntries(filesIn(project).map((name) => [name, contentOf(join(project, name))]));
  const main = relative(project, join(root, path));
  const answers = plausibleAnswers();
  const rewritten = new Set();
  let includesUnknown = false;

  const hasProblem = (name, node, pattern) =>
    problems.some(({ file, line, code }) => file === join(project, name) && line === node.line && pattern.test(code));

  function findFiles(element, name) {
    const { node } = element;
    const isMissing = hasProblem(name, node, /^(missing|relocated|ambiguous)-file$/);
    // Problems say nothing of the files of a plan that was not found where it is included from.
    if (isMissing || (name !== main && node.tag === 'CSVDataSet')) supplyFiles(element, files);
    const included = fileNamed(textOf(node, INCLUDE_PATH), files);
    if (included === undefined && node.tag === 'IncludeController') node.attributes.enabled = 'false';
    if (included === undefined) return;
    if (!rewritten.has(included)) rewrite(included);
    if (isMissing) setProperties(node, { [INCLUDE_PATH]: `_FOLDER_/${included}` });
  }

  function rewrite(name) {
    rewritten.add(name);
    const document = parseXml(files[name].toString());
    const elements = elementsOf(document);
    if (name === main) runLoneFragments(elements.map(({ node }) => node));
    for (const element of elements) {
      const needsJMeter = isUnknown(element.node) || hasProblem(name, element.node, /^unsupported-(?!function)/);
      includesUnknown ||= needsJMeter && name !== main && element.node.attributes.enabled !== 'false';
      if (needsJMeter) element.node.attributes.enabled = 'false';
      findFiles(element, name);
      answers.prepare(element);
      pinChance(element);
      capLoad(element, '_PORT_');
    }
    files[name] = `<?xml version="1.0" encoding="UTF-8"?>\n${printXml(document)}`;
  }

  rewrite(main);
  const text = [...rewritten].map((name) => files[name]).join('');
  const parallel = /ParallelSampler|concurrentDwn">true/.test(text);
  const multipart = /DO_MULTIPART_POST">true|"File\.path"/.test(text);
  return {
    main,
    includesUnknown,
    files,
    answer: answers.answer,
    order: parallel ? 'none' : undefined,
    // Groovy numbers the scripts that one JVM has compiled.
    mask: [[/\bScript\d+/, 'Script'], ...(multipart ? MULTIPART_MASKS : [])],
  };
}

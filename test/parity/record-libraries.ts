// Asks JMeter's JSON and regex libraries every case in runner/java/*/*.expected.json, and writes their answers there.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { installJMeter } from './judge/jmeter.ts';

const HOST = fileURLToPath(new URL('jmeter/LibraryAnswers.java', import.meta.url));

/** By file and list: where a case keeps its answer, and the question that it stands for. */
const RECORDINGS = {
  'json/json.expected.json': {
    paths: { answerAt: 1, question: ([path], { shop }) => ['extractor', path, shop] },
    functions: { answerAt: 1, question: ([path], { shop }) => ['jayway', path, shop] },
    documents: { answerAt: 2, question: ([text, path]) => ['extractor', path, text] },
  },
  'regex/pattern.expected.json': {
    oro: { answerAt: 1, question: ([source, , own], { text }) => ['oro', source, own ?? text] },
    java: { answerAt: 1, question: ([source, , own], { text }) => ['java', source, own ?? text] },
  },
};

const { classPath } = installJMeter();

function ask(questions) {
  const input = questions.map((question) => JSON.stringify(question)).join('\n');
  const output = execFileSync('java', ['-cp', classPath, HOST], { input, encoding: 'utf8', stdio: 'pipe' });
  const lines = output.trimEnd().split('\n');
  return lines.map((line) => JSON.parse(line));
}

const INVISIBLE = /[\x7f-\xa0\u2028\u2029\ufeff]/g;

function inOneLine(value) {
  if (Array.isArray(value)) return `[${value.map(inOneLine).join(', ')}]`;
  return JSON.stringify(value).replace(INVISIBLE, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

function printed(recording) {
  const list = (cases) => `[\n${cases.map((each) => `    ${inOneLine(each)}`).join(',\n')}\n  ]`;
  const entries = Object.entries(recording).map(
    ([name, value]) => `  "${name}": ${Array.isArray(value) ? list(value) : inOneLine(value)}`,
  );
  return `{\n${entries.join(',\n')}\n}\n`;
}

for (const [path, lists] of Object.entries(RECORDINGS)) {
  const file = new URL(`../../runner/java/${path}`, import.meta.url);
  const recording = JSON.parse(readFileSync(file, 'utf8'));
  for (const [name, { answerAt, question }] of Object.entries(lists)) {
    const answers = ask(recording[name].map((each) => question(each, recording)));
    for (const [index, each] of recording[name].entries()) each[answerAt] = answers[index];
    console.log(`${path}, ${name}: ${answers.length} answers`);
  }
  writeFileSync(file, printed(recording));
}

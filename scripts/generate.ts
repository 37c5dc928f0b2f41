// Writes every generated file. With --check it writes nothing, and fails if one of them is out of date.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { parseArgs } from 'node:util';
import { advicePage } from './generators/advice.ts';
import { compatibilityPage } from './generators/compatibility.ts';
import { crdFiles } from './generators/crds.ts';
import { dashboardFiles } from './generators/dashboards/index.ts';
import { limitsPage } from './generators/limits.ts';
import { resourceReference } from './generators/resource-reference.ts';

/** Gives the content of files by their path from the root of the repository. */
type Generator = () => Record<string, string> | Promise<Record<string, string>>;

const generators: Generator[] = [
  advicePage,
  compatibilityPage,
  crdFiles,
  dashboardFiles,
  limitsPage,
  resourceReference,
];

const { check } = parseArgs({ options: { check: { type: 'boolean' } } }).values;
for (const generate of generators) {
  for (const [path, content] of Object.entries(await generate())) {
    if (existsSync(path) && readFileSync(path, 'utf8') === content) continue;
    if (check) {
      console.error(`${path} is out of date: run "npm run generate"`);
      process.exitCode = 1;
    } else {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, content);
      console.log(`wrote ${path}`);
    }
  }
}

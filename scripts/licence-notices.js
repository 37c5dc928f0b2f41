import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;

/** The licence of each package that has code among the bundle's input files, which must travel with that code. */
export function licenceNotices(inputs) {
  const folders = new Set(inputs.flatMap((input) => PACKAGE_FOLDER.exec(input)?.[0] ?? []));
  return `kubemeter's bundle holds code of these packages.\n${[...folders].sort().map(noticeOf).join('')}`;
}

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  if (files.length === 0) throw new Error(`${name} has no licence file to ship. Keep it out of the bundle.`);
  const texts = files.map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return `\n## ${name} ${version} (${license})\n\n${texts.join('\n\n')}\n`;
}

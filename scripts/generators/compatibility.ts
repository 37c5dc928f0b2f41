import { ENGINE_DIFFERENCES } from '../../runner/engine/differences.ts';
import type { ElementDefinition } from '../../runner/engine/element.ts';
import { ELEMENTS } from '../../runner/engine/elements/index.ts';
import { FUNCTIONS } from '../../runner/engine/functions/index.ts';
import { allClasses } from '../../runner/script/runtime/classes.ts';

const HEADINGS: Record<ElementDefinition['kind'], string> = {
  threadGroup: 'Thread groups',
  controller: 'Controllers',
  sampler: 'Samplers',
  config: 'Configuration elements',
  timer: 'Timers',
  preProcessor: 'Pre-processors',
  postProcessor: 'Post-processors',
  assertion: 'Assertions',
  listener: 'Listeners',
  inert: 'Elements that do nothing by themselves, as in non-GUI mode',
};

interface Entry {
  name: string;
  differences?: readonly string[];
}

const plainText = (sentence: string): string =>
  sentence.replace(/`[^`]*`|[<*]|_(?=_)/g, (part) => (part.length > 1 ? part : `\\${part}`)).replaceAll('|', '\\|');

/** Entries with no known difference share one paragraph, and those with the same ones share a row. */
function section(heading: string, entries: Entry[]): string[] {
  const namesByText = new Map<string, string[]>();
  for (const { name, differences = [] } of entries.toSorted((one, other) => one.name.localeCompare(other.name, 'en'))) {
    const text = differences.map(plainText).join(' ');
    namesByText.set(text, [...(namesByText.get(text) ?? []), name]);
  }
  const alike = namesByText.get('');
  namesByText.delete('');
  const rows = [...namesByText].map(([text, names]) => `| ${names.join('; ')} | ${text} |`);
  return [
    `## ${heading}`,
    ...(alike ? [`No known difference: ${alike.join('; ')}.`] : []),
    ...(rows.length > 0 ? [['| Name | Differences |', '| --- | --- |', ...rows].join('\n')] : []),
  ];
}

function elementsOfKind(kind: string): Entry[] {
  return ELEMENTS.filter((element) => element.kind === kind).map((element) => ({ ...element, name: element.title }));
}

/** Loading the elements has registered the library's classes. */
function scriptClasses(): string[] {
  const namesByPackage = new Map<string, string[]>();
  for (const name of [...allClasses()].map((each) => each.name).sort()) {
    const [, folder, simpleName = ''] = /^([a-z][\w.]*)\.([\w$]+)$/.exec(name) ?? [];
    if (folder !== undefined)
      namesByPackage.set(folder, [...(namesByPackage.get(folder) ?? []), simpleName.replaceAll('$', '.')]);
  }
  const rows = [...namesByPackage].map(([folder, names]) => `| \`${folder}\` | ${names.join(', ')} |`);
  return [
    '## Classes for scripts',
    '[Scripts](scripts.md) can use these classes. Not every method of each is there: `kubemeter check` names one that is missing.',
    ['| Package | Classes |', '| --- | --- |', ...rows].join('\n'),
  ];
}

export function compatibilityPage(): Record<string, string> {
  const blocks = [
    '<!-- Generated from the registry in runner/engine/ by "npm run generate". Do not edit. -->',
    '# Compatibility with JMeter',
    `The native engine has the elements and functions below, and the [parity suite](../contributing.md#the-parity-suite)
compares them with Apache JMeter 5.6.3. A plan that needs any other [runs on JMeter](engines.md), or with \`engine: Native\` is
refused before any load. \`kubemeter check\` names
each such element and its line.`,
    '## Differences in every plan',
    ENGINE_DIFFERENCES.map((sentence) => `- ${sentence}`).join('\n'),
    ...Object.entries(HEADINGS).flatMap(([kind, heading]) => section(heading, elementsOfKind(kind))),
    ...section(
      'Functions',
      FUNCTIONS.map((definition) => ({ ...definition, name: `\`${definition.name}\`` })),
    ),
    ...scriptClasses(),
  ];
  return { 'docs/reference/compatibility.md': `${blocks.join('\n\n')}\n` };
}

import { type Command, InvalidArgumentError } from 'commander';
import type { Problem } from '../../common/problem.ts';
import { type Properties, readPropertiesFile } from '../../runner/properties/sources.ts';

export type PropertyFlag = { file: string } | { name: string; value: string };

/** Adds -J and -q. Parsing fills the returned list, in the order of the command line. */
export function addPropertyFlags(command: Command): PropertyFlag[] {
  const flags: PropertyFlag[] = [];
  command
    .option('-J, --jmeterproperty <name=value>', 'set a property; may be repeated', (text) =>
      flags.push(parseAssignment(text)),
    )
    .option('-q, --addprop <file>', 'read a .properties file; may be repeated', (file) => flags.push({ file }));
  return flags;
}

export function parseAssignment(assignment: string): PropertyFlag {
  const equals = assignment.indexOf('=');
  if (equals < 1) throw new InvalidArgumentError('Write it as name=value.');
  return { name: assignment.slice(0, equals), value: assignment.slice(equals + 1) };
}

/** As in a LoadTest, where `properties` outrank `propertyFiles`. */
export function filesFirst(flags: readonly PropertyFlag[]): PropertyFlag[] {
  return [...flags.filter((flag) => 'file' in flag), ...flags.filter((flag) => 'name' in flag)];
}

/** The later flag wins. An empty -J value unsets the property, as in JMeter, so that the plan's default applies. */
export function withPropertyFlags(base: Properties, flags: readonly PropertyFlag[], warnings?: Problem[]): Properties {
  const properties = new Map(base);
  for (const flag of flags) {
    if ('file' in flag)
      for (const [name, value] of readPropertiesFile(flag.file, warnings)) properties.set(name, value);
    else if (flag.value === '') properties.delete(flag.name);
    else properties.set(flag.name, flag.value);
  }
  return properties;
}

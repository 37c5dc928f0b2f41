import { existsSync } from 'node:fs';
import { basename, extname } from 'node:path';
import type { Log } from '../../common/log.ts';
import { describeProblem, type Problem } from '../../common/problem.ts';
import {
  loadProperties,
  type Properties,
  readPropertiesFile,
  systemPropertyNames,
  withRunnerIdentity,
} from '../../runner/properties/sources.ts';
import { withPropertyFlags } from '../flags/property-flags.ts';
import type { JMeterFlags } from './flags.ts';

function proxyProperties(flags: JMeterFlags): [string, string][] {
  const values = {
    'http.proxyHost': flags.proxyHost,
    'https.proxyHost': flags.proxyHost,
    'http.proxyPort': flags.proxyPort,
    'https.proxyPort': flags.proxyPort,
    'http.proxyScheme': flags.proxyScheme,
    'http.nonProxyHosts': flags.nonProxyHosts,
    'https.nonProxyHosts': flags.nonProxyHosts,
    'http.proxyUser': flags.username,
    'http.proxyPass': flags.password,
  };
  return Object.entries(values).filter((entry): entry is [string, string] => entry[1] !== undefined);
}

function fileProperties({ propfile }: JMeterFlags, log: Log, warnings: Problem[]): Properties {
  if (propfile === undefined) return loadProperties('.', [], { warnings });
  const own = readPropertiesFile(propfile, warnings);
  if (!own.has('user.properties') && existsSync('user.properties')) {
    log.warn(`As in JMeter, user.properties is not read unless ${propfile} has "user.properties=user.properties".`);
  }
  // JMeter's built-in default, which its own file overrides.
  return loadProperties('.', [], { base: new Map([['sampleresult.timestamp.start', 'false'], ...own]), warnings });
}

export function systemPropertyNamesOf(flags: JMeterFlags): string[] {
  return [...systemPropertyNames('.'), ...withPropertyFlags(new Map(), flags.systemProperties).keys()];
}

/** System properties lie under JMeter's own, as they do for a plan that JMeter runs. */
export function propertiesOf(flags: JMeterFlags, log: Log): Properties {
  if (flags.globalProperties.length > 0) {
    log.warn('-G sets properties for this run, where JMeter would pass them to remote servers only. Use -J instead.');
  }
  const warnings: Problem[] = [];
  const files = fileProperties(flags, log, warnings);
  const systemFile = files.get('system.properties') ?? '';
  const system = existsSync(systemFile) ? [{ file: systemFile }, ...flags.systemProperties] : flags.systemProperties;
  const properties = new Map([
    ...withPropertyFlags(new Map(), [...flags.globalProperties, ...system]),
    ...withPropertyFlags(files, flags.properties, warnings),
    ...proxyProperties(flags),
  ]);
  for (const warning of warnings) log.warn(describeProblem(warning));
  const runName = basename(flags.testfile, extname(flags.testfile));
  return withRunnerIdentity(properties, { runName, runner: 0, replicas: 1 });
}

import { writeFileSync } from 'node:fs';
import { totalmem } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import type { PlanRequest } from '../engine-contract.ts';
import { heapMebibytes } from './heap.ts';
import { HOST_SCRIPT } from './host-script.ts';
import type { Environment, Installation } from './installation.ts';
import { LOCATE_SCRIPT } from './locate-script.ts';
import { planNeeds } from './plan-needs.ts';
import { LOCATE_FILE } from './relocate.ts';
import { jmeterProperties, LOG_CONFIGURATION, propertiesText, systemProperties } from './settings.ts';
import { SPLIT_SCRIPT, splitSettings } from './split-script.ts';

export interface JvmOptions {
  env: Environment;
  isInCluster?: boolean;
  /** Where the JVM's own folder is made. It holds the result file. */
  workFolder: string;
  /** The plan's source can have no `lib` folder, as a ConfigMap cannot. */
  jarsLieBeside?: boolean | undefined;
  /** How many runners share this process's memory limit. */
  sharers?: number | undefined;
}

/** In the JVM's folder. The property files may hold secrets. */
export const PROPERTY_FILES = { jmeter: 'jmeter.properties', system: 'system.properties' };
export const RESULT_FILE = 'results.csv';

/** JMeter and its plug-ins reach into these. */
const OPENED_PACKAGES = ['java.lang', 'java.lang.invoke', 'java.util', 'java.text'];

/**
 * JMeter's XPath2 elements fetch whatever file or address a response declares as an entity. Java's own parsers can be
 * told not to, unlike the Xerces in JMeter's `lib`. They count the document and its DTD as two expansions.
 */
const NO_XML_ENTITIES = [
  '-Djavax.xml.parsers.SAXParserFactory=com.sun.org.apache.xerces.internal.jaxp.SAXParserFactoryImpl',
  '-Djavax.xml.parsers.DocumentBuilderFactory=com.sun.org.apache.xerces.internal.jaxp.DocumentBuilderFactoryImpl',
  '-Djavax.xml.accessExternalDTD=',
  '-Djdk.xml.entityExpansionLimit=2',
  // These parsers would otherwise refuse an XML Schema Assertion its own schema.
  '-Djavax.xml.accessExternalSchema=all',
  // Saxon's resolver, which is asked before the parser.
  '-Dxml.catalog.accessExternalEntity=',
];

/** JMeter reads these files again when it starts the plan. Gives the arguments that name them. */
export function writePropertyFiles(request: PlanRequest, home: string, classPath: string[], folder: string): string[] {
  return [
    ...['-p', writeIn(folder, PROPERTY_FILES.jmeter, propertiesText(jmeterProperties(request, home, classPath)))],
    ...['-S', writeIn(folder, PROPERTY_FILES.system, propertiesText(systemProperties(request)))],
  ];
}

function writeIn(folder: string, name: string, text: string): string {
  writeFileSync(join(folder, name), text, { mode: 0o600 });
  return join(folder, name);
}

/** Writes into `folder` what the JVM reads, and gives its arguments. No property's value is among them. */
export function javaArguments(
  request: PlanRequest,
  { home }: Installation,
  { env, jarsLieBeside = false, sharers = 1 }: JvmOptions,
  folder: string,
): string[] {
  const words = (text = ''): string[] => text.split(/\s+/).filter(Boolean);
  const { classPath, drivers, usesGroovy, mayMissFiles } = planNeeds(request, jarsLieBeside);
  const own = ['bin/ApacheJMeter.jar', 'lib/*', 'lib/ext/*', 'lib/junit/*'].map((path) => join(home, path));
  const heap = `-Xmx${heapMebibytes(process.constrainedMemory() ?? 0, totalmem(), sharers)}m`;
  const { commandLine, tracers } = request;
  const share = splitSettings(request);
  if (share !== undefined) writeIn(folder, 'split.groovy.json', share);
  const resultFile = commandLine === undefined ? join(folder, RESULT_FILE) : commandLine.resultFile;
  return [
    ...words(env.HEAP || heap),
    '-XX:+ExitOnOutOfMemoryError',
    ...OPENED_PACKAGES.map((name) => `--add-opens=java.base/${name}=ALL-UNNAMED`),
    ...['java.awt.headless=true', 'user.language=en', 'user.region=EN', 'file.encoding=UTF-8'].map((it) => `-D${it}`),
    ...NO_XML_ENTITIES,
    `-Djmeter.home=${home}`,
    `-Dlog4j.configurationFile=${writeIn(folder, 'log4j2.xml', LOG_CONFIGURATION)}`,
    `-Dkubemeter.warmGroovy=${usesGroovy}`,
    ...(share === undefined ? [] : [`-Dkubemeter.split=${writeIn(folder, 'split.groovy', SPLIT_SCRIPT)}`]),
    ...(mayMissFiles ? [`-Dkubemeter.locate=${writeIn(folder, LOCATE_FILE, LOCATE_SCRIPT)}`] : []),
    ...(tracers ? [`-Dkubemeter.trace=${writeIn(folder, 'trace.groovy', tracers.jvm.script)}`] : []),
    ...words(env.JVM_ARGS),
    // The plan's come first, so that its version of a driver or plug-in wins.
    ...['-cp', [...classPath, ...own].join(delimiter), 'bsh.Interpreter', writeIn(folder, 'host.bsh', HOST_SCRIPT)],
    resolve(request.file),
    drivers.join(','),
    ...writePropertyFiles(request, home, classPath, folder),
    ...(resultFile === undefined ? [] : ['-l', resultFile]),
    ...(commandLine?.replaceResultFiles ? ['-f'] : []),
  ];
}

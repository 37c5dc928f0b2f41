import type { AssertionResult, SampleResult } from '../../../sample-result.ts';
import type { Variables } from '../../../variables.ts';
import { HttpResult } from '../../http/response/http-result.ts';
import type { FormatSettings, ResultFormat } from './format.ts';
import type { SaveConfig, SaveOption } from './save-config.ts';

type Attribute = readonly [option: SaveOption, name: string, value: (result: SampleResult) => unknown];

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&apos;' };
const SPECIAL_IN_ATTRIBUTE = /[&<>"'\p{Cc}\ufffe\uffff]/gu;
const SPECIAL_IN_TEXT = /(?![\t\n])[&<>"'\p{Cc}\ufffe\uffff]/gu;

const entity = (character: string): string => ENTITIES[character] ?? `&#x${character.charCodeAt(0).toString(16)};`;

const attribute = (name: string, value: unknown): string =>
  ` ${name}="${String(value).replace(SPECIAL_IN_ATTRIBUTE, entity)}"`;

const leaf = (tag: string, value: unknown, attributes = ''): string =>
  `<${tag}${attributes}>${String(value).replace(SPECIAL_IN_TEXT, entity)}</${tag}>`;

const stringLeaf = (tag: string, text: string): string => leaf(tag, text, ' class="java.lang.String"');

function branch(tag: string, attributes: string, children: readonly string[], indent: string): string {
  if (children.length === 0) return `<${tag}${attributes}/>`;
  return `<${tag}${attributes}>\n${children.map((child) => `${indent}  ${child}\n`).join('')}${indent}</${tag}>`;
}

function allAttributes(settings: FormatSettings): Attribute[] {
  return [
    ['time', 't', (result) => result.elapsed],
    ['idleTime', 'it', (result) => result.idleTime],
    ['latency', 'lt', (result) => result.latency],
    ['connectTime', 'ct', (result) => result.connectTime],
    ['timestamp', 'ts', (result) => settings.timeStampOf(result)],
    ['success', 's', (result) => result.success],
    ['label', 'lb', (result) => result.label],
    ['code', 'rc', (result) => result.responseCode],
    ['message', 'rm', (result) => result.responseMessage],
    ['threadName', 'tn', (result) => result.threadName],
    ['dataType', 'dt', (result) => result.dataType],
    ['encoding', 'de', (result) => result.encoding],
    ['bytes', 'by', (result) => result.bytes],
    ['sentBytes', 'sby', (result) => result.sentBytes],
    ['sampleCount', 'sc', () => 1],
    ['sampleCount', 'ec', (result) => (result.success ? 0 : 1)],
    ['threadCounts', 'ng', (result) => result.groupThreads],
    ['threadCounts', 'na', (result) => result.allThreads],
    ['hostname', 'hn', () => settings.hostname],
  ];
}

function assertionNode({ name, failure, error, message }: AssertionResult, indent: string): string {
  const children = [leaf('name', name), leaf('failure', failure), leaf('error', error)];
  if (message !== undefined) children.push(leaf('failureMessage', message));
  return branch('assertionResult', '', children, indent);
}

function responseDataOf(result: SampleResult): string {
  return result.dataType === 'text'
    ? result.responseText
    : `Non-TEXT response data, cannot record: (${result.dataType})`;
}

function redirectLocationOf(result: SampleResult | undefined): string | undefined {
  if (!(result instanceof HttpResult)) return undefined;
  const redirects = result.status >= 300 && result.status < 400;
  return redirects ? result.headers.last('location') : redirectLocationOf(result.subSamples[0]);
}

function requestNodes(result: SampleResult): string[] {
  if (!(result instanceof HttpResult)) {
    return result.samplerData === '' ? [] : [stringLeaf('samplerData', result.samplerData)];
  }
  const location = redirectLocationOf(result);
  return [
    stringLeaf('cookies', result.cookies),
    stringLeaf('method', result.request?.method ?? 'GET'),
    stringLeaf('queryString', result.request?.body?.bytes.toString() ?? ''),
    ...(location === undefined ? [] : [stringLeaf('redirectLocation', location)]),
  ];
}

function detailNodes(result: SampleResult, config: SaveConfig, inFull: boolean): string[] {
  const nodes: string[] = [];
  if (config.responseHeaders) nodes.push(stringLeaf('responseHeader', result.responseHeaders));
  if (config.requestHeaders) nodes.push(stringLeaf('requestHeader', result.requestHeaders));
  if (config.responseData || inFull) nodes.push(stringLeaf('responseData', responseDataOf(result)));
  if (config.fileName) nodes.push(stringLeaf('responseFile', result.savedAs));
  if (config.samplerData || inFull) nodes.push(...requestNodes(result));
  if (config.url && result.url !== '') nodes.push(leaf('java.net.URL', result.url));
  return nodes;
}

export function xmlFormat(config: SaveConfig, settings: FormatSettings): ResultFormat {
  const { functionalMode, sampleVariables, xmlInstruction } = settings;
  const attributes = allAttributes(settings).filter(([option]) => config[option]);

  const sampleNode = (result: SampleResult, variableAttributes: string, indent: string): string => {
    const inner = `${indent}  `;
    const inFull = functionalMode || (config.responseDataOnError && !result.success);
    const children = config.assertions ? result.assertions.map((assertion) => assertionNode(assertion, inner)) : [];
    if (config.subresults)
      for (const sub of result.subSamples) children.push(sampleNode(sub, variableAttributes, inner));
    children.push(...detailNodes(result, config, inFull));
    const own = attributes.map(([, name, value]) => attribute(name, value(result))).join('');
    return branch(result instanceof HttpResult ? 'httpSample' : 'sample', own + variableAttributes, children, indent);
  };

  const instruction = xmlInstruction === '' ? '' : `${xmlInstruction}\n`;
  return {
    header: `<?xml version="1.0" encoding="UTF-8"?>\n${instruction}<testResults version="1.2">\n`,
    footer: '\n</testResults>\n',
    readsBody: functionalMode || config.responseData || config.responseDataOnError,
    print(result: SampleResult, variables: Variables): string {
      const values = sampleVariables.map((name) => attribute(name, variables.get(name) ?? ''));
      return `${sampleNode(result, values.join(''), '')}\n`;
    },
  };
}

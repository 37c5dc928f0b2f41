import { type Field, literal, render } from '../field.ts';
import { labelOf } from '../label.ts';
import type { Content, Extractor, Server, Step } from '../step.ts';
import { type Branch, branch, collection, nested, type Properties, texts } from './xml.ts';

/** What the plan sets once, for every sampler. */
export interface Shared {
  server: Server | undefined;
  /** Values by the header's name in lower case. */
  headers: ReadonlyMap<string, Field>;
}

export function headerManager(name: string, headers: readonly Field[]): Branch[] {
  const rows = headers.map((header) =>
    nested('Header', { 'Header.name': literal(header.name), 'Header.value': render(header) })(''),
  );
  const properties = { 'HeaderManager.headers': collection(rows) };
  return rows.length === 0 ? [] : [branch(['HeaderManager', 'HeaderPanel'], name, properties)];
}

export function serverProperties(server: Server | undefined, defaults?: Server): Properties {
  if (server === undefined || (defaults && originOf(server) === originOf(defaults))) return {};
  // An empty port would be filled from the defaults.
  const ownPort = defaults?.port.text ? (server.protocol === 'https' ? '443' : '80') : '';
  return {
    'HTTPSampler.protocol': server.protocol,
    'HTTPSampler.domain': render(server.host),
    'HTTPSampler.port': render(server.port) || ownPort,
  };
}

export function originOf({ protocol, host, port }: Server): string {
  return `${protocol}://${host.text}:${port.text}`;
}

export function argumentProperties({ parameters, raw }: Pick<Content, 'parameters' | 'raw'>): Properties {
  const rows = (raw ? [{ value: raw }] : parameters).map(({ value, type }: Content['parameters'][number]) =>
    nested('HTTPArgument', {
      'HTTPArgument.always_encode': raw === undefined && type === undefined,
      'Argument.name': literal(value.name),
      'Argument.value': render(value),
      'Argument.metadata': '=',
      'HTTPArgument.use_equals': true,
      ...(type ? { 'HTTPArgument.content_type': literal(type) } : {}),
    })(literal(value.name)),
  );
  const gui = raw ? undefined : 'HTTPArgumentsPanel';
  return { 'HTTPsampler.Arguments': nested('Arguments', { 'Arguments.arguments': collection(rows) }, gui) };
}

function contentProperties(content: Content): Properties {
  const files = content.uploads.map(({ path, field, type }) =>
    nested('HTTPFileArg', {
      'File.path': literal(path),
      'File.paramname': literal(field),
      'File.mimetype': literal(type),
    })(literal(path)),
  );
  const multipart = {
    'HTTPSampler.DO_MULTIPART_POST': true,
    // In this mode JMeter, like a browser, gives a text field no type.
    'HTTPSampler.BROWSER_COMPATIBLE_MULTIPART': content.parameters.every(({ type }) => !type),
  };
  return {
    'HTTPSampler.postBodyRaw': content.raw !== undefined,
    ...argumentProperties(content),
    ...(files.length > 0 && {
      'HTTPsampler.Files': nested('HTTPFileArgs', { 'HTTPFileArgs.files': collection(files) }),
    }),
    ...(content.multipart && multipart),
  };
}

function extractorElement({ variable, query, match, inHops }: Extractor): Branch {
  const [name, fallback] = [`Extract ${variable}`, `${variable}_NOT_FOUND`];
  const scope: Properties = inHops ? { 'Sample.scope': 'children' } : {};
  if (query.kind === 'json') {
    return branch(['JSONPostProcessor', 'JSONPostProcessorGui'], name, {
      'JSONPostProcessor.referenceNames': variable,
      'JSONPostProcessor.jsonPathExprs': literal(query.path),
      'JSONPostProcessor.match_numbers': String(match),
      'JSONPostProcessor.defaultValues': fallback,
      ...scope,
    });
  }
  if (query.kind === 'css') {
    return branch(['HtmlExtractor', 'HtmlExtractorGui'], name, {
      'HtmlExtractor.refname': variable,
      'HtmlExtractor.expr': literal(query.selector),
      'HtmlExtractor.attribute': literal(query.attribute),
      'HtmlExtractor.match_number': String(match),
      'HtmlExtractor.default': fallback,
      ...scope,
    });
  }
  return branch(['RegexExtractor', 'RegexExtractorGui'], name, {
    'RegexExtractor.refname': variable,
    'RegexExtractor.useHeaders': String(query.inHeaders),
    'RegexExtractor.regex': literal(query.pattern),
    'RegexExtractor.template': '$1$',
    'RegexExtractor.match_number': String(match),
    'RegexExtractor.default': fallback,
    ...scope,
  });
}

function assignmentElements({ assignments }: Step): Branch[] {
  const properties = {
    'UserParameters.names': texts(assignments.map(({ variable }) => variable)),
    'UserParameters.thread_values': collection([texts(assignments.map(({ value }) => render(value)))('user')]),
    'UserParameters.per_iteration': false,
  };
  return assignments.length === 0 ? [] : [branch(['UserParameters', 'UserParametersGui'], 'Set cookies', properties)];
}

/** An error that was recorded, such as a 401 before the login, is part of the flow. */
function statusAssertions({ chain }: Step): Branch[] {
  const status = chain.at(-1)?.response?.status ?? 0;
  if (status < 400 || status >= 500) return [];
  return [
    branch(['ResponseAssertion', 'AssertionGui'], `Expect ${status}, as recorded`, {
      'Asserion.test_strings': texts([String(status)]),
      'Assertion.test_field': 'Assertion.response_code',
      'Assertion.assume_success': true,
      'Assertion.test_type': (name) => ({ tag: 'intProp', attributes: { name }, content: '8' }),
    }),
  ];
}

export function samplerElement(step: Step, shared: Shared): Branch {
  const [{ method, response, followRedirects }] = step.chain;
  const isOwn = (header: Field): boolean => {
    const common = shared.headers.get(header.name.toLowerCase());
    return common === undefined || render(common) !== render(header);
  };
  const properties = {
    ...serverProperties(step.server, shared.server),
    'HTTPSampler.path': render(step.path),
    'HTTPSampler.method': literal(method),
    'HTTPSampler.contentEncoding': 'UTF-8',
    'HTTPSampler.follow_redirects': step.chain.length > 1 || (response === undefined && followRedirects === true),
    'HTTPSampler.auto_redirects': false,
    'HTTPSampler.use_keepalive': true,
    ...contentProperties(step.content),
  };
  return branch(['HTTPSamplerProxy', 'HttpTestSampleGui'], literal(labelOf(step)), properties, [
    ...headerManager('Headers', step.headers.filter(isOwn)),
    ...assignmentElements(step),
    ...step.extractors.map(extractorElement),
    ...statusAssertions(step),
  ]);
}

import type { JtlWriter } from '../../../../results/jtl/jtl-writer.ts';
import type { ElementContext } from '../../compile/element-context.ts';
import type { ScopeLevel } from '../../compile/scope.ts';
import type { Listener, PostProcessor } from '../../element.ts';
import type { SampleResult } from '../../sample-result.ts';
import { FormatSettings } from './files/format.ts';
import { namedPath } from './files/output-path.ts';
import { ResultFiles, resultFormat } from './files/result-files.ts';
import { SAVE_SERVICE, saveConfigOfProperties } from './files/save-config.ts';
import { summaryListener } from './summariser.ts';

function labelByUrl(result: SampleResult): void {
  for (const subSample of result.subSamples) {
    if (subSample.url !== '') subSample.label = subSample.url;
    labelByUrl(subSample);
  }
}

const URL_LABELS: PostProcessor = { readsBody: false, process: (_user, result) => labelByUrl(result) };

function resultFileListener(context: ElementContext, name: string, replace: boolean): Listener[] {
  const { plan } = context;
  const format = resultFormat(context, saveConfigOfProperties(plan.properties));
  if (format === undefined) return [];
  const files = plan.shared(ResultFiles);
  let writer: JtlWriter | undefined;
  // Before all else, so that a file that cannot be written ends the run with nothing touched.
  plan.hooks.start.unshift(({ test }) => {
    writer = files.open(test, namedPath(plan, name), format, { essential: true, replace });
  });
  const { print, readsBody } = format;
  return [{ readsBody, onSample: (user, result) => writer?.write(print(result, user.variables)) }];
}

function noteFixedFormat({ plan }: ElementContext): void {
  const names = [...plan.properties.keys()].filter(
    (name) => name.startsWith(SAVE_SERVICE) || name === 'sample_variables',
  );
  if (!plan.shared(FormatSettings).stampsStart) names.push('sampleresult.timestamp.start');
  if (names.length === 0) return;
  const subject = names.length === 1 ? names[0] : `${names[0]} and ${names.length - 1} more of its kind`;
  const message = `The run's results.jtl keeps its fixed format in spite of ${subject}. For another format, add a listener that names a file.`;
  plan.report({ severity: 'info', code: 'fixed-result-format', file: plan.file, line: 0, element: '', message });
}

/** Adds to the Test Plan's own elements what the command line and the properties ask for. */
export function addRunOutput(context: ElementContext, level: ScopeLevel): void {
  const { plan } = context;
  const { commandLine, properties } = plan;
  const keepsLabels = properties.get('subresults.disable_renaming')?.trim().toLowerCase() === 'true';
  if (keepsLabels || plan.shared(FormatSettings).functionalMode) level.postProcessors.unshift(URL_LABELS);
  if (commandLine === undefined) {
    noteFixedFormat(context);
    return;
  }
  const { resultFile, replaceResultFiles } = commandLine;
  if (resultFile !== undefined) level.listeners.push(...resultFileListener(context, resultFile, replaceResultFiles));
  const summaryName = properties.get('summariser.name') ?? '';
  if (summaryName !== '') level.listeners.push(summaryListener(plan, () => summaryName));
}

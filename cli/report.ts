import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { ExitCode } from '../common/errors.ts';
import type { Summary } from '../results/figures/summary.ts';
import { REPORT_FILE } from '../results/report/file-names.ts';
import { renderReportFiles } from '../results/report/report-files.ts';
import { encodeRunResult, type RunResult, SUMMARY_FILE } from '../results/stored-run/run-files.ts';
import { type Baseline, baselineStatus, encodeHistograms, HISTOGRAMS_FILE } from '../results/verdict/baseline.ts';
import { evaluateThresholds } from '../results/verdict/evaluate-thresholds.ts';
import { comparesWithBaseline, parseThreshold, type Threshold } from '../results/verdict/thresholds.ts';
import { decideVerdict } from '../results/verdict/verdict.ts';
import { loadProperties } from '../runner/properties/sources.ts';
import { addPropertyFlags, filesFirst, withPropertyFlags } from './flags/property-flags.ts';
import { addVerdictFlags, thresholdOfFlag, type VerdictOptions } from './flags/verdict-flags.ts';
import { readBaseline } from './local/baseline-folder.ts';
import { defaultResultsPath, ResultsFolder } from './local/results-folder.ts';
import { newCommand } from './program/command.ts';
import type { ProcessState } from './program/process-state.ts';
import { EXIT_CODES } from './program/verdict-codes.ts';
import { readFiles } from './report/read-files.ts';
import { reportSettings } from './report/settings.ts';
import { runSummary, WIDTH_WITHOUT_TERMINAL } from './terminal/run-summary.ts';
import { paintFor } from './terminal/style.ts';

export async function main(args: string[], state: ProcessState): Promise<ExitCode> {
  const command = newCommand('report', state)
    .description('Merges result files into one summary and HTML report.')
    .argument('<files...>', "JTL files, ours or JMeter's: CSV or XML, gzipped or not");
  const flags = addPropertyFlags(command);
  const options = addVerdictFlags(command).parse(args, { from: 'user' }).opts<VerdictOptions>();
  const files: string[] = command.processedArgs[0];
  const settings = reportSettings(withPropertyFlags(loadProperties('.'), filesFirst(flags)));
  const thresholds = (options.threshold ?? []).map(thresholdOfFlag).map(parseThreshold);
  const baseline = readBaseline(options.baseline, undefined);
  const path = options.out ?? defaultResultsPath('report');
  // Tried before the reading, yet made after it, so that Ctrl-C leaves nothing behind.
  new ResultsFolder(path).discard();

  const data = await readFiles(files, settings, state);
  const result = judge(data.summary, thresholds, baseline, files.length);
  const { verdict, ...figures } = result;
  const folder = new ResultsFolder(path);
  for (const [name, content] of renderReportFiles({ ...data, baseline, verdict, thresholds: result.thresholds })) {
    writeFileSync(folder.stagedPath(name), content);
  }
  writeFileSync(folder.stagedPath(HISTOGRAMS_FILE), encodeHistograms(data.summary));
  writeFileSync(folder.stagedPath(SUMMARY_FILE), encodeRunResult(result));
  const earlier = folder.publish();

  const reader = options.json ? state.stderr : state.stdout;
  reader.write(runSummary(result, reader.columns || WIDTH_WITHOUT_TERMINAL, paintFor(reader, state.env)));
  reader.write(`Report: ${join(path, REPORT_FILE)}${earlier ? ` (earlier files moved to ${earlier})` : ''}\n`);
  const reportUrl = pathToFileURL(resolve(path, REPORT_FILE)).href;
  if (options.json) state.stdout.write(`${JSON.stringify({ ...verdict, ...figures, reportUrl }, null, 2)}\n`);
  return EXIT_CODES[verdict.phase];
}

function judge(merged: Summary, declared: Threshold[], baseline: Baseline | undefined, files: number): RunResult {
  const summary = merged.total.figures();
  const thresholds = evaluateThresholds(declared, merged, baseline);
  return {
    verdict: decideVerdict({ summary, thresholds, stopped: false }),
    summary,
    labels: merged.labelFigures(),
    thresholds,
    ...((baseline || declared.some(comparesWithBaseline)) && { baseline: baselineStatus(baseline) }),
    runners: { desired: files, ready: 0, running: 0, finished: files, lost: 0 },
  };
}

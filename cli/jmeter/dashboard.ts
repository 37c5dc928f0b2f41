import { existsSync, mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../common/errors.ts';
import { missingColumns } from '../../results/reading/csv-layout.ts';
import { REPORT_FILE } from '../../results/report/file-names.ts';
import { renderReportFiles } from '../../results/report/report-files.ts';
import type { Properties } from '../../runner/properties/sources.ts';
import { ResultsFolder } from '../local/results-folder.ts';
import type { ProcessState } from '../program/process-state.ts';
import { readFiles } from '../report/read-files.ts';
import { GENERATOR, type ReportSettings, reportSettings } from '../report/settings.ts';
import type { JMeterFlags } from './flags.ts';
import { statisticsJson } from './statistics.ts';

function checkResultFile(file: string, flags: JMeterFlags, settings: ReportSettings): void {
  if (!flags.forceDeleteResultFile && statSync(file, { throwIfNoEntry: false })?.size) {
    const remedy = 'Add -f to replace it, or name another file with -l';
    throw new InputError('results-not-empty', `${file}: is not empty, so the report would mix two runs. ${remedy}.`);
  }
  const missing = missingColumns(settings.files.columns).join(', ');
  if (missing) {
    const remedy = 'Turn that on in the jmeter.save.saveservice properties';
    throw new InputError('results-lack-columns', `-e needs ${missing} in ${file}. ${remedy}.`);
  }
}

/** Checks what `-e` and `-g` need, before any load. Gives the function that writes the report of `file`. */
export function prepareDashboard(
  file: string,
  flags: JMeterFlags,
  properties: Properties,
  state: ProcessState,
): () => Promise<void> {
  const settings = reportSettings(properties);
  if (flags.reportonly === undefined) checkResultFile(file, flags, settings);
  const folder =
    flags.reportoutputfolder ?? (properties.get(`${GENERATOR}exporter.html.property.output_dir`) || 'report-output');
  new ResultsFolder(folder).discard();
  if (!flags.forceDeleteResultFile && existsSync(folder) && readdirSync(folder).length > 0) {
    const remedy = 'Add -f to replace the report in it, or name another folder with -o';
    throw new InputError('report-folder-not-empty', `${folder}: is not empty. ${remedy}.`);
  }
  return async () => {
    const data = await readFiles([file], settings, state);
    mkdirSync(folder, { recursive: true });
    for (const [name, content] of renderReportFiles(data)) {
      writeFileSync(join(folder, name === REPORT_FILE ? 'index.html' : name), content);
    }
    writeFileSync(join(folder, 'statistics.json'), statisticsJson(data.summary));
  };
}

import { realpathSync, statSync } from 'node:fs';
import { type Charset, UTF_8 } from '../../../common/charsets.ts';
import type { Problem } from '../../../common/problem.ts';
import { GUESSED_ENCODING } from '../../../common/user-text.ts';
import { JMETER_MISREADS } from '../../engine-contract.ts';
import type { ElementContext } from '../compile/element-context.ts';
import type { Template } from '../expression/template.ts';
import { type CsvUse, csvDoubts, shownDelimiter } from './csv-doubts.ts';
import { LineReader } from './line-reader.ts';
import { locateLooseFile, requireDataFile } from './locate.ts';
import { type Survey, surveyFile } from './survey.ts';

/** A text file, and what reads it. */
export interface FileUse {
  name: string;
  path: string;
  /** A data set can name an encoding, and skips blank lines. `rows` end at one. */
  reader: 'dataSet' | 'rows' | 'lines' | 'script';
  charset?: Charset;
  csv?: CsvUse;
}

type Finding = [severity: Problem['severity'], code: string, line: number | undefined, message: string];

/** Reads each file once, however many elements name it. */
class Surveys {
  readonly #done = new Map<string, { charset: Charset; survey: Survey }>();

  /** Undefined for what is missing, which has a message of its own, or is no plain file. */
  of(path: string, charset: Charset): Survey | undefined {
    const known = this.#done.get(path);
    if (known?.charset === charset) return known.survey;
    try {
      if (!statSync(path).isFile()) return undefined;
      const survey = surveyFile(path, charset);
      this.#done.set(path, { charset, survey });
      return survey;
    } catch (error) {
      if (error instanceof Error && 'syscall' in error) return undefined;
      throw error;
    }
  }
}

function findings(survey: Survey, { path, reader, csv, charset = UTF_8 }: FileUse): Finding[] {
  if (survey.isWorkbook) {
    return [['error', 'data-workbook', 0, 'this is a workbook or a zip archive, not text. Save it as CSV.']];
  }
  const remedy = `Save the file as UTF-8${reader === 'dataSet' ? ', or set "File encoding" to its own' : ''}.`;
  const doubts = csv ? csvDoubts(new LineReader(path, charset), csv) : [];
  return [
    ['warning', 'data-encoding', survey.guessedLine, `${GUESSED_ENCODING}. ${remedy}`],
    ['warning', 'data-encoding', survey.garbledLine, `some bytes are no text in the encoding that is set. ${remedy}`],
    [
      'warning',
      'data-encoding',
      survey.seemsUtf8 ? 0 : undefined,
      'this looks like UTF-8, but "File encoding" names another. Clear that field.',
    ],
    ['info', 'data-blank-line', reader === 'dataSet' ? survey.gapLine : undefined, 'blank lines are skipped.'],
    [
      'warning',
      'data-blank-line',
      reader === 'rows' ? survey.gapLine : undefined,
      'the rows end at this blank line. Remove it, if those after it count.',
    ],
    ...doubts.map(({ code, line, message }): Finding => ['warning', code, line, message]),
  ];
}

/** What the native engine puts right, and JMeter does not. */
function blemishes(survey: Survey, { reader }: FileUse): string[] {
  const { evidentEncoding, guessedLine, statedDelimiter, hasBlankEnd, gapLine } = survey;
  const hasBlanks = reader === 'dataSet' ? hasBlankEnd || gapLine : reader === 'lines' && hasBlankEnd;
  return [
    evidentEncoding && (evidentEncoding === 'UTF-8' ? 'byte-order mark' : `encoding ${evidentEncoding}`),
    guessedLine && 'code page',
    statedDelimiter && '"sep=" line',
    hasBlanks && 'blank lines',
  ].filter((each) => typeof each === 'string');
}

/** JMeter's data sets get a clean copy, unless the plan may change the file, or the copy would need other settings. */
function prepareForJMeter({ plan }: ElementContext, survey: Survey, use: FileUse): Finding[] {
  const found = blemishes(survey, use);
  if (found.length === 0 || survey.isWorkbook) return [];
  const { csv, charset = UTF_8 } = use;
  const stated = survey.statedDelimiter;
  if (csv && stated !== undefined && stated !== csv.delimiter) {
    const message = `JMeter does not heed the "sep=" line. Set ${csv.settings.delimiter} to ${shownDelimiter(stated)}.`;
    return [['error', JMETER_MISREADS, 1, message]];
  }
  if (csv && use.reader === 'dataSet' && !plan.facts.writesFiles) {
    plan.untidyFiles.set(realpathSync(use.path), { charset, quoted: csv.quoted });
    return [];
  }
  // Its compilers stop at a byte-order mark.
  const isGarbled =
    use.reader === 'script'
      ? survey.evidentEncoding
      : survey.evidentEncoding?.startsWith('UTF-8') === false && charset === UTF_8;
  const message = `JMeter will misread the file's ${found.join(' and ')}. Save it as plain UTF-8, with only its content.`;
  return [[isGarbled ? 'error' : 'warning', JMETER_MISREADS, 0, message]];
}

/** Says before any load where a file may not be read as its author meant. */
export function inspectFile(context: ElementContext, use: FileUse): void {
  const survey = context.plan.shared(Surveys).of(use.path, use.charset ?? UTF_8);
  if (survey === undefined) return;
  for (const [severity, code, line, message] of [...findings(survey, use), ...prepareForJMeter(context, survey, use)]) {
    if (code === 'data-no-rows' && context.plan.facts.writesFiles) continue;
    if (line !== undefined)
      context.report(severity, code, `${use.name.trim()}${line > 0 ? `:${line}` : ''}: ${message}`);
  }
}

/** Requires and inspects a file that JMeter looks for in the working folder. */
export function requireTextFile(context: ElementContext, file: Template, reader: 'lines' | 'script'): void {
  requireDataFile(context, file, locateLooseFile);
  context.checkAhead(file, (name) => inspectFile(context, { name, path: locateLooseFile(context.plan, name), reader }));
}

import { resolve } from 'node:path';
import { messageOf } from '../../../../../common/errors.ts';
import { JtlWriter } from '../../../../../results/jtl/jtl-writer.ts';
import { DatePatternError } from '../../../../java/time/date-pattern.ts';
import type { ElementContext } from '../../../compile/element-context.ts';
import type { PlanContext } from '../../../compile/plan-context.ts';
import type { TestRun } from '../../../run/test-run.ts';
import { csvFormat } from './csv-format.ts';
import { FormatSettings, type ResultFormat } from './format.ts';
import { SAVE_SERVICE, type SaveConfig } from './save-config.ts';
import { xmlFormat } from './xml-format.ts';

const FLUSH_INTERVAL_MS = 1_000;

interface OpenFile {
  writer: JtlWriter;
  /** Load whose results cannot be kept is not worth sending. */
  essential: boolean;
}

/** Undefined, with an error reported, when the properties ask for what cannot be written. */
export function resultFormat(context: ElementContext, config: SaveConfig): ResultFormat | undefined {
  const settings = context.plan.shared(FormatSettings);
  if (config.xml) return xmlFormat(config, settings);
  const refuse = (property: string, fault: string): undefined =>
    void context.error('bad-property', `The property ${SAVE_SERVICE}${property} ${fault}. Correct it, or unset it.`);
  if (!/^[^"\r\n]$/.test(settings.delimiter)) return refuse('default_delimiter', 'must be one character, and no quote');
  try {
    return csvFormat(config, settings);
  } catch (error) {
    if (!(error instanceof DatePatternError)) throw error;
    return refuse('timestamp_format', `is no date format: ${error.message}`);
  }
}

/** The result files of a run. Listeners that name the same one share it, under the header of the first. */
export class ResultFiles {
  readonly #files = new Map<string, OpenFile>();
  readonly #autoFlush: boolean;
  #timer: NodeJS.Timeout | undefined;

  constructor(plan: PlanContext) {
    this.#autoFlush = plan.properties.get(`${SAVE_SERVICE}autoflush`)?.toLowerCase() === 'true';
    plan.hooks.end.push(({ test }) => {
      clearInterval(this.#timer);
      this.#each(test, (writer) => writer.close());
    });
  }

  open(
    test: TestRun,
    path: string,
    format: ResultFormat,
    options: { essential: boolean; replace: boolean },
  ): JtlWriter {
    const key = resolve(path);
    const file = this.#files.get(key) ?? {
      writer: new JtlWriter(path, format, { replace: options.replace, autoFlush: this.#autoFlush }),
      essential: false,
    };
    file.essential ||= options.essential;
    this.#files.set(key, file);
    this.#timer ??= setInterval(() => this.#each(test, (writer) => writer.flush()), FLUSH_INTERVAL_MS);
    return file.writer;
  }

  #each(test: TestRun, act: (writer: JtlWriter) => void): void {
    for (const { writer, essential } of this.#files.values()) {
      try {
        act(writer);
      } catch (error) {
        if (essential) test.fail(error);
        else test.logFailure(messageOf(error));
      }
    }
  }
}

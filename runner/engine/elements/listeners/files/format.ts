import { hostname } from 'node:os';
import type { FileFrame } from '../../../../../results/jtl/jtl-writer.ts';
import type { PlanContext } from '../../../compile/plan-context.ts';
import type { SampleResult } from '../../../sample-result.ts';
import type { Variables } from '../../../variables.ts';
import { SAVE_SERVICE } from './save-config.ts';

export interface ResultFormat extends FileFrame {
  readonly readsBody: boolean;
  print(result: SampleResult, variables: Variables): string;
}

/** The settings that hold for all the result files of a run, whatever their listeners say. */
export class FormatSettings {
  readonly sampleVariables: readonly string[];
  readonly stampsStart: boolean;
  readonly delimiter: string;
  /** Undefined for milliseconds since the epoch. */
  readonly datePattern: string | undefined;
  readonly xmlInstruction: string;
  readonly functionalMode: boolean;
  readonly hostname = hostname();

  constructor({ properties, testPlan }: Pick<PlanContext, 'properties'> & Partial<PlanContext>) {
    const names = properties.get('sample_variables') ?? '';
    const timestampFormat = properties.get(`${SAVE_SERVICE}timestamp_format`) ?? 'ms';
    this.sampleVariables = names.split(',').filter((name) => name !== '');
    this.stampsStart = properties.get('sampleresult.timestamp.start')?.trim().toLowerCase() !== 'false';
    this.delimiter = (properties.get(`${SAVE_SERVICE}default_delimiter`) ?? ',').replace('\\t', '\t');
    this.datePattern = /^(ms|none)$/i.test(timestampFormat) ? undefined : timestampFormat;
    this.xmlInstruction = properties.get(`${SAVE_SERVICE}xml_pi`) ?? '';
    this.functionalMode = testPlan?.properties.flag('TestPlan.functional_mode') ?? false;
  }

  timeStampOf(result: SampleResult): number {
    return this.stampsStart ? result.startTime : result.endTime;
  }
}

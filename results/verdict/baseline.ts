import { gunzipSync, gzipSync } from 'node:zlib';
import * as z from 'zod';
import type { BaselineStatus } from '../../crds/figures.ts';
import { Summary } from '../figures/summary.ts';
import { MAX_HEAD_BYTES, summaryDataSchema } from '../segments/segment-format.ts';
import type { ResultStore } from '../stores/store.ts';

/** An earlier run, whole enough to give any figure of any label. */
export interface Baseline {
  /** The name of the run, or its results folder. */
  run: string;
  summary: Summary;
}

/** What an ended run leaves for later ones to compare with. */
export const HISTOGRAMS_FILE = 'histograms.json.gz';
/** A run's own copy of its baseline, which outlasts the run that it came from. */
export const BASELINE_FILE = 'baseline.json.gz';
const VERSION = 1;

const fileSchema = z.object({ run: z.string().optional(), summary: summaryDataSchema });

export function encodeHistograms(summary: Summary, run?: string): Buffer {
  return gzipSync(JSON.stringify({ version: VERSION, run, summary: summary.toData() }));
}

export function decodeHistograms(bytes: Buffer): Baseline {
  const content = JSON.parse(gunzipSync(bytes, { maxOutputLength: MAX_HEAD_BYTES }).toString());
  if (content?.version !== VERSION) throw new Error(`it has format ${content?.version}, not ${VERSION}`);
  const { data } = fileSchema.safeParse(content);
  if (!data) throw new Error('its figures are damaged');
  const summary = new Summary();
  summary.merge(data.summary);
  return { run: data.run ?? '', summary };
}

/** The baseline in another run's histograms. Throws the cause if they cannot serve as one. */
export function baselineFrom(run: string, histograms: Buffer | undefined): Baseline {
  if (!histograms) throw new Error(`it has no ${HISTOGRAMS_FILE}`);
  const { summary } = decodeHistograms(histograms);
  if (summary.isEmpty) throw new Error('it has no samples');
  return { run, summary };
}

export function storeBaseline(store: ResultStore, run: string, baseline: Baseline): Promise<void> {
  return store.write(run, BASELINE_FILE, encodeHistograms(baseline.summary, baseline.run));
}

export function baselineStatus(baseline: Baseline | undefined): BaselineStatus {
  if (!baseline) return { message: 'This run had no baseline, so thresholds that need one were not applied.' };
  return { run: baseline.run, summary: baseline.summary.total.figures(), message: `Compared with ${baseline.run}.` };
}

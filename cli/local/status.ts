import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { conditionsFor } from '../../crds/conditions.ts';
import type { LoadTestStatus } from '../../crds/status.ts';
import type { EngineStatus } from '../../operator/coordinator/run-status.ts';
import { REPORT_FILE } from '../../results/report/file-names.ts';
import { JTL_FILE, type RunResult } from '../../results/stored-run/run-files.ts';

interface Circumstances {
  run: string;
  startAt: number | undefined;
  engine: EngineStatus;
  liveProperties: Record<string, string> | undefined;
  resultsPath: string | undefined;
}

/** The status that a cluster would hold for the same run. */
export function localStatus(
  result: RunResult,
  { run, startAt, engine, liveProperties, resultsPath }: Circumstances,
): LoadTestStatus {
  const { verdict, ...figures } = result;
  const urlOf = (name: string): string | undefined =>
    resultsPath === undefined ? undefined : pathToFileURL(resolve(resultsPath, name)).href;
  const now = Date.now();
  return {
    ...verdict,
    run,
    ...engine,
    liveProperties,
    startTime: startAt === undefined ? undefined : new Date(startAt).toISOString(),
    completionTime: new Date(now).toISOString(),
    ...figures,
    resultsUrl: urlOf(JTL_FILE),
    reportUrl: urlOf(REPORT_FILE),
    conditions: conditionsFor({ ...verdict, saturation: figures.saturation }, { generation: 1, now }),
    observedGeneration: 1,
  };
}

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { PropertySource, RunnerLaunch } from '../../protocol/launch.ts';
import { correctedExpectations } from '../../results/verdict/thresholds.ts';
import type { Properties } from '../../runner/properties/sources.ts';
import type { LocalTest } from './local-test.ts';
import type { ResultsFolder } from './results-folder.ts';

/** What a runner on this machine starts with. Writes the files that a pod would have mounted. */
export function localLaunch(
  { test, scratch, results }: { test: LocalTest; scratch: string; results: ResultsFolder },
  { run, runner, port, token }: { run: string; runner: number; port: number; token: string },
): RunnerLaunch {
  const tokenFile = join(scratch, `token-${runner}`);
  writeFileSync(tokenFile, token);
  const written = (name: string, properties: Properties): PropertySource => {
    const path = join(scratch, `${name}-${runner}.json`);
    writeFileSync(path, JSON.stringify(Object.fromEntries(properties)));
    return { format: 'json', path };
  };
  return {
    operatorUrl: `http://127.0.0.1:${port}`,
    run,
    runName: test.name,
    runner,
    replicas: test.replicas,
    distribution: test.distribution,
    splitFiles: test.splitFiles,
    tokenFile,
    planFolder: test.planFolder,
    planPath: test.planPath,
    sourceFolder: test.sourceFolder,
    propertySources: [written('properties', test.properties)],
    secretSources: test.secrets?.map((secret, index) => written(`secret-${index}`, secret)),
    engine: test.engine,
    correctedThresholds: correctedExpectations(test.thresholds),
    jarsLieBeside: test.planFolderAlias !== undefined,
    spoolFolder: results.workPath(`spool-${runner}`),
  };
}

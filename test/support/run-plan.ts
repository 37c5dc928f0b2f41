import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { prepareNativePlan } from '../../runner/native-engine.ts';
import { plan, threadGroup } from './jmx.ts';

/** Saves a plan and its data files in a folder that lasts as long as the test, and prepares it in this process. */
export function preparePlan(jmx, { properties = {}, files = {} } = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'kubemeter-plan-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries({ 'plan.jmx': jmx, ...files })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  const logged = [];
  const record = (message) => logged.push(message);
  const request = {
    file: join(folder, 'plan.jmx'),
    properties: new Map(Object.entries(properties).map(([name, value]) => [name, String(value)])),
    log: { debug: () => {}, info: record, warn: record, error: record },
  };
  return { ...prepareNativePlan(request), folder, logged, properties: request.properties };
}

export async function runPlan(jmx, options = {}) {
  const prepared = preparePlan(jmx, options);
  const samples = [];
  const { ending } = await prepared.start({ onSample: (sample) => samples.push(sample) }).finished;
  return { ...prepared, samples, labels: samples.map((sample) => sample.label), ending };
}

/** Runs a plan of one thread group. */
export const runGroup = (group, ...children) => runPlan(plan(threadGroup(group, ...children)));

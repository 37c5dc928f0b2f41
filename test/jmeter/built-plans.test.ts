import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, test } from 'vitest';
import { build } from '../../authoring/plan/testing/exchanges.ts';
import { awkwardRequests, testReplays } from '../../authoring/plan/testing/replays.ts';
import { recordedSession, tokenSite } from '../../authoring/plan/testing/token-site.ts';
import { writePlan } from '../../cli/authoring/write-plan.ts';
import { jmeterHome } from '../support/jmeter-home.ts';
import { runPlan } from '../support/run-plan.ts';
import { scratchFolder } from '../support/scratch.ts';
import { serve } from '../support/serve.ts';

const home = jmeterHome();
const execute = promisify(execFile);
const QUICK_START = '-XX:TieredStopAtLevel=1';

function saved(plan) {
  const file = join(scratchFolder(), 'recording.jmx');
  writePlan(file, plan);
  return file;
}

describe('in Apache JMeter itself', () => {
  testReplays(async (plan, properties) => {
    const cwd = scratchFolder();
    const flags = Object.entries(properties).map(([name, value]) => `-J${name}=${value}`);
    const env = { ...process.env, HEAP: '-Xmx256m', JVM_ARGS: QUICK_START };
    await execute(join(home, 'bin/jmeter'), ['-n', '-t', saved(plan), '-l', 'results.jtl', ...flags], { cwd, env });
    // JMeter logs this of any sampler that got a cookie in an earlier pass.
    const complaints = /^.* (ERROR|WARN) (?!.*Existing CookieManager).*/gm;
    expect(readFileSync(join(cwd, 'jmeter.log'), 'utf8').match(complaints)).toBeNull();
    return readFileSync(join(cwd, 'results.jtl'), 'utf8').split(',false,').length - 1;
  });
});

test("a plan still replays after JMeter's panels have shown and saved each element", async () => {
  const site = tokenSite();
  const [shop, other] = [await serve(site.answer), await serve()];
  const awkward = awkwardRequests(`http://localhost:${other.port}`).map((each) => ({ ...each, startedAt: 5000 }));
  const options = { variables: new Map([['server', '127.0.0.1']]), maxThinkTimeMs: 1 };
  const plan = build([...recordedSession(`http://127.0.0.1:${shop.port}`), ...awkward], options);
  const file = saved(plan);
  const java = [QUICK_START, '-Djava.awt.headless=true', '-cp', `${home}/lib/*:${home}/lib/ext/*`];
  await execute('java', [...java, join(import.meta.dirname, 'OpenInGui.java'), home, file], { cwd: scratchFolder() });
  const resaved = readFileSync(file, 'utf8');
  expect(resaved).not.toBe(plan.jmx);
  const { samples } = await runPlan(resaved, { files: Object.fromEntries(plan.files) });
  expect(samples.filter(({ success }) => !success)).toEqual([]);
  expect([site.faults, site.finished, other.requests.length]).toEqual([[], 1, awkward.length]);
});

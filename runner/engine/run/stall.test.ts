import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { Summary } from '../../../results/figures/summary.ts';
import { httpRequest } from '../../../test/support/http-jmx.ts';
import { element, plan, threadGroup } from '../../../test/support/jmx.ts';
import { servePort } from '../../../test/support/listen.ts';
import { runPlan } from '../../../test/support/run-plan.ts';
import {
  arrivalsGroup,
  constantThroughput,
  lasting,
  openModelGroup,
  preciseThroughput,
  shapingTimer,
} from '../../../test/support/shape-jmx.ts';

/** From its 20th request on, it answers nothing for 5 seconds. */
async function stallingTarget() {
  let requests = 0;
  let stall = Promise.resolve();
  const port = await servePort(async (_, response) => {
    if (++requests === 20) stall = sleep(5000);
    await stall;
    response.end('ok');
  });
  return httpRequest('Home', { domain: '127.0.0.1', port, path: '/' });
}

const closedLoop = (...children) => threadGroup({ ...lasting(8), users: 2 }, ...children);
const inTransaction = (request) => element('TransactionController', 'Visit', {}, request);

// Each asks for 100 requests a second over 8 seconds.
const GROUPS = {
  'a pace for each user': (request) => closedLoop(constantThroughput(3000), request),
  'a shared pace': (request) => closedLoop(constantThroughput(6000, 4), request),
  'precise throughput': (request) => closedLoop(preciseThroughput(100), request),
  'a shaping timer': (request) => closedLoop(shapingTimer([[100, 100, 8]]), request),
  'limited arrivals': (request) => arrivalsGroup({ TargetLevel: 100, Hold: 8, ConcurrencyLimit: 2 }, request),
  'an open model': (request) => openModelGroup('rate(100/s) even_arrivals(8 s) pause(1 s)', request),
};

test('a stall of 5 seconds shows in the corrected p99, however the load is paced', { timeout: 60_000 }, async () => {
  const runs = Object.entries(GROUPS).map(async ([name, group]) => {
    const { samples } = await runPlan(plan(group(inTransaction(await stallingTarget()))));
    const summary = new Summary();
    for (const sample of samples) summary.add(sample);
    return { name, summary };
  });
  for (const { name, summary } of await Promise.all(runs)) {
    for (const { corrected } of [summary.total.figures(), ...summary.labelFigures()]) {
      expect(corrected.p99, name).toBeGreaterThan(4500);
      // Every request that was asked for counts once, sent or not.
      expect(corrected.samples, name).toBeGreaterThan(600);
      expect(corrected.samples, name).toBeLessThan(830);
    }
    // The plain figures of a closed loop have only one slow sample for each user.
    if (name !== 'an open model') expect(summary.total.percentile(90), name).toBeLessThan(4500);
  }
});

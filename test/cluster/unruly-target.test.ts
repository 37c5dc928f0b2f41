import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { BODY_READER, httpRequest } from '../support/http-jmx.ts';
import { loadTest, plan, test } from './support/harness.ts';
import { startScriptPod } from './support/script-pod.ts';

const USERS = 6;
const LOOPS = 2;
const EACH = USERS * LOOPS;
/** JMeter follows 20 redirects after the first request. */
const HOPS = 21;

test('an unruly target fails samples, and a runner with little memory outlives it', async ({ namespace }) => {
  const script = readFileSync(new URL('support/unruly-server.mjs', import.meta.url), 'utf8');
  const target = await startScriptPod(namespace, 'unruly', script, 8080);
  const get = (name, fields = {}) => httpRequest(name, { domain: target.ip, port: 8080, path: `/${name}`, ...fields });
  const impatient = { response_timeout: 2000 };
  const kinds = ['reset', 'drip', 'loop', 'endless', 'bomb', 'fine'].map((name) => get(name));
  const inline = plan(BODY_READER, get('hang', impatient), get('stall', impatient), ...kinds);
  const runner = { resources: { requests: { cpu: '10m', memory: '64Mi' }, limits: { memory: '256Mi' } } };
  await namespace.apply(loadTest('unruly', { plan: { inline }, properties: { users: USERS, loops: LOOPS }, runner }));

  const status = await namespace.finalStatus('unruly');
  expect(status).toMatchObject({ phase: 'Passed', runners: { finished: 1, lost: 0 } });
  const counted = await target.ask();
  const figures = Object.fromEntries(status.labels.map(({ label, samples, errors }) => [label, { samples, errors }]));
  for (const name of ['hang', 'stall', 'reset', 'endless', 'bomb', 'drip', 'fine']) {
    const errors = name === 'drip' || name === 'fine' ? 0 : EACH;
    expect({ ...figures[name], asked: counted[`/${name}`] }, name).toEqual({ samples: EACH, errors, asked: EACH });
  }
  expect({ ...figures.loop, asked: counted['/loop'] }).toEqual({ samples: EACH, errors: EACH, asked: EACH * HOPS });
});

import { expect, test } from 'vitest';
import { workspace } from '../cli/support/harness.ts';
import { jmeterHome } from '../support/jmeter-home.ts';

test("JMeter's samples are the requests that the server had", async () => {
  const space = workspace({}, { JMETER_HOME: jmeterHome(), HEAP: '-Xmx256m' });
  const { code, stdout, stderr } = await space.kubemeter('calibrate', '--engine', 'JMeter', '--seconds', '1', '--json');
  expect(code, stderr).toBe(0);
  const { engine, javaTest, http } = JSON.parse(stdout);
  expect(engine).toBe('JMeter');
  expect(javaTest.measuredSamples).toBeGreaterThan(0);
  expect(http.serverRequests).toBe(http.samples);
});

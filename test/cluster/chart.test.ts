import { expect, test } from 'vitest';
import { rendered } from './support/chart.ts';

test('with TLS the chart renders the same every time, and holds no Secret', async () => {
  const objects = await rendered('tls.enabled=true');
  expect(await rendered('tls.enabled=true')).toEqual(objects);
  expect(objects.map((object) => object?.kind)).not.toContain('Secret');
});

test('an empty list of peers admits nobody, and a cluster-wide operator admits the runners of all namespaces', async () => {
  const objects = await rendered('networkPolicy.enabled=true', 'networkPolicy.metricsFrom=null');
  const [policy, ...others] = objects.filter((object) => object?.kind === 'NetworkPolicy');
  expect(others).toEqual([]);
  const from = (component) => ({ matchLabels: expect.objectContaining({ 'app.kubernetes.io/component': component }) });
  expect(policy.spec.ingress).toEqual([
    { ports: [{ port: 8080 }], from: [{ namespaceSelector: {}, podSelector: from('runner') }] },
    { from: [{ podSelector: from('operator') }] },
  ]);
});

test.for([
  ['tls.existingSecret=own', 'set tls.enabled to true'],
  ['caps.duration=2 hours', 'duration'],
  ['networkPolicy.enabled=true,networkPolicy.runnerEgress[0].ports[0].port=80', 'set networkPolicy.runnerNamespaces'],
])('%s is refused, since it would have no effect', async ([setting, remedy]) => {
  await expect(rendered(setting)).rejects.toMatchObject({ stderr: expect.stringContaining(remedy) });
});

import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { parse } from 'yaml';
import { element } from '../support/jmx.ts';
import { rendered } from './support/chart.ts';
import { eventually, loadTest, operator, plan, request, test } from './support/harness.ts';
import { promtool, startPrometheus } from './support/prometheus.ts';

const ALERTS = 'charts/kubemeter/alerts.yaml';

/** Each variable and each query of the dashboards in the chart's ConfigMaps that gives nothing. */
async function emptyQueries(prometheus, variables, since) {
  const dashboards = (await rendered())
    .filter((object) => object?.metadata.labels.grafana_dashboard === '1')
    .flatMap(({ data }) => Object.values(data).map((text) => JSON.parse(text)));
  expect(dashboards).toHaveLength(2);
  const filled = (query) => query.replace(/\$(\w+)/g, (_, name) => variables[name]);
  const empty = [];
  for (const { templating, panels } of dashboards) {
    for (const { name, query } of templating.list.filter(({ type }) => type === 'query')) {
      const [, match, label] = /^label_values\((.+), (\w+)\)$/.exec(filled(query));
      if (!(await prometheus.labelValues(label, match)).includes(variables[name])) empty.push(query);
    }
    for (const { expr, instant } of panels.flatMap(({ targets = [] }) => targets)) {
      if ((await prometheus.numbers(filled(expr), instant ? undefined : since)).length === 0) empty.push(expr);
    }
  }
  return empty;
}

test('Prometheus scrapes a run to its last sample, and fills the dashboards', async ({ namespace, target }) => {
  const since = Date.now();
  const prometheus = await startPrometheus(namespace.name);
  const pause = element('ConstantTimer', 'Pause', { 'ConstantTimer.delay': 50 });
  const spec = {
    plan: { inline: plan(request('Home'), request('Item "${__counter(FALSE)}"'), pause) },
    thresholds: [{ expect: 'p95 < 60s' }],
    replicas: 2,
    runner: { resources: { requests: { cpu: '10m', memory: '64Mi' }, limits: { cpu: '1' } } },
  };
  await namespace.apply(loadTest('shop', spec));
  const first = await namespace.finalStatus('shop');
  expect(first.warnings).toBeUndefined();

  await namespace.apply(loadTest('shop', { ...spec, properties: { users: 4, loops: 6000 } }));
  const run = `test_namespace="${namespace.name}",load_test="shop",run="shop-2"`;
  await eventually(async () => {
    const overflowing = `rate(kubemeter_samples_total{${run},label="(other)"}[1m]) > 0`;
    expect(await prometheus.numbers(overflowing)).toHaveLength(2);
  });
  await namespace.kubectl('annotate', 'ltr/shop-2', 'kubemeter.dev/stop=true');
  const status = await namespace.finalStatus('shop');
  expect(status).toMatchObject({ run: 'shop-2', warnings: [expect.stringContaining('more than 200 labels')] });
  expect(await target.requests()).toHaveLength(first.summary.samples + status.summary.samples);

  await eventually(async () => {
    for (const name of ['samples_total', 'responses_total', 'sample_duration_seconds_count']) {
      const total = `sum(max_over_time(kubemeter_${name}{${run}}[1h]))`;
      expect(await prometheus.numbers(total), name).toEqual([status.summary.samples]);
    }
    const ended = `max(kubemeter_run_samples{${run}} and kubemeter_run_latest)`;
    expect(await prometheus.numbers(ended)).toEqual([status.summary.samples]);
    const pods = await namespace.runnerPods('shop');
    expect(pods.filter((pod) => pod.status.phase !== 'Succeeded')).toEqual([]);
  });
  // Prometheus renames a label that clashes with one of its target's.
  expect(await prometheus.labelValues('__name__', '{exported_namespace!=""}')).toEqual([]);

  const selection = { namespace: namespace.name, load_test: 'shop', run: 'shop-2', reference: 'shop-1', label: 'Home' };
  expect(await emptyQueries(prometheus, { ...selection, __range: '1h', __rate_interval: '20s' }, since)).toEqual([]);
  await promtool(['check', 'metrics'], await operator.metrics());
});

test('promtool passes the alert rules and their cases', async () => {
  expect(await promtool(['check', 'rules', ALERTS])).toContain('SUCCESS');
  expect(await promtool(['test', 'rules', 'test/cluster/support/alert-cases.yaml'])).toContain('SUCCESS');
});

test('monitors take the place of annotations, and the PrometheusRule holds the rules', async () => {
  const monitors = ['podMonitor', 'serviceMonitor', 'prometheusRule'].map((name) => `metrics.${name}.enabled=true`);
  const objects = await rendered(...monitors, 'watchNamespaces={shop}', 'metrics.podMonitor.labels.release=own');
  const of = (kind) => objects.find((object) => object?.kind === kind);
  expect(JSON.stringify(of('Deployment'))).not.toContain('prometheus.io');
  expect(of('PrometheusRule').spec).toEqual(parse(readFileSync(ALERTS, 'utf8')));
  expect(of('Service').metadata.labels).toMatchObject(of('ServiceMonitor').spec.selector.matchLabels);
  expect(of('PodMonitor')).toMatchObject({
    metadata: { labels: { release: 'own' } },
    spec: { namespaceSelector: { matchNames: ['shop'] }, podMetricsEndpoints: [{ port: 'metrics' }] },
  });
});

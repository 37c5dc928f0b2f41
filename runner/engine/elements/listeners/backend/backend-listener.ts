import { messageOf } from '../../../../../common/errors.ts';
import type { ElementContext } from '../../../compile/element-context.ts';
import type { ListenerDefinition } from '../../../element.ts';
import type { TestRun } from '../../../run/test-run.ts';
import type { BackendClient, ClientFactory } from './client.ts';
import { graphiteClient } from './graphite.ts';
import { influxClient, rawInfluxClient } from './influx.ts';

const PACKAGE = 'org.apache.jmeter.visualizers.backend.';

const CLIENTS = new Map<string, ClientFactory>([
  [`${PACKAGE}influxdb.InfluxdbBackendListenerClient`, influxClient],
  [`${PACKAGE}influxdb.InfluxDBRawBackendListenerClient`, rawInfluxClient],
  [`${PACKAGE}graphite.GraphiteBackendListenerClient`, graphiteClient],
]);

const SENDERS = [
  'influxdb.HttpMetricsSender',
  'graphite.TextGraphiteMetricsSender',
  'graphite.PickleGraphiteMetricsSender',
];

/** As in JMeter, listeners of one name feed the client of the first. */
class RunningClients {
  readonly byName = new Map<string, BackendClient>();
}

/** Sends at the start and at each interval. Gives what makes the last report. A backend's fault never stops the load. */
function keepReporting(client: BackendClient, name: string, test: TestRun): () => Promise<void> {
  const inFlight = new Set<Promise<unknown>>();
  const send = (moment: 'start' | 'interval' | 'end'): void => {
    const sending: Promise<unknown> = client
      .send(moment)
      .catch((error) => test.logFailure(`"${name}" could not send its metrics: ${messageOf(error)}`))
      .finally(() => inFlight.delete(sending));
    inFlight.add(sending);
  };
  send('start');
  const timer = setInterval(send, client.intervalMs, 'interval');
  return async () => {
    clearInterval(timer);
    await Promise.all(inFlight);
    send('end');
    await Promise.all(inFlight);
  };
}

function checkParameters(context: ElementContext, rows: readonly (readonly [name: string, value: string])[]): void {
  for (const [name, value] of rows) {
    const isOwnSender = SENDERS.some((sender) => PACKAGE + sender === value.trim());
    if (name.endsWith('MetricsSender') && !isOwnSender) context.unsupported(`The metrics sender ${value}`);
  }
  const isAlone = (context.plan.properties.get('kubemeter.replicas') ?? '1') === '1';
  if (isAlone || rows.some(([, value]) => value.includes('kubemeter.runner'))) return;
  context.warn(
    'shared-series',
    `Each runner sends its own figures under the same names, and they can overwrite each other. Put \${__P(kubemeter.runner)} in a TAG_ parameter, the measurement or rootMetricsPrefix.`,
  );
}

export const backendListener: ListenerDefinition = {
  kind: 'listener',
  title: 'Backend Listener',
  tags: ['BackendListener'],
  differences: [
    "Only JMeter's own InfluxDB and Graphite clients are supported.",
    'Each report has its own connection. The raw InfluxDB client sends four times a second, not as each sample ends.',
    'Past 1,000 labels, one without a sample in an interval is forgotten, with the window of its percentiles.',
    'A listener whose address is malformed is left out with a warning.',
  ],
  compile(context) {
    const { plan, properties, node } = context;
    const create = CLIENTS.get(properties.text('classname').trim());
    if (create === undefined) {
      context.unsupported(`The Backend Listener client ${properties.text('classname')}`);
      return undefined;
    }
    const rows = properties
      .bag('arguments')
      .bags('Arguments.arguments')
      .map((row) => [row.text('Argument.name'), row.text('Argument.value')] as const);
    checkParameters(context, rows);
    const parameters = rows.map(([name, value]) => [context.template(name), context.template(value)] as const);
    const { byName } = plan.shared(RunningClients);
    let client: BackendClient | undefined;
    plan.hooks.start.push((user) => {
      client = byName.get(node.name);
      if (client !== undefined) return;
      try {
        client = create(new Map(parameters.map(([name, value]) => [name(user), value(user)])), user.test);
      } catch (error) {
        plan.log.warn(`"${node.name}" sends no metrics: ${messageOf(error)}. Correct its parameters.`);
        return;
      }
      byName.set(node.name, client);
      plan.hooks.end.push(keepReporting(client, node.name, user.test));
    });
    return { readsBody: false, onSample: (_user, result) => client?.add(result) };
  },
};

import { benchFile } from '../files.ts';
import { applyLoadTest, kubectl } from '../test-cluster.ts';
import { PROBED_COMMAND } from './probed.ts';

const PLAN_FILES = ['soak/journeys.jmx', 'workloads/accounts.csv'];
const TRANSACTION = 'Journey';

interface Status {
  readonly phase: string;
  readonly labels: { label: string; samples: number; errors: number }[];
}

/** The soak's LoadTests, and the sum of what their statuses said at the end. */
export class LoadTests {
  readonly totals = { runs: 0, requests: 0, failed: 0 };
  readonly #namespace: string;

  constructor(namespace: string) {
    this.#namespace = namespace;
    kubectl(namespace, ['create', 'configmap', 'plan', ...PLAN_FILES.map((file) => `--from-file=${benchFile(file)}`)]);
  }

  startLong(name: string, replicas: number, seconds: number): void {
    this.#start(name, replicas, { seconds, loops: -1, hold: seconds });
  }

  /** One journey for each user. */
  startShort(name: string): void {
    this.#start(name, 1, { seconds: 180, loops: 1, hold: 1 });
  }

  /** Waits for its load to begin, and gives the names of its pods. */
  runnersOf(name: string): string[] {
    this.#waitFor(name, 'jsonpath={.status.phase}=Running');
    const pods = ['pods', `--selector=kubemeter.dev/load-test=${name}`, '--output=jsonpath={.items[*].metadata.name}'];
    return kubectl(this.#namespace, ['get', ...pods]).split(' ');
  }

  /** Waits for its end, counts it and deletes it. */
  finish(name: string): void {
    this.#waitFor(name, 'condition=Complete');
    const text = kubectl(this.#namespace, ['get', `loadtest/${name}`, '--output=jsonpath={.status}']);
    const { phase, labels } = JSON.parse(text) as Status;
    if (phase !== 'Passed') throw new Error(`The LoadTest ${name} did not pass: ${text}`);
    this.totals.runs++;
    for (const { samples, errors } of labels.filter(({ label }) => label !== TRANSACTION)) {
      this.totals.requests += samples;
      this.totals.failed += errors;
    }
    kubectl(this.#namespace, ['delete', `loadtest/${name}`, '--wait=false']);
  }

  #start(name: string, replicas: number, properties: { seconds: number; loops: number; hold: number }): void {
    applyLoadTest(this.#namespace, name, {
      replicas,
      plan: { configMap: { name: 'plan' } },
      properties,
      thresholds: [{ expect: 'errorRate < 50%' }],
      timeout: `${properties.seconds + 600}s`,
      podTemplate: { spec: { containers: [{ name: 'runner', command: PROBED_COMMAND }] } },
    });
  }

  #waitFor(name: string, state: string): void {
    kubectl(this.#namespace, ['wait', `loadtest/${name}`, `--for=${state}`, '--timeout=4m']);
  }
}

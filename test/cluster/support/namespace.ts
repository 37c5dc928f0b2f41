import { randomBytes } from 'node:crypto';
import { expect } from 'vitest';
import { signalContainer } from './faults.ts';
import { eventually, kubectl } from './kubectl.ts';
import { operator } from './operator.ts';

/** One test's own namespace. It admits only pods that meet the restricted Pod Security profile. */
export class Namespace {
  readonly name = `test-${randomBytes(4).toString('hex')}`;

  async create() {
    const labels = { 'pod-security.kubernetes.io/enforce': 'restricted' };
    await this.apply({ apiVersion: 'v1', kind: 'Namespace', metadata: { name: this.name, labels } });
    await eventually(() => this.get('serviceaccount/default'));
  }

  async remove() {
    await kubectl(['delete', 'namespace', this.name, '--wait=false']);
  }

  kubectl(...args: string[]) {
    return kubectl(['--namespace', this.name, ...args]);
  }

  apply(...items: object[]) {
    const manifests = items.map((item) => JSON.stringify(item)).join('\n');
    return kubectl(['--namespace', this.name, 'apply', '--filename=-'], manifests);
  }

  async get(...what: string[]) {
    return JSON.parse(await this.kubectl('get', ...what, '--output=json'));
  }

  async list(...what: string[]) {
    return (await this.get(...what)).items;
  }

  async names(...what: string[]) {
    return (await this.list(...what)).map((item) => item.metadata.name);
  }

  runnerPods(loadTest: string) {
    return this.list('pods', `--selector=kubemeter.dev/load-test=${loadTest}`);
  }

  /** SIGKILL for a pod's first or named container. */
  kill(pod: string, container?: string) {
    return signalContainer('KILL', this.name, pod, container);
  }

  /** Through the Eviction API, as a drain does. */
  evict(name: string) {
    const eviction = { apiVersion: 'policy/v1', kind: 'Eviction', metadata: { name, namespace: this.name } };
    const path = `/api/v1/namespaces/${this.name}/pods/${name}/eviction`;
    return kubectl(['create', '--raw', path, '--filename=-'], JSON.stringify(eviction));
  }

  /** GETs a path of `pods/NAME:PORT` or `services/NAME:PORT` through the API server. */
  proxy(resource: string, path: string) {
    return kubectl(['get', '--raw', `/api/v1/namespaces/${this.name}/${resource}/proxy${path}`]);
  }

  /** Waits until a LoadTest's status, for its current spec, passes a check. A run that has ended gets no more tries. */
  async statusWhen(loadTest: string, check: (status) => void) {
    const status = await eventually(async () => {
      const { metadata, status } = await this.get(`loadtest/${loadTest}`);
      expect(status?.observedGeneration).toBe(metadata.generation);
      if (!isComplete(status)) check(status);
      return status;
    });
    check(status);
    return status;
  }

  /** Waits for the run to end, however it ends. */
  finalStatus(loadTest: string) {
    return this.statusWhen(loadTest, (status) => expect(isComplete(status), JSON.stringify(status)).toBe(true));
  }

  /** What someone would look at first after a failure. */
  async diagnostics() {
    const statuses = '--output=jsonpath={range .items[*]}{.metadata.name}: {.status}{"\\n"}{end}';
    const sections = await Promise.allSettled([
      this.kubectl('get', 'loadtests,loadtestruns', statuses),
      this.kubectl('get', 'pods', '--output=wide'),
      this.kubectl('events'),
      this.kubectl('logs', '--selector=kubemeter.dev/run', '--all-containers', '--prefix', '--ignore-errors'),
      operator.logs().then((logs) =>
        logs
          .split('\n')
          .filter((line) => line.includes(this.name))
          .slice(-30)
          .join('\n'),
      ),
    ]);
    return sections.map((section) => (section.status === 'fulfilled' ? section.value : section.reason)).join('\n');
  }
}

export function condition(status, type: string) {
  return status.conditions?.find((candidate) => candidate.type === type);
}

function isComplete(status) {
  return condition(status, 'Complete')?.status === 'True';
}

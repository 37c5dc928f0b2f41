import { signalContainer } from './faults.ts';
import { forwardPort, kubectl, output } from './kubectl.ts';

/** The Helm release that `cluster deploy` installs: its namespace, Deployment and Service all have this name. */
const release = 'kubemeter';

const inRelease = (...args: string[]) => kubectl(['--namespace', release, ...args]);

const podNames = async () =>
  (await inRelease('get', 'pods', '--selector=app.kubernetes.io/component=operator', '--output=name'))
    .split('\n')
    .filter(Boolean)
    .map((line) => line.replace('pod/', ''));

export const operator = {
  podNames,

  /** SIGKILL for one pod of the operator, or for all. The kubelet then starts the container again. */
  async kill(pod?: string) {
    for (const name of pod ? [pod] : await podNames()) await signalContainer('KILL', release, name);
  },

  /** Kills the operator outright, keeps it away until `meanwhile` is done, and waits for a new one. */
  async away<Value>(meanwhile: () => Promise<Value>) {
    const replicas = await inRelease('get', 'deployment', release, '--output=jsonpath={.spec.replicas}');
    const pods = await podNames();
    try {
      // Frozen first, so that it never acts on the SIGTERM that scaling down sends.
      for (const pod of pods) await signalContainer('STOP', release, pod);
      await inRelease('scale', `deployment/${release}`, '--replicas=0');
      for (const pod of pods) await signalContainer('KILL', release, pod);
      return await meanwhile();
    } finally {
      await inRelease('wait', '--for=delete', '--timeout=3m', ...pods.map((pod) => `pod/${pod}`));
      await inRelease('scale', `deployment/${release}`, `--replicas=${replicas}`);
      await inRelease('rollout', 'status', `deployment/${release}`, '--timeout=3m');
    }
  },

  image: () => inRelease('get', 'deployment', release, '--output=jsonpath={.spec.template.spec.containers[0].image}'),

  logs: () => inRelease('logs', `deployment/${release}`, '--tail=2000'),

  metrics: () => kubectl(['get', '--raw', `/api/v1/namespaces/${release}/services/${release}:9090/proxy/metrics`]),

  /** Gives a `fetch` for the operator's paths, and for the links in a run's status. */
  async connect() {
    const origin = await forwardPort(release, `service/${release}`, 8080);
    return (link: string, init?: RequestInit) => fetch(origin + new URL(link, origin).pathname, init);
  },

  async restart() {
    await inRelease('rollout', 'restart', `deployment/${release}`);
    await inRelease('rollout', 'status', `deployment/${release}`, '--timeout=3m');
  },

  /** Runs the operator with a strategic merge patch of its pod's spec, until `meanwhile` is done. */
  async patched<Value>(spec: object, meanwhile: () => Promise<Value>) {
    await inRelease('patch', `deployment/${release}`, `--patch=${JSON.stringify({ spec: { template: { spec } } })}`);
    try {
      await inRelease('rollout', 'status', `deployment/${release}`, '--timeout=3m');
      return await meanwhile();
    } finally {
      await inRelease('rollout', 'undo', `deployment/${release}`);
      await inRelease('rollout', 'status', `deployment/${release}`, '--timeout=3m');
    }
  },

  /** Upgrades as the manual says, with a changed value that replaces the operator's pod. */
  async upgrade(setting: string) {
    await kubectl(['apply', '--server-side', '--force-conflicts', '--filename=charts/kubemeter/crds']);
    const options = ['--namespace', release, '--reuse-values', '--set', setting, '--wait', '--timeout=3m'];
    await output('helm', ['upgrade', release, 'charts/kubemeter', ...options]);
  },

  /** Whether the operator's ServiceAccount may do something, such as `['get', 'secrets']`, in all namespaces. */
  async may(...action: string[]) {
    const path = '--output=jsonpath={.spec.template.spec.serviceAccountName}';
    const account = `system:serviceaccount:${release}:${await inRelease('get', 'deployment', release, path)}`;
    const answer = await kubectl(['auth', 'can-i', ...action, '--all-namespaces', '--as', account]).catch((error) => {
      if (error.stdout?.startsWith('no')) return error.stdout;
      throw error;
    });
    return answer.startsWith('yes');
  },
};

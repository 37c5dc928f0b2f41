import { spawn } from 'node:child_process';
import { expect, onTestFinished } from 'vitest';
import { eventually, kubectl, output } from './kubectl.ts';
import type { Namespace } from './namespace.ts';
import { operator } from './operator.ts';

const ROLES = '--filename=charts/kubemeter/namespaced-roles.yaml';

/** Until the test ends, the suite's operator serves only its own namespace, and lends the built-in roles nothing. */
export async function confineOperator() {
  onTestFinished(async () => {
    await output('helm', ['rollback', 'kubemeter', '--namespace=kubemeter', '--wait', '--timeout=3m']);
  });
  await operator.upgrade('watchNamespaces={kubemeter},aggregateRoles=false');
}

/** A namespaced install as docs/security.md has it. `helm` acts as a user who is the namespace's admin and no more. */
export async function teamInstall(namespace: Namespace) {
  const binding = `kubemeter:${namespace.name}:kubemeter`;
  onTestFinished(async () => {
    await kubectl(['delete', ROLES]);
    await kubectl(['delete', 'clusterrolebinding', binding, '--ignore-not-found']);
  });
  await kubectl(['apply', ROLES]);
  await namespace.kubectl('create', 'rolebinding', 'ann', '--clusterrole=admin', '--user=ann');
  await eventually(() => namespace.kubectl('auth', 'can-i', 'update', 'loadtests', '--subresource=status', '--as=ann'));
  const [repository, tag] = (await operator.image()).split(':');
  const account = `--serviceaccount=${namespace.name}:kubemeter`;
  return {
    grantTokenReview: () =>
      kubectl(['create', 'clusterrolebinding', binding, '--clusterrole=kubemeter-token-reviewer', account]),

    async helm(values: object) {
      const options = ['--namespace', namespace.name, '--kube-as-user=ann', '--skip-crds', '--values=-'];
      const all = JSON.stringify({ namespaced: true, image: { repository, tag }, ...values });
      await output('helm', ['upgrade', '--install', 'kubemeter', 'charts/kubemeter', ...options], all);
    },

    ready: () => namespace.kubectl('rollout', 'status', 'deployment/kubemeter', '--timeout=3m'),
  };
}

/** Until the test ends. On kind there is nothing to start. */
export function enforceNetworkPolicies() {
  if (!process.env.KUBEMETER_POLICY_ENFORCER) return;
  const enforcer = spawn(process.env.KUBEMETER_POLICY_ENFORCER, { stdio: ['ignore', 'ignore', 'pipe'] });
  let log = '';
  enforcer.stderr.on('data', (text) => {
    log = (log + text).slice(-4000);
  });
  onTestFinished(() => expect(enforcer.kill(), `the enforcer ended early: ${log}`).toBe(true));
}

/** The addresses that the API server's proxy may come from: its own, and the node's on the pod network. */
export async function apiServerPeers() {
  const read = (...what: string[]) => kubectl(['get', '--namespace=default', ...what]);
  const own = await read('endpointslice/kubernetes', '--output=jsonpath={.endpoints[0].addresses[0]}');
  return [own, '10.244.0.1'].map((address) => ({ ipBlock: { cidr: `${address}/32` } }));
}

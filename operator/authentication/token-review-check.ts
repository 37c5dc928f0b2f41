import { InputError } from '../../common/errors.ts';
import type { KubeApi } from '../kube/api.ts';
import { hasStatus } from '../kube/connection.ts';
import { TOKEN_AUDIENCE } from '../run/runner-inputs.ts';

/** A namespaced install gets this right apart from the chart. Without it, every run would wait out its start. */
export async function checkTokenReview(api: Pick<KubeApi, 'podOfToken'>): Promise<void> {
  try {
    await api.podOfToken('none', TOKEN_AUDIENCE);
  } catch (error) {
    // Any other fault may pass.
    if (!hasStatus(error, 403)) return;
    const account = /system:serviceaccount:([\w.:-]+)/.exec(error.message)?.[1] ?? 'NAMESPACE:NAME';
    const grant = `kubectl create clusterrolebinding kubemeter:${account} --clusterrole=kubemeter-token-reviewer --serviceaccount=${account}`;
    const remedy = `A cluster's administrator must apply the chart's namespaced-roles.yaml and run: ${grant}`;
    throw new InputError('token-review-forbidden', `the operator may not check runners' tokens. ${remedy}`);
  }
}

import { createHash } from 'node:crypto';
import { controllerOf } from '../../crds/object.ts';
import { hasEnded } from '../../crds/status.ts';
import type { Authenticator } from '../coordinator/authenticator.ts';
import { runIsOver } from '../coordinator/http.ts';
import type { KubeApi } from '../kube/api.ts';
import { childName, runId } from '../naming.ts';
import type { ClusterView } from '../reconcile/cluster-view.ts';
import { TOKEN_AUDIENCE } from '../run/runner-inputs.ts';
import { expiryOf } from './lasting-reviews.ts';

const REVIEW_LIFETIME_MS = 60_000;

type BoundPod = NonNullable<Awaited<ReturnType<KubeApi['podOfToken']>>>;

/** Accepts a token only if it is bound to the very pod that the operator made for the runner that it claims to be. */
export function podAuthenticator(api: Pick<KubeApi, 'podOfToken'>, view: ClusterView): Authenticator {
  const reviewed = new Map<string, BoundPod>();

  async function review(token: string): Promise<BoundPod | undefined> {
    const key = createHash('sha256').update(token).digest('base64');
    if (reviewed.has(key)) return reviewed.get(key);
    const bound = await api.podOfToken(token, TOKEN_AUDIENCE);
    const lifetime = bound ? Math.min(REVIEW_LIFETIME_MS, expiryOf(token) - Date.now()) : 0;
    if (bound && lifetime > 0) {
      reviewed.set(key, bound);
      setTimeout(() => reviewed.delete(key), lifetime).unref();
    }
    return bound;
  }

  return async (token, claimed) => {
    const bound = await review(token);
    const pod = bound && view.pods.get(bound);
    if (!bound || pod?.metadata.uid !== bound.uid) return false;
    const owner = controllerOf(pod);
    const run = owner && view.runs.get({ namespace: bound.namespace, name: owner.name });
    // Its run was deleted. Told so, the runner ends at once; a refused token it would try again.
    if (owner && view.isFilled && run?.metadata.uid !== owner.uid) throw runIsOver();
    if (!run || runId(run) !== claimed.run || bound.name !== childName(run, claimed.runner)) return false;
    // The store cannot tell, if it was the cause of the ending.
    if (hasEnded(run.status?.phase)) throw runIsOver();
    return true;
  };
}

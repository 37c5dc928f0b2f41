import { createHash } from 'node:crypto';
import type { KubeApi } from './kube/api.ts';
import { isOutage } from './kube/connection.ts';

/** As long as a runner's token lasts. */
const LONGEST_MS = 3_600_000;

type Reviewer = Pick<KubeApi, 'podOfToken'>;
type Review = Awaited<ReturnType<Reviewer['podOfToken']>>;

/** While the API server cannot answer, its last word on a token stands, until that token expires. */
export function lastingReviews(api: Reviewer): Reviewer {
  const accepted = new Map<string, { review: Review; timer: NodeJS.Timeout }>();
  return {
    async podOfToken(token, audience): Promise<Review> {
      const key = createHash('sha256').update(`${audience} ${token}`).digest('base64');
      let review: Review;
      try {
        review = await api.podOfToken(token, audience);
      } catch (error) {
        const earlier = accepted.get(key);
        if (earlier && isOutage(error)) return earlier.review;
        throw error;
      }
      clearTimeout(accepted.get(key)?.timer);
      accepted.delete(key);
      if (review) accepted.set(key, { review, timer: setTimeout(() => accepted.delete(key), lifeMs(token)).unref() });
      return review;
    },
  };
}

/** The claims can be trusted, since the server has just checked their signature. */
function lifeMs(token: string): number {
  try {
    const { exp = 0 } = JSON.parse(Buffer.from(token.split('.')[1] ?? '', 'base64url').toString()) as { exp?: number };
    return Math.min(Math.max(0, exp * 1000 - Date.now()), LONGEST_MS);
  } catch {
    return 0;
  }
}

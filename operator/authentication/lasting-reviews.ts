import { createHash } from 'node:crypto';
import type { KubeApi } from '../kube/api.ts';
import { isOutage } from '../kube/connection.ts';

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

function lifeMs(token: string): number {
  return Math.min(Math.max(0, expiryOf(token) - Date.now()), LONGEST_MS);
}

/** Of a token that the API server has vouched for; 0 if it names none. */
export function expiryOf(token: string): number {
  const claims = Buffer.from(token.split('.')[1] ?? '', 'base64url').toString();
  return Number(/"exp":\s*(\d+)/.exec(claims)?.[1] ?? 0) * 1000;
}

import { expect, onTestFinished, test, vi } from 'vitest';
import { ApiError } from '../kube/connection.ts';
import { lastingReviews } from './lasting-reviews.ts';

const pod = { namespace: 'shop', name: 'a-1-0', uid: 'u' };
const down = new Error('connect ECONNREFUSED');

/** A token with ten minutes left, which the server has accepted once. */
async function accepted() {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const token = `h.${Buffer.from(JSON.stringify({ exp: Date.now() / 1000 + 600 })).toString('base64url')}.s`;
  const server = vi.fn().mockResolvedValueOnce(pod).mockRejectedValue(down);
  const reviews = lastingReviews({ podOfToken: server });
  const review = (other = token, audience = 'runner') => reviews.podOfToken(other, audience);
  await review();
  return { server, review, token };
}

test('an accepted token outlasts an outage of the API server, but not its own expiry', async () => {
  const { server, review } = await accepted();
  vi.advanceTimersByTime(599_000);
  expect(await review()).toEqual(pod);
  server.mockRejectedValueOnce(new ApiError(503, 'starting'));
  expect(await review()).toEqual(pod);
  vi.advanceTimersByTime(2000);
  await expect(review()).rejects.toBe(down);
});

test('an outage lets in no other token or audience, and none that was refused since', async () => {
  const { server, review, token } = await accepted();
  await expect(review(`${token}x`)).rejects.toBe(down);
  await expect(review(token, 'other')).rejects.toBe(down);
  server.mockRejectedValueOnce(new ApiError(403, 'forbidden'));
  await expect(review()).rejects.toThrow('forbidden');
  server.mockResolvedValueOnce(undefined);
  expect(await review()).toBeUndefined();
  await expect(review()).rejects.toBe(down);
});

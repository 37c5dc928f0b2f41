import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { childName, runId } from '../naming.ts';
import { ClusterView } from '../reconcile/cluster-view.ts';
import { controlledBy, object, resource } from '../testing/objects.ts';
import { podAuthenticator } from './pod-authenticator.ts';

beforeEach(() => void vi.useFakeTimers({ now: 0 }));
afterEach(() => void vi.useRealTimers());

/** The API server issues no token for less than ten minutes, so a stand-in judges these by the fake clock. */
function runnerWithToken(exp) {
  const run = resource('shop-1');
  const pod = object(childName(run, 0), controlledBy('LoadTestRun', run));
  const view = new ClusterView();
  view.runs.feed(undefined).onList([run]);
  view.pods.feed(undefined).onList([pod]);
  const podOfToken = vi.fn(async () => (Date.now() < exp * 1000 ? pod.metadata : undefined));
  const authenticate = podAuthenticator({ podOfToken }, view);
  const token = `head.${Buffer.from(JSON.stringify({ exp })).toString('base64url')}.signature`;
  return { podOfToken, view, isLetIn: () => authenticate(token, { run: runId(run), runner: 0 }) };
}

test('a token that was let in is refused once it has expired', async () => {
  const { isLetIn, podOfToken } = runnerWithToken(10);
  expect(await isLetIn()).toBe(true);
  vi.advanceTimersByTime(9_999);
  expect(await isLetIn()).toBe(true);
  expect(podOfToken).toHaveBeenCalledOnce();
  vi.advanceTimersByTime(1);
  expect(await isLetIn()).toBe(false);
});

test('a token that was let in is refused once its pod is gone', async () => {
  const { isLetIn, view } = runnerWithToken(3600);
  expect(await isLetIn()).toBe(true);
  view.pods.feed(undefined).onList([]);
  expect(await isLetIn()).toBe(false);
});

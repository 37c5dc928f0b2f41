import { expect, onTestFinished, test, vi } from 'vitest';
import { DEFAULT_OPTIONS } from '../../authoring/plan/options.ts';
import { Commentary } from './commentary.ts';

function afterSilence(...events) {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const warned = [];
  const state = { stdout: { write() {} }, stderr: { write: (text) => warned.push(text) } };
  const authority = { certificateFile: 'ca.crt', publicKeyHash: 'hash', expires: new Date() };
  const commentary = new Commentary(state, authority, DEFAULT_OPTIONS);
  commentary.begin('http://127.0.0.1:8888', 'plan.jmx');
  for (const event of events) commentary.tell(event);
  vi.runAllTimers();
  return warned.join('');
}

const origin = 'https://shop.test';
const answered = (leftOut, url = origin) => ({ kind: 'answered', exchange: { method: 'GET', url }, leftOut });

test("silence is explained while recording, and a browser's own requests do not break it", () => {
  expect(afterSilence(answered('background'))).toMatch(/<-loopback>.*allow_hijacking_localhost.*--noproxy/s);
  expect(afterSilence({ kind: 'rejected', origin, sign: 'unknown_ca' })).toMatch(/--cacert.*<-loopback>/s);
  expect(afterSilence(answered('static', 'http://localhost/a.png'))).toBe('');
});

test('a connection that is left unused casts doubt on the certificate only if no request came', () => {
  expect(afterSilence({ kind: 'unused', origin })).toContain('may have rejected');
  expect(afterSilence({ kind: 'unused', origin }, answered())).toBe('');
});

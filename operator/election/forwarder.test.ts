import { once } from 'node:events';
import { createServer } from 'node:http';
import { fetch } from 'undici';
import { expect, onTestFinished, test } from 'vitest';
import { Forwarder } from './forwarder.ts';

test('passes requests to the leader, and lets none hang when there is none or it has changed', async () => {
  const server = createServer((request, response) => request.url === '/echo' && request.pipe(response));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  const leader = { host: undefined, port: server.address().port };
  const forwarder = new Forwarder(() => leader);
  const origin = `http://127.0.0.1:${await forwarder.listen(0, '127.0.0.1')}`;
  onTestFinished(() => forwarder.close());

  await expect(fetch(`${origin}/echo`)).rejects.toThrow();
  leader.host = '127.0.0.1';
  const body = 'x'.repeat(1_000_000);
  expect(await (await fetch(`${origin}/echo`, { method: 'PUT', body })).text()).toBe(body);
  const held = fetch(`${origin}/held`);
  await once(server, 'request');
  forwarder.dropConnections();
  await expect(held).rejects.toThrow();
});

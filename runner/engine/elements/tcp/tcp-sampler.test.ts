import { createServer } from 'node:net';
import { Readable } from 'node:stream';
import { expect, onTestFinished, test } from 'vitest';
import { listenOnLoopback } from '../../../../common/listen.ts';
import { element } from '../../../../test/support/jmx.ts';
import { runGroup } from '../../../../test/support/run-plan.ts';
import { PROCESS_BUDGET } from '../http/transport/body-budget.ts';
import { MAX_ORIGINS } from '../http/transport/user-connections.ts';

async function serveTcp(onConnection) {
  const server = createServer((socket) => onConnection(socket.on('error', () => {})));
  onTestFinished(() => void server.close());
  return listenOnLoopback(server);
}

function tcp(port, fields = {}) {
  const all = Object.entries({ server: '127.0.0.1', port, request: '3b', EolByte: 59, ...fields });
  return element('TCPSampler', 'Ask', Object.fromEntries(all.map(([name, value]) => [`TCPSampler.${name}`, value])));
}

test.each(['TCPClientImpl', 'BinaryTCPClientImpl'])(
  'a long response fails its sample of %s past the limit, and the user goes on',
  async (classname) => {
    const mebibytes = Array(160).fill(Buffer.alloc(1024 * 1024, 'a'));
    const flood = await serveTcp((socket) => Readable.from(mebibytes).pipe(socket));
    const polite = await serveTcp((socket) => socket.write('ok;'));
    const { samples } = await runGroup({}, tcp(flood, { classname }), tcp(polite));
    expect(samples.map(({ success, responseData }) => [success, responseData.length])).toEqual([
      [false, 0],
      [true, 3],
    ]);
    expect(samples[0].responseMessage).toContain('larger than 128 MiB');
    expect(PROCESS_BUDGET.free).toBe(PROCESS_BUDGET.bytes);
  },
);

test.each([
  [MAX_ORIGINS, 0],
  [MAX_ORIGINS + 1, 1],
])('after %d servers, a user connects to the first again %d times', async (servers, again) => {
  let connections = 0;
  const answer = (socket) => {
    connections++;
    socket.on('data', () => socket.write('ok;'));
  };
  const ports = await Promise.all(Array.from({ length: servers }, () => serveTcp(answer)));
  const { samples } = await runGroup({}, ...[...ports, ports[0]].map((port) => tcp(port)));
  expect(samples.filter(({ success }) => success)).toHaveLength(servers + 1);
  expect(connections).toBe(servers + again);
});

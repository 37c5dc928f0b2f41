import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { request } from 'node:http';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { connect as connectSecurely } from 'node:tls';
import { onTestFinished } from 'vitest';
import { DEFAULT_OPTIONS } from '../../plan/options.ts';
import { openAuthority } from '../authority.ts';
import { startProxy } from '../proxy.ts';
import { Recording } from '../recording.ts';

const folder = mkdtempSync(join(tmpdir(), 'kubemeter-authority-'));
const authority = await openAuthority(folder);
const ca = readFileSync(authority.certificateFile);
rmSync(folder, { recursive: true });

/** A recorder for one test, and clients that trust it. */
export async function startRecorder(insecure = false) {
  const events = [];
  const tell = (event) => events.push(event);
  const recording = new Recording(DEFAULT_OPTIONS, tell);
  const proxy = await startProxy({ port: 0, insecure, authority, recording, tell });
  onTestFinished(proxy.close);
  const dial = () => connect(Number(new URL(proxy.url).port), '127.0.0.1');

  async function tunnel(url) {
    const { host, hostname, protocol } = new URL(url);
    const socket = dial();
    socket.write(`CONNECT ${host} HTTP/1.1\r\nHost: ${host}\r\n\r\n`);
    await once(socket, 'data');
    return protocol === 'https:' ? connectSecurely({ socket, host: hostname, ca }) : socket;
  }

  async function open(url, { body, ...options } = {}) {
    const isSecure = url.startsWith('https:');
    const socket = isSecure ? await tunnel(url) : dial();
    const path = isSecure ? url.slice(new URL(url).origin.length) : url;
    const sent = request(url.replace('https:', 'http:'), { path, createConnection: () => socket, ...options });
    return (await once(sent.end(body), 'response'))[0];
  }

  async function send(url, options = {}) {
    const response = await open(url, options);
    return Object.assign(response, { body: await buffer(response) });
  }

  const warnings = () => events.flatMap(({ message }) => message ?? []);
  return { url: proxy.url, recording, events, warnings, dial, tunnel, open, send };
}

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { httpRequest } from '../../support/http-jmx.ts';
import { plan, threadGroup } from '../../support/jmx.ts';
import { servePort } from '../../support/listen.ts';
import { folderWith, scratchFolder } from '../../support/scratch.ts';

const COMMAND = resolve('dist/cli/main.js');
/** So that a JMeter on this machine changes no result. */
const NO_JMETER = { JMETER_HOME: '', PATH: '' };

export const eventually = (check) => vi.waitFor(check, { timeout: 50_000, interval: 20 });

/** A loopback server that records each path. `/fail` answers 500, `/slow` takes 20 ms and `/hang` never answers. */
export async function startTarget() {
  const paths = [];
  const port = await servePort((request, response) => {
    paths.push(request.url);
    if (request.url.startsWith('/fail')) response.statusCode = 500;
    if (request.url.startsWith('/slow')) setTimeout(() => response.end('ok'), 20);
    else if (!request.url.startsWith('/hang')) response.end('ok');
  });
  const get = (label, path) => httpRequest(label, { domain: '127.0.0.1', port, path });
  return {
    paths,
    get,
    planFor: (path, group = {}) => plan(threadGroup(group, get('Get', path))),
    /** Goes on until it is stopped, or for a minute if that is broken. */
    longPlan: (path = '/slow') => plan(threadGroup({ users: 2, loops: 3000 }, get('Get', path))),
  };
}

/** A folder that holds `files`, and the built command run inside it. */
export function workspace(files = {}, environment = NO_JMETER) {
  const folder = folderWith(files);
  const temporary = scratchFolder();
  const read = (name) => readFileSync(resolve(folder, name), 'utf8');

  /** The process leads a group of its own, as a shell's foreground job does. */
  function start(args, script = COMMAND) {
    const env = { ...process.env, TMPDIR: temporary, ...environment };
    const child = spawn(process.execPath, [script, ...args], { cwd: folder, env, detached: true });
    onTestFinished(() => void child.kill('SIGKILL'));
    const output = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr']) {
      child[name].setEncoding('utf8').on('data', (text) => {
        output[name] += text;
      });
    }
    const ended = once(child, 'close').then(([code]) => ({ code, ...output }));
    return { child, output, ended, pressCtrlC: () => process.kill(-child.pid, 'SIGINT') };
  }

  return {
    folder,
    temporary,
    read,
    start,
    kubemeter: (...args) => start(args).ended,
    rows: (name) => read(name).trimEnd().split('\n').slice(1),
  };
}

export function loadTest(spec, ...neighbours) {
  const test = { apiVersion: 'kubemeter.dev/v1alpha1', kind: 'LoadTest', metadata: { name: 'demo' }, spec };
  return [test, ...neighbours].map((object) => JSON.stringify(object, null, 2)).join('\n---\n');
}

export const dataObject = (kind, name, content) => ({ apiVersion: 'v1', kind, metadata: { name }, ...content });

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { onTestFinished } from 'vitest';
import { servePort } from '../../support/listen.ts';
import { output } from './kubectl.ts';

export function promtool(args: string[], input?: string): Promise<string> {
  return output('promtool', args, input).catch((error) => Promise.reject(new Error(error.message + error.stdout)));
}

/** Runs a server until the test ends, and gives the address that it says it listens on. */
async function serve(program: string, args: string[], stream: 'stdout' | 'stderr'): Promise<string> {
  const child = spawn(program, args);
  const closed = once(child, 'close');
  onTestFinished(async () => void (child.kill('SIGKILL') && (await closed)));
  let log = '';
  for await (const line of createInterface(child[stream])) {
    log += `${line}\n`;
    const address = /(?:serve on |address=)(127\.0\.0\.1:[1-9]\d*)/.exec(line)?.[1];
    if (!address) continue;
    child.stdout.resume();
    child.stderr.resume();
    return address;
  }
  throw new Error(`${program} did not start:\n${log}`);
}

/** What the usual job for annotated pods would scrape; through the API server, as kind's pods have no route. */
async function annotatedPods(proxy: string, namespace: string) {
  const path = `/api/v1/namespaces/${namespace}/pods`;
  const { items } = await (await fetch(`http://${proxy}${path}`)).json();
  return items.flatMap(({ metadata: { name, annotations }, status }) => {
    const annotation = (key: string) => annotations?.[`prometheus.io/${key}`];
    if (annotation('scrape') !== 'true' || status.phase !== 'Running') return [];
    const __metrics_path__ = `${path}/${name}:${annotation('port')}/proxy${annotation('path')}`;
    return [{ targets: [proxy], labels: { __metrics_path__, namespace, pod: name } }];
  });
}

/** Debian builds Prometheus without Kubernetes discovery, so the pods reach it by HTTP discovery. */
async function scrapeJob(proxy: string, namespaces: string[]) {
  const port = await servePort((_, response) => {
    Promise.all(namespaces.map((namespace) => annotatedPods(proxy, namespace))).then(
      (groups) => response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(groups.flat())),
      () => response.writeHead(502).end(),
    );
  });
  const url = `http://127.0.0.1:${port}/`;
  return { job_name: 'pods', http_sd_configs: [{ url, refresh_interval: '2s' }] };
}

/** A real Prometheus that discovers the operator and the pods of one namespace. */
export async function startPrometheus(namespace: string) {
  const folder = mkdtempSync(join(tmpdir(), 'kubemeter-prometheus-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const proxy = await serve('kubectl', ['proxy', '--port=0'], 'stdout');
  const config = {
    global: { scrape_interval: '3s' },
    scrape_configs: [await scrapeJob(proxy, [namespace, 'kubemeter'])],
  };
  writeFileSync(join(folder, 'config.yaml'), JSON.stringify(config));
  const options = [`--config.file=${folder}/config.yaml`, `--storage.tsdb.path=${folder}/data`];
  const address = await serve('prometheus', [...options, '--web.listen-address=127.0.0.1:0'], 'stderr');

  const api = async (path: string, parameters: Record<string, string>) => {
    const answer = await (await fetch(`http://${address}/api/v1/${path}?${new URLSearchParams(parameters)}`)).json();
    if (answer.status !== 'success') throw new Error(`${JSON.stringify(parameters)}: ${answer.error}`);
    return answer.data;
  };
  return {
    labelValues: (label: string, match: string) => api(`label/${label}/values`, { 'match[]': match }),
    /** The numbers that a query gives now, or at each second from `since`. */
    async numbers(query: string, since?: number): Promise<number[]> {
      const range = since && { start: String(since / 1000), end: String(Date.now() / 1000), step: '1' };
      const { result } = await api(range ? 'query_range' : 'query', { query, ...range });
      const points = result.flatMap(({ value, values }) => values ?? [value]);
      return points.map(([, number]) => Number(number)).filter(Number.isFinite);
    },
  };
}

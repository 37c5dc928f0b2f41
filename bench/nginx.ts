import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { listenOnLoopback } from '../common/listen.ts';
import { newFolder } from './files.ts';
import { LARGE_PAGE, LOCATIONS } from './pages.ts';
import { PinnedProcess } from './pinned-process.ts';

const START_ATTEMPTS = 200;
const ECHO_MODULE = process.env.NGINX_ECHO_MODULE ?? '/usr/lib/nginx/modules/ngx_http_echo_module.so';
const CERTIFICATE =
  'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=bench -keyout key.pem -out cert.pem';

export interface TargetOptions {
  readonly tls?: boolean | undefined;
  /** Every request is answered after this many milliseconds. */
  readonly delay?: number | undefined;
}

function configuration(port: number, statusPort: number, { tls, delay }: TargetOptions): string {
  const temporaryPaths = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (kind) => `${kind}_temp_path ${kind};`,
  );
  return `${delay ? `load_module ${ECHO_MODULE};` : ''}
daemon off;
master_process off;
pid nginx.pid;
events { worker_connections 19900; }
http {
  ${temporaryPaths.join(' ')}
  access_log off;
  keepalive_requests 1000000000;
  keepalive_timeout 1h;
  client_header_timeout 1h;
  client_body_timeout 1h;
  send_timeout 1h;
  server { listen 127.0.0.1:${statusPort}; location / { stub_status; } }
  server {
    listen 127.0.0.1:${port} backlog=4096 ${tls ? 'ssl; ssl_protocols TLSv1.3; ssl_certificate cert.pem; ssl_certificate_key key.pem' : ''};
    ${delay ? `location / { echo_sleep ${delay / 1000}; echo ok; }` : LOCATIONS}
  }
}
`;
}

export async function freePort(): Promise<number> {
  const server = createServer();
  const port = await listenOnLoopback(server);
  await once(server.close(), 'close');
  return port;
}

/** The target, which also does the counting. Each generator has its own, so no request goes to another's account. */
export class Nginx {
  readonly port: number;
  readonly #statusPort: number;
  readonly #folder = newFolder();
  readonly #server: PinnedProcess;
  #ownRequests = 0;

  private constructor(port: number, statusPort: number, options: TargetOptions) {
    this.port = port;
    this.#statusPort = statusPort;
    const cwd = this.#folder;
    writeFileSync(join(cwd, 'nginx.conf'), configuration(port, statusPort, options));
    writeFileSync(join(cwd, 'large.gz'), gzipSync(LARGE_PAGE));
    writeFileSync(join(cwd, 'refused.log'), '');
    if (options.tls) execFileSync('openssl', CERTIFICATE.split(' '), { cwd, stdio: 'pipe' });
    const commandLine = ['nginx', '-p', cwd, '-c', 'nginx.conf', '-e', 'stderr'];
    this.#server = new PinnedProcess('nginx', 'target', { commandLine }, cwd);
  }

  static async start(options: TargetOptions = {}): Promise<Nginx> {
    const nginx = new Nginx(await freePort(), await freePort(), options);
    for (let attempt = 0; attempt < START_ATTEMPTS; attempt++) {
      await sleep(50);
      nginx.#server.assertAlive();
      if (await nginx.status().catch(() => false)) return nginx;
    }
    throw new Error('nginx did not start to listen.');
  }

  /** Requests since its start and connections open now, less those that ask for these figures. */
  async status(): Promise<{ requests: number; connections: number }> {
    const text = await (await fetch(`http://127.0.0.1:${this.#statusPort}/`)).text();
    const [connections = 0, , , requests = 0] = (text.match(/\d+/g) ?? []).map(Number);
    return { requests: requests - ++this.#ownRequests, connections: connections - 1 };
  }

  get hasRefused(): boolean {
    return readFileSync(join(this.#folder, 'refused.log')).length > 0;
  }

  stop(): Promise<void> {
    return this.#server.stop();
  }
}

// The system under test: answers anything, and keeps its own record to compare kubemeter's figures with.
// Its arguments are the host and the port to listen on.
//   ANY /path?status=500&jitter=200   answers with that status, after up to that many milliseconds
//   GET /_requests                    the record; like every /_ path, not part of it
//   GET /_gate?name=a, /_open         the first caller of each gate waits until /_open is called
//   GET /_delay?ms=300                adds that many milliseconds to every later answer
import { createServer } from 'node:http';

const requests = [];
let addedDelay = 0;
const takenGates = new Set();
let openGate;
const gateOpen = new Promise((resolve) => {
  openGate = resolve;
});

const controls = {
  '/_requests': () => requests,
  '/_delay': (query) => {
    addedDelay = Number(query.get('ms'));
  },
  '/_open': () => openGate(),
  '/_gate': (query) => {
    if (takenGates.has(query.get('name'))) return undefined;
    takenGates.add(query.get('name'));
    return gateOpen;
  },
};

const server = createServer(async (request, response) => {
  const { pathname: path, searchParams } = new URL(request.url, 'http://target');
  if (path in controls) return response.end(JSON.stringify((await controls[path](searchParams)) ?? null));

  const query = Object.fromEntries(searchParams);
  requests.push({ method: request.method, path, query, at: Date.now() });
  response.statusCode = Number(query.status ?? 200);
  // A stride that shares no factor with round numbers spreads the delays evenly, the same way in every run.
  const delay = addedDelay + ((requests.length * 37) % Number(query.jitter ?? 1));
  request.resume().on('end', () => setTimeout(() => response.end('ok'), delay));
});
server.keepAliveTimeout = 300_000;
const [host, port] = process.argv.slice(-2);
server.listen({ host, port: Number(port), backlog: 2048 }, () => console.log('listening'));

// On loopback nobody can ask for the record afterwards, so the last words are its totals.
process.on('SIGTERM', () => {
  const totals = {};
  for (const { method, path } of requests) totals[`${method} ${path}`] = (totals[`${method} ${path}`] ?? 0) + 1;
  process.stdout.write(`${JSON.stringify(totals)}\n`, () => process.exit());
});

// The soak's target. Nothing that it answers repeats, and it keeps only totals, which GET /_totals gives.
import { randomUUID } from 'node:crypto';
import { createServer } from 'node:http';

const totals = { requests: 0, failed: 0, refused: 0 };
let flakyRequests = 0;

const pages = {
  login(_, response) {
    const token = randomUUID();
    response.setHeader('set-cookie', [`session=${token}; Path=/`, `seen-${token}=1; Path=/; Max-Age=2`]);
    response.end(JSON.stringify({ token }));
  },
  page(_, response, token) {
    response.end(`<html>${`<p>${token}</p>`.repeat(100)}<input value="csrf-${token}" id="${token}"></html>`);
  },
  order(request, response, token, csrf) {
    if (!request.headers.cookie?.includes(`session=${token}`) || csrf !== `csrf-${token}`) totals.refused++;
    response.end(JSON.stringify({ lines: [{ token, price: 19.99 }] }));
  },
  flaky(_, response, token) {
    const turn = flakyRequests++ % 10;
    if (turn > 1) return response.end('ok');
    totals.failed++;
    if (turn === 0) return response.writeHead(500, `No luck for ${token}`).end(token);
    response.writeHead(200, { 'content-length': 1000 }).write('cut', () => response.destroy());
  },
};

createServer({ keepAliveTimeout: 300_000 }, (request, response) => {
  const [, page, ...rest] = new URL(request.url, 'http://target').pathname.split('/');
  if (page === '_totals') return response.end(JSON.stringify(totals));
  totals.requests++;
  request.resume().on('end', () => pages[page](request, response, ...rest));
}).listen(8080);

// Real bash and curl are the oracle: the imported plan must send what they send.
import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { importCurlScript } from '../../authoring/import/curl/commands.ts';
import { buildPlan } from '../../authoring/plan/build-plan.ts';
import { DEFAULT_OPTIONS } from '../../authoring/plan/options.ts';
import { response, startRecordingServer } from '../support/recording-server.ts';
import { runPlan } from '../support/run-plan.ts';
import { scratchFolder } from '../support/scratch.ts';

const FILES = {
  'lines.txt': 'a=1\r\nb=é &\n',
  'pixel.png': Buffer.from([0x89, 0x50, 0, 0xff, 0x0d, 0x0a]),
  'headers.txt': 'X-One: 1\r\nX-Two: 2\n',
};

const CASES = {
  'a query keeps its spelling': `curl 'URL/a%2Fb/./c/../d?q=a%20b+c&empty=&flag&x[]=1#top'`,
  'bundled flags': 'curl -sSkXDELETE -HX-Id:7 --url URL/items/7',
  'data is joined': `curl URL -d a=1 --data 'b=two words' --data-ascii c=%26 --data-raw @d`,
  'a data file loses its line breaks': 'curl URL -d @DIR/lines.txt',
  'a binary file': `curl URL --data-binary @DIR/pixel.png -H 'Content-Type: image/png'`,
  'encoded data': `curl URL --data-urlencode 'q=é &*~@' --data-urlencode '=a=b' --data-urlencode f@DIR/lines.txt`,
  'empty data': `curl URL -d ''`,
  'a POST without data': 'curl -X POST URL/ping',
  'a GET with a body': `curl -X GET URL/_search -H 'Content-Type: application/json' -d '{"size":1}'`,
  json: `curl URL --json '{"a":' --json '"\${b} \\\\ \\n"}'`,
  'data in the query': `curl -G 'URL/find?a=1' -d b=2 --data-urlencode 'c=x y'`,
  'added queries': `curl URL --url-query 'a=x y' --url-query +b=%20 -d c=1`,
  'text fields': `curl URL -F a=1 -F 'b="x;y"' --form-string 'c=@d;e' -F 'f=<DIR/lines.txt'`,
  uploads: `curl URL -F title=é -F p=@DIR/pixel.png -F 'l=@"DIR/lines.txt";type=text/csv;filename=l.csv'`,
  'a form with its type given': `curl URL -H 'Content-Type: multipart/form-data' -F 'a={};type=application/json'`,
  'a PUT of a file': 'curl -T DIR/pixel.png URL/files/',
  'a HEAD': 'curl -I URL',
  'a user': `curl -u 'ann:pä:ss' URL`,
  'a user in the URL': 'curl http://ann:p%40ss@HOST/',
  'a bearer token': 'curl --oauth2-bearer abc.def URL',
  'cookies, agent, referrer and range': `curl -b 'a=1; b=2' -A 'Shop/1 (x)' -e 'URL/from;auto' -r 0-1 URL`,
  'headers are removed, emptied and read': `curl URL -H 'Accept:' -H 'X-Empty;' -H @DIR/headers.txt -H 'X-Name: é'`,
  'another host name': `curl URL -H 'Host: shop.test:PORT'`,
  'a redirect is not followed': 'curl URL/moved',
  'a redirect is followed': 'curl -L URL/moved',
  "Chrome's copy": String.raw`curl 'URL/api?f\[a\]=1' \
  -H 'accept: application/json' \
  -H 'content-type: text/plain' \
  -b 'id=1' \
  --data-raw $'{"it\'s":"\u0021\\n"}\r\n\x41\101' ;
curl 'URL/second' -X 'PATCH' -b 'id=2' --data-raw 'a=1'`,
  "a manual's style": `# Make one\ncurl --request POST \\\n  --url "URL/v1" \\\n  --data "{\\"a\\": \\"\\$5 \\d\\"}" 2>&1 | cat > out`,
  'a here-document': `curl URL --data-binary @- <<'EOF' && curl URL/next\n{"a": "$b"}\nEOF`,
  'several URLs and --next': 'curl -d a=1 URL/one URL/two --next URL/three',
};

/** JMeter names a character set for a multipart form, and a type for a body that is not there. */
const withoutAddedType = (body) => (line) => {
  if (body === '' && line === 'content-type:application/x-www-form-urlencoded; charset=UTF-8') return [];
  return line.replace('BOUNDARY; charset=UTF-8', 'BOUNDARY');
};

/** Without what each client says of itself, or chooses by chance. */
function essence({ method, target, headers, header, body }) {
  const boundary = /boundary=([^;]*)/.exec(header('content-type') ?? '')?.[1];
  const plain = (text) => (boundary ? text.replaceAll(boundary, 'BOUNDARY') : text);
  const kept = headers
    .map((line) => plain(line).replace(/^.*?:\s*/, (name) => name.toLowerCase().trim()))
    .filter(
      (line) => !/^(connection|content-length|expect):|^user-agent:(curl|Apache-HttpClient|kubemeter)/.test(line),
    );
  return { method, target, headers: kept.flatMap(withoutAddedType(body)).sort(), body: plain(body) };
}

test.each(Object.entries(CASES))('%s', async (_, template) => {
  const server = await startRecordingServer(({ method, target }) =>
    target === '/moved'
      ? response({ status: '302 Found', headers: ['Location: /here'] })
      : response({ body: method === 'HEAD' ? '' : 'ok' }),
  );
  onTestFinished(server.close);
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(FILES)) writeFileSync(join(folder, name), content);
  const script = template
    .replaceAll('URL', 'http://HOST')
    .replaceAll('HOST', '127.0.0.1:PORT')
    .replaceAll('PORT', server.port)
    .replaceAll('DIR', folder);

  const env = { PATH: process.env.PATH, HOME: folder, LC_ALL: 'C.UTF-8' };
  await promisify(execFile)('bash', ['-ec', script], { cwd: folder, env });
  const byCurl = server.requests.splice(0).map(essence);
  expect(byCurl).not.toEqual([]);

  const { exchanges } = importCurlScript(script, 'script');
  expect(server.requests).toEqual([]);
  const { jmx, files } = buildPlan(exchanges, { ...DEFAULT_OPTIONS, keepStatic: true });
  await runPlan(jmx, { files: Object.fromEntries(files) });
  expect(server.requests.map(essence)).toEqual(byCurl);
});

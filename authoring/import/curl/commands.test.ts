import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../../common/errors.ts';
import { importCurlScript } from './commands.ts';

const read = (script) => importCurlScript(script, 'a.sh');

test("a browser's commands for cmd give the same requests as those for bash", () => {
  const cmd = String.raw`curl ^"http://shop.test/a?b=1^&c=^%^C3^%^A9^&d^\[^\]=2^" ^
  -H ^"sec-ch-ua: ^\^"Chromium^\^";v=^\^"140^\^"^" ^
  --data-raw ^"^{^\^"a^\^":^\^"^<^|^> ^\^\n ^^^\^"^}^

end^" &
curl.exe "http://shop.test/b?x=%C3%A9&y" -d "{""a"": \"it's\"}" > nul`;
  const bash = String.raw`curl 'http://shop.test/a?b=1&c=%C3%A9&d\[\]=2' \
  -H 'sec-ch-ua: "Chromium";v="140"' \
  --data-raw $'{"a":"<|> \\n ^"}\nend' ;
curl 'http://shop.test/b?x=%C3%A9&y' -d $'{"a": "it\'s"}'`;
  expect(read(cmd.replaceAll('\n', '\r\n'))).toEqual(read(bash));
  expect(read(bash).exchanges.map(({ body }) => String(body))).toEqual(['{"a":"<|> \\n ^"}\nend', `{"a": "it's"}`]);
});

test('--compressed asks for the encodings that both engines read', () => {
  const [{ headers }] = read('$ curl --compressed http://shop.test').exchanges;
  expect(headers).toContainEqual(['Accept-Encoding', 'deflate, gzip, br']);
});

test.each([
  ['curl -m 5 http://shop.test', "a.sh:1: curl's --max-time is not carried"],
  ['curl http://shop.test | jq .id', 'The pipe into jq is left out'],
  ['curl -b jar.txt http://shop.test', 'The cookie file jar.txt is not read'],
  ['curl shop.test/a', 'is taken for http://shop.test'],
  ['curl -d @package.json http://shop.test', 'The content of package.json is copied'],
])('%s gets a notice', (script, notice) => {
  expect(read(script).notices).toEqual([expect.stringContaining(notice)]);
});

test.each([
  ['curl http://shop.test \\\n -H "Authorization: Bearer $TOKEN"', 'a.sh:2: $TOKEN is for a shell'],
  ['curl ${BASE}/a', '${BASE} is for a shell'],
  ['curl http://shop.test -d "t=$(date)"', '$(date) is for a shell'],
  ['curl http://shop.test -d t=`date`', '`date` is for a shell'],
  ['curl http://shop.test -d @- <<EOF\n\n$USER\nEOF', 'a.sh:3: $USER is for a shell'],
  ['curl http://shop.test/{a,b}', '{a,b} is for a shell'],
  ['curl http://shop.test ^\n -H "X: %ACCESS_TOKEN%"', 'a.sh:2: %ACCESS_TOKEN% is for a shell'],
  ['curl "http://shop.test/a^%^20b" ^\n -k', 'Copy as cURL (bash)'],
  ["curl 'http://shop.test/[1-9]'", 'holds the pattern [1-9]'],
  ['curl http://shop.test/?a=1&b=2', 'Put a URL that holds & in quotes'],
  ['curl http://shop.test\n  -d a=1', 'a.sh:2: "-d" is not curl. End the line before it'],
  ['curl http://shop.test -H “A: b”', 'Use plain quotes'],
  ['curl http://shop.test -u <user>:x', '"<" stands outside quotes'],
  ["curl http://shop.test -d 'a", "The quote ' is never closed"],
  ['curl http://shop.test --haeder a:b', 'Did you mean "--header"?'],
  ['curl http://shop.test -sW', 'The option -W is not known'],
  ['curl http://shop.test -H', '-H lacks its value'],
  ['curl http://shop.test -H Accept', '"Accept" is no header'],
  ["curl http://shop.test -H $'A: b\\r\\nC: d'", 'is no header'],
  ['curl http://shop.test --resolve shop.test:80:127.0.0.1', '--resolve cannot be carried'],
  ['curl http://shop.test -u ann', 'user:password'],
  ['curl http://shop.test -d a -F b=c', 'Only one of'],
  ['curl http://shop.test -F "a=b;c"', '--form-string'],
  ['curl http://shop.test -d @no-such.json', 'no-such.json cannot be read: there is no such file'],
  ['curl http://shop.test -d @-', 'Save that in a file'],
  ['curl ftp://shop.test', 'not an HTTP or HTTPS URL'],
  ['curl -s', 'has no URL'],
  ['Invoke-WebRequest -Uri "http://shop.test"', 'as "Copy as cURL" writes them'],
  ['# nothing', 'no curl command'],
])('%s is refused', (script, message) => {
  expect(() => read(script)).toThrow(message);
});

test('any text gives requests or a plain error', () => {
  const pieces = [...' \n\\\'"$`^%<>|&;#(){}=é', "$'", '<<E', '\nE\n', ' -d ', ' -F a=', ' -H ', ' ^"', 'a', '2'];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 12 }), (chosen) => {
      try {
        expect(read(`curl http://shop.test/${chosen.join('')}`).exchanges).not.toEqual([]);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    }),
    { numRuns: 3000 },
  );
});

test('a body of megabytes is read', () => {
  const body = 'ab\\"'.repeat(500_000);
  for (const script of [
    `curl shop.test -d "${body}"`,
    `curl shop.test -d $'${body}'`,
    `curl shop.test ^\n -d "${body}"`,
  ]) {
    expect(read(script).exchanges[0].body).toHaveLength(1_500_000);
  }
});

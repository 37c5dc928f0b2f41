// A plan that is as careless with a Secret as a plan can be.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { httpRequest } from './http-jmx.ts';
import { element, plan, threadGroup } from './jmx.ts';
import { assertion, EQUALS } from './reader-jmx.ts';
import { jsr223 } from './script-jmx.ts';

/** No encoding changes this part of the password, so a search for it finds them all. */
export const TELLTALE = 'Zq7xK2w';
export const PASSWORD = `ok ${TELLTALE}&"é/`;
/** The others are values that also mean something else in the results. */
export const SECRET_DATA = { password: PASSWORD, database: 'checkout', kind: 'transaction', code: '200', on: 'true' };

const P = '${__P(password)}';

const CARELESS = `
  def password = props.get('password')
  log.info('logged ' + password)
  println 'printed ' + password
  log.warn('as JSON ' + groovy.json.JsonOutput.toJson([password]))
  SampleResult.setResponseCode(password)
  SampleResult.setResponseMessage('answered ' + password)`;

/** `server` is `{ domain, port }`, and answers `ok`. `last` are further elements. */
export function carelessPlan(server, ...last) {
  const login = { ...server, path: '/login', parameters: [['password', P]] };
  return plan(
    threadGroup(
      { name: `Users of ${P}` },
      element(
        'TransactionController',
        'checkout',
        { 'TransactionController.parent': true },
        httpRequest(`Log in with ${P}`, login, assertion(EQUALS, [P])),
      ),
      jsr223('Sampler', `Script\${__logn(function ${P},WARN)}`, CARELESS),
      jsr223('Sampler', 'Throw', `throw new IllegalStateException('threw ' + props.get('password'))`),
      ...last,
    ),
  );
}

export const CARELESS_SPEC = {
  propertiesFrom: [{ secretRef: { name: 'login' } }],
  thresholds: [{ label: 'checkout', expect: 'max < 5m' }],
};

export const MASKED_LOG = ['logged ', 'printed ', 'as JSON [\\"', 'function ', 'threw '].map(
  (lead) => `${lead}[secret:password]`,
);

export const MASKED_ROWS = [
  ',Log in with [secret:password],200,OK,Users of [secret:password] 1-1,',
  '/login?password=[secret:password],',
  ',[secret:password],answered [secret:password],',
  'threw [secret:password]',
  ',checkout,200,"Number of samples in transaction : 1,',
];

/** The text of every file below a folder, by name, unpacked. */
export function textsIn(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  return Object.fromEntries(
    files.map(({ parentPath, name }) => {
      const bytes = readFileSync(join(parentPath, name));
      return [name, String(name.endsWith('.gz') ? gunzipSync(bytes) : bytes)];
    }),
  );
}

/** The names of the texts that give the password away. */
export const leaksIn = (texts) => Object.keys(texts).filter((name) => texts[name].includes(TELLTALE));

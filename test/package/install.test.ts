import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { element, plan, threadGroup } from '../support/jmx.ts';
import { scratchFolder } from '../support/scratch.ts';

// `npm run` passes on its own settings and the checkout's programs, which a user's shell would not have.
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_.*(prefix|package)/.test(name)));
env.PATH = env.PATH.split(':')
  .filter((folder) => !folder.endsWith('node_modules/.bin'))
  .join(':');

const run = (cwd, program, ...args) => execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

/** A repository with the working tree as it is now, committed or not, and nothing built or installed. */
function freshRepository() {
  const folder = scratchFolder();
  const files = run('.', 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const file of files.filter(existsSync)) cpSync(file, join(folder, file));
  run(folder, 'git', 'init');
  run(folder, 'git', 'add', '--all');
  run(
    folder,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@localhost',
    'commit',
    '--no-gpg-sign',
    '-m',
    'Test',
  );
  return folder;
}

function expectToRunAPlan(programs) {
  const folder = scratchFolder();
  writeFileSync(
    join(folder, 'plan.jmx'),
    plan(threadGroup({ loops: '${__P(loops)}' }, element('DebugSampler', 'Debug'))),
  );
  const [kubemeter, plugin] = [join(programs, 'kubemeter'), join(programs, 'kubectl-kubemeter')];

  const status = JSON.parse(run(folder, kubemeter, 'run', 'plan.jmx', '--replicas=2', '-Jloops=3', '--json'));
  expect(status).toMatchObject({ phase: 'Passed', summary: { samples: 6, errors: 0 } });

  run(folder, kubemeter, '-n', '-t', 'plan.jmx', '-l', 'out.jtl', '-Jloops=4');
  expect(readFileSync(join(folder, 'out.jtl'), 'utf8').match(/^\d+,\d+,Debug,200,/gm)).toHaveLength(4);

  expect(JSON.parse(run(folder, plugin, 'check', 'plan.jmx', '--json'))).toMatchObject([{ engine: 'Native' }]);
}

test('the archive from npm pack installs globally and runs a plan', () => {
  const prefix = scratchFolder();
  run('.', 'npm', 'pack', '--pack-destination', prefix);
  const [archive] = readdirSync(prefix);
  run(prefix, 'npm', 'install', '--global', '--prefix', prefix, `./${archive}`);
  expectToRunAPlan(join(prefix, 'bin'));

  const shipped = (file) => readFileSync(join(prefix, 'lib/node_modules/kubemeter', file), 'utf8');
  expect(shipped('LICENSE')).toContain('Apache License');
  // htmlparser2 is bundled by name, and entities only as its dependency.
  for (const name of ['htmlparser2', 'entities']) {
    expect(shipped('dist/THIRD-PARTY-NOTICES.txt')).toMatch(new RegExp(`## ${name} .*\n\nCopyright`));
  }
});

test('a git URL installs into a project and runs a plan', () => {
  const project = scratchFolder();
  writeFileSync(join(project, 'package.json'), '{}');
  run(project, 'npm', 'install', `git+${pathToFileURL(freshRepository())}`);
  expectToRunAPlan(join(project, 'node_modules/.bin'));
});

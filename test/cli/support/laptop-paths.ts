import { expect, onTestFinished, test } from 'vitest';
import { httpRequest, upload } from '../../support/http-jmx.ts';
import { javaTest, plan, threadGroup } from '../../support/jmx.ts';
import { dataSet, LAPTOP_FILES, LAPTOP_LABELS } from '../../support/laptop-plan.ts';
import { startRecordingServer } from '../../support/recording-server.ts';
import { workspace } from './harness.ts';

export const labelsIn = (space) => space.rows('out/results.jtl').map((row) => row.split(',')[2]);

/** The same plans must give the same results on both engines. */
export function testLaptopPaths(engine, environment) {
  const run = (space, ...args) => space.kubemeter('run', ...args, '--engine', engine, '--out', 'out');

  test('every kind of file is found by its name, with a notice', async () => {
    const space = workspace(LAPTOP_FILES, environment);
    const { code, stderr } = await run(space, 'plan.jmx');
    expect(stderr).toContain(`"C:\\Users\\ann\\users.csv" is not there, so data/users.csv of the plan's source`);
    expect([code, labelsIn(space)]).toEqual([0, LAPTOP_LABELS]);
    expect(space.read('kubemeter-output/Users/ann/made.txt')).toBe('fresh');
  });

  test("the plan's repository is searched; what is found is uploaded under its name, and split", async () => {
    const server = await startRecordingServer();
    onTestFinished(server.close);
    const properties = upload(['C:\\Pictures\\me.png', 'photo', 'image/png']);
    const post = httpRequest('Post', { domain: '127.0.0.1', port: server.port, method: 'POST', properties });
    const sets = [dataSet('/Users/ann/users.csv'), dataSet('whole.csv', '')];
    const files = {
      '.git/HEAD': '',
      'load/plan.jmx': plan(threadGroup({}, ...sets, javaTest('${user} ${all}'), post)),
      'load/whole.csv': 'all\nsame\n',
      'data/users.csv': 'ann\nbob\n',
      'data/me.png': 'PIXELS',
    };
    const space = workspace(files, environment);
    const { code, stderr } = await run(space, 'load/plan.jmx', '--replicas', '2', '--split-file', 'users.csv');
    expect(code, stderr).toBe(0);
    expect(labelsIn(space).sort()).toEqual(['Post', 'Post', 'ann same', 'bob same']);
    expect(server.requests.map(({ body }) => /filename="me.png".*PIXELS/s.test(body))).toEqual([true, true]);
  });
}

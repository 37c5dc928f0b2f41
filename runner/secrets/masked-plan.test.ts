import { expect, test } from 'vitest';
import { InputError } from '../../common/errors.ts';
import { silentLog } from '../../common/log.ts';
import { prepareMasked } from './masked-plan.ts';

const request = { file: 'absent.jmx', properties: new Map(), log: silentLog };
const masked = (prepare) => prepareMasked(request, [['key', 'hunter2']], prepare);
const fail = () => {
  throw new InputError('bad', 'not hunter2');
};

test('a run with nothing to mask gets the plan as it is', async () => {
  const plan = { engine: 'Native', problems: [] };
  expect(await prepareMasked(request, [['flag', 'true']], async () => plan)).toBe(plan);
});

test("an engine's errors are masked at every step, and keep their code", async () => {
  const error = { code: 'bad', message: 'not [secret:key]', stack: expect.not.stringContaining('hunter2') };
  await expect(masked(async () => fail())).rejects.toMatchObject(error);
  const unstartable = await masked(async () => ({ problems: [], engineReason: 'hunter2', start: fail }));
  expect(unstartable.engineReason).toBe('[secret:key]');
  expect(() => unstartable.start({})).toThrow(error.message);
  const failing = await masked(async () => ({
    problems: [],
    start: () => ({ finished: Promise.resolve().then(fail) }),
  }));
  await expect(failing.start({}).finished).rejects.toMatchObject(error);
});

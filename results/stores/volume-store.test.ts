import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../test/support/scratch.ts';
import { storeContract } from '../testing/store-contract.ts';
import { VolumeStore } from './volume-store.ts';

storeContract(() => new VolumeStore(scratchFolder()));

test('a draft goes when its write fails, or when it is discarded', async () => {
  const root = scratchFolder();
  const store = new VolumeStore(root);
  const entries = () => readdirSync(join(root, 'v1/run'));
  async function* breaksOff(meanwhile = async () => {}) {
    yield Buffer.from('new');
    await meanwhile();
    throw new Error('broke off');
  }
  await expect(store.write('run', 'file', breaksOff())).rejects.toThrow('broke off');
  expect(entries()).toEqual([]);

  const discard = async () => {
    await store.discardDrafts('run', 'other');
    expect(entries()).toHaveLength(1);
    await store.discardDrafts('run', 'file');
    expect(entries()).toEqual([]);
  };
  await expect(store.write('run', 'file', breaksOff(discard))).rejects.toThrow('broke off');
});

import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../test/support/scratch.ts';
import { RemoteFiles } from './download.ts';

test.for(['../escaped', 'a/../../escaped', '..\\escaped', '/escaped', '..'])(
  'saves nothing of a list that names %s',
  async (name) => {
    const list = JSON.stringify({ version: 1, files: ['summary.json', name] });
    const connection = { open: async () => Object.assign(Readable.from([list]), { setTimeout() {} }) };
    const remote = new RemoteFiles(connection, 'http://kubemeter.kubemeter.svc/files/', new AbortController().signal);
    const folder = scratchFolder();
    await expect(remote.saveAll((file) => join(folder, file.replace(/\W/g, '-')))).rejects.toMatchObject({
      code: 'results-unlisted',
    });
    expect(readdirSync(folder)).toEqual([]);
  },
);

import { expect, test } from 'vitest';
import { workspace } from './support/harness.ts';
import { entityDeclarations, testXmlEntities } from './support/xml-entities.ts';

testXmlEntities('Native');

test("an XML result file's entities are neither fetched nor expanded", async () => {
  const { doctypes, requests } = await entityDeclarations();
  const rows = '<testResults><sample ts="1700000000000" t="1" s="true" lb="&e;"/>&e;</testResults>';
  const files = Object.fromEntries(
    Object.entries(doctypes).map(([kind, doctype]) => [
      `${kind}.jtl`,
      `<?xml version="1.0"?><!DOCTYPE testResults ${doctype}>${rows}`,
    ]),
  );
  const { stdout, stderr } = await workspace(files).kubemeter('report', ...Object.keys(files), '--json');
  expect(stdout, stderr).not.toBe('');
  expect(JSON.parse(stdout).labels).toMatchObject([{ label: '&e;', samples: Object.keys(files).length }]);
  expect(requests).toEqual([]);
});

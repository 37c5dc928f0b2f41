import { defineConfig } from 'vitest/config';

const limits = { testTimeout: 60_000, hookTimeout: 120_000 };
const cluster = {
  globalSetup: ['test/cluster/support/guard.ts', 'test/support/build.ts'],
  testTimeout: 420_000,
  hookTimeout: 420_000,
};

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'unit',
          setupFiles: 'test/support/seed.ts',
          include: [
            '{cli,authoring,operator,runner,protocol,results,crds,common,scripts,bench}/**/*.test.ts',
            'test/parity/**/*.test.ts',
          ],
          ...limits,
        },
      },
      { test: { name: 'cli', include: ['test/cli/**/*.test.ts'], globalSetup: 'test/support/build.ts', ...limits } },
      {
        test: {
          name: 'jmeter',
          include: ['test/jmeter/**/*.test.ts'],
          globalSetup: 'test/support/build.ts',
          testTimeout: 180_000,
        },
      },
      { test: { name: 's3', include: ['test/s3/*.test.ts'], ...limits } },
      {
        test: { name: 'browser', include: ['test/browser/*.test.ts'], globalSetup: 'test/support/build.ts', ...limits },
      },
      { test: { name: 'package', include: ['test/package/**/*.test.ts'], testTimeout: 600_000 } },
      // These tests mostly wait for pods, so more of them run at once than there are cores.
      {
        test: {
          ...cluster,
          name: 'cluster',
          include: ['test/cluster/*.test.ts'],
          maxWorkers: 3,
          sequence: { groupOrder: 1 },
        },
      },
      {
        test: {
          ...cluster,
          name: 'cluster-disruptive',
          include: ['test/cluster/disruptive/*.test.ts'],
          fileParallelism: false,
          sequence: { groupOrder: 2 },
        },
      },
    ],
  },
});

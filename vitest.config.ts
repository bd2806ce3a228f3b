import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';

const WINDOW_TESTS = 'test/e2e/window/**/*.test.ts';
const IN_ELECTRON = { testTimeout: 120_000, hookTimeout: 120_000, expect: { poll: { timeout: 15_000 } } };
const ALL_TESTS = 'test/**/*.test.ts';
const ELECTRON_TESTS = ['test/e2e/**', 'test/install/**'];
const IN_NODE = {
  setupFiles: ['test/support/seed.ts', 'test/support/compile-cache.ts'],
  testTimeout: 60_000,
  hookTimeout: 120_000,
  expect: { poll: { timeout: 15_000 } },
  // With more, the processes that Spindle starts at low priority would never get a core.
  maxWorkers: '100%',
  sequence: { groupOrder: 1 },
};

/** Replacing a module takes Vite's loader, and a process that no other file uses. */
const mockingTests = globSync(ALL_TESTS, { cwd: import.meta.dirname, exclude: ELECTRON_TESTS })
  .filter((path) =>
    /\bvi\.(mock|doMock|resetModules)\(/.test(readFileSync(join(import.meta.dirname, path), 'utf8')),
  )
  .map((path) => path.replaceAll('\\', '/'));

export default defineConfig({
  test: {
    projects: [
      {
        // Node loads these itself, and each source file once for many test files.
        test: {
          ...IN_NODE,
          name: 'unit',
          include: [ALL_TESTS],
          exclude: [...ELECTRON_TESTS, ...mockingTests],
          isolate: false,
          experimental: { viteModuleRunner: false, nodeLoader: false },
        },
      },
      { test: { ...IN_NODE, name: 'mocking', include: mockingTests } },
      {
        test: {
          ...IN_ELECTRON,
          name: 'window',
          include: [WINDOW_TESTS],
          setupFiles: ['test/e2e/support/own-display.ts'],
          maxWorkers: 2,
          sequence: { groupOrder: 2 },
        },
      },
      {
        test: {
          ...IN_ELECTRON,
          name: 'install',
          include: ['test/install/**/*.test.ts'],
          maxWorkers: 2,
          sequence: { groupOrder: 2 },
        },
      },
      {
        // These record a sound server, which drops samples when the cores are busy: they run last, one at a time.
        test: {
          ...IN_ELECTRON,
          name: 'e2e',
          include: ['test/e2e/**/*.test.ts'],
          exclude: [WINDOW_TESTS],
          fileParallelism: false,
          sequence: { groupOrder: 3 },
        },
      },
    ],
  },
});

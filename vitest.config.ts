import { defineConfig } from 'vitest/config';

const WINDOW_TESTS = 'test/e2e/window/**/*.test.ts';
const IN_ELECTRON = { testTimeout: 120_000, hookTimeout: 120_000, expect: { poll: { timeout: 15_000 } } };

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/e2e/**', 'test/install/**'],
          setupFiles: ['test/support/seed.ts'],
          testTimeout: 60_000,
          hookTimeout: 120_000,
          expect: { poll: { timeout: 15_000 } },
          maxWorkers: '100%',
          sequence: { groupOrder: 1 },
        },
      },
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

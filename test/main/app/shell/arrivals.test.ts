import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { parseLaunchArguments } from '../../../../main/app/launch-arguments.ts';
import { gatherArrivals } from '../../../../main/app/shell/arrivals.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** Each arrival is the paths, and the time until the next. */
function opened(platform, ...arrivals) {
  const queues = [];
  const arrive = gatherArrivals(platform, (paths) => queues.push(paths));
  for (const [paths, waitMs] of arrivals) {
    arrive(paths);
    vi.advanceTimersByTime(waitMs);
  }
  return queues;
}

it('makes one queue of the Finder’s events, in their order', () => {
  expect(opened('darwin', [['/b'], 1], [['/a'], 2000], [['/c'], 2000])).toEqual([['/b', '/a'], ['/c']]);
});

it('makes one sorted queue of the processes that Explorer starts', () => {
  expect(opened('win32', [['D:\\10'], 300], [['D:\\1'], 300], [['D:\\2'], 2000])).toEqual([
    ['D:\\1', 'D:\\2', 'D:\\10'],
  ]);
});

it('keeps the order of one command line', () => {
  expect(opened('win32', [['D:\\b', 'D:\\a'], 2000])).toEqual([['D:\\b', 'D:\\a']]);
});

it('does not wait on Linux, nor to show the window', () => {
  expect(opened('linux', [['/b'], 0], [['/a'], 0])).toEqual([['/b'], ['/a']]);
  expect(opened('win32', [[], 0])).toEqual([[]]);
});

it('takes a file manager’s URLs, and passes over the system’s switches', () => {
  const path = resolve('Björk #1/50%.flac');
  const { paths } = parseLaunchArguments(['--no-sandbox', pathToFileURL(path).href, 'a%20b.mp3'], false);
  expect(paths).toEqual([path, resolve('a%20b.mp3')]);
});

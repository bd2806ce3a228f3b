import { afterEach, expect, it, vi } from 'vitest';
import { CoverTurns } from '../../../renderer/components/cover-turns.ts';

afterEach(() => vi.useRealTimers());

it('asks for a few covers at a time, and never for one that has scrolled away', async () => {
  vi.useFakeTimers();
  const turns = new CoverTurns();
  const started = [];
  const ends = [...'abcdefghij'].map((url) => turns.take(url, () => started.push(url)));
  ends[0]();
  await vi.runAllTimersAsync();
  expect(started.join('')).toBe('bcdefg');
  ends[1]();
  ends[7]();
  await vi.runAllTimersAsync();
  expect(started.join('')).toBe('bcdefgi');
});

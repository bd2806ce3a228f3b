import { expect, it } from 'vitest';
import { formatClock } from '../../shared/clock.ts';
import { t } from '../../shared/messages/catalogue.ts';

it('writes times as a clock does', () => {
  expect([0, 59.99, 187, 3600, 36_061].map(formatClock)).toEqual([
    '0:00',
    '0:59',
    '3:07',
    '1:00:00',
    '10:01:01',
  ]);
});

it('chooses plurals, and never reads a value for placeholders', () => {
  expect([1, 20_000].map((count) => t('count.tracks', { count }))).toEqual(['1 track', '20,000 tracks']);
  expect(t('problem.setAside', { name: '{name} $&' })).toMatch(/ \{name\} \$&$/);
});

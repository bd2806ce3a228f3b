import { expect, it } from 'vitest';
import { columnsFor, sortAfterChoosing } from '../../renderer/screens/database/columns.ts';

it('drops columns as room runs out, but never the title or the one sorted by', () => {
  expect(columnsFor(2000)).toHaveLength(9);
  expect(columnsFor(640)).toEqual(['title', 'artist', 'album', 'rating', 'length']);
  expect(columnsFor(100, 'lastPlayed')).toEqual(['title', 'lastPlayed']);
});

it('sorts names from A and ratings from the top, and turns either round', () => {
  expect(sortAfterChoosing('title', { by: 'year', descending: true })).toEqual({
    by: 'title',
    descending: false,
  });
  expect(sortAfterChoosing('rating', undefined)).toEqual({ by: 'rating', descending: true });
  expect(sortAfterChoosing('rating', { by: 'rating', descending: true }).descending).toBe(false);
});

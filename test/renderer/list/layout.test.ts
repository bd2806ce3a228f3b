import { expect, it } from 'vitest';
import { indexAtLine, lineCountOf, lineOf } from '../../../renderer/list/layout.ts';
import { selectOnly, selectionAfterKey } from '../../../renderer/list/selection.ts';

it('gives each heading a line', () => {
  const layout = { count: 4, columns: 1, sections: [{ index: 0 }, { index: 2 }] };
  expect([0, 1, 2, 3].map((index) => lineOf(layout, index))).toEqual([1, 2, 4, 5]);
  expect([0, 1, 2, 3, 4, 5, 6].map((line) => indexAtLine(layout, line))).toEqual([0, 0, 1, 2, 2, 3, 4]);
  expect(lineCountOf(layout)).toBe(6);
});

it('fills the lines of a grid', () => {
  const layout = { count: 20_000, columns: 6, sections: [] };
  expect(lineCountOf(layout)).toBe(3334);
  expect([3333, 3334].map((line) => indexAtLine(layout, line))).toEqual([19_998, 20_000]);
});

// 0 1 2 3
// 4 5 6 7
// 8 9
it.each([
  [1, 'ArrowDown', 5],
  [7, 'ArrowDown', 9],
  [8, 'ArrowDown', 8],
  [2, 'ArrowUp', 2],
  [3, 'ArrowRight', 4],
  [5, 'ArrowLeft', 4],
  [4, 'ArrowLeft', undefined],
  [9, 'PageUp', 1],
  [5, 'Shift+ArrowRight', undefined],
  [5, 'Mod+ArrowRight', undefined],
])('moves in a grid from %i by %s to %s', (from, chord, to) => {
  expect(selectionAfterKey(selectOnly(from), chord, 10, 5, 4)?.cursor).toBe(to);
});

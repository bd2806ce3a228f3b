import { expect, it } from 'vitest';
import { clamp } from '../../shared/clamp.ts';

it('keeps a number within its limits, and takes the lower one where they cross', () => {
  expect([-3, 4, 12].map((value) => clamp(value, 0, 9))).toEqual([0, 4, 9]);
  expect(clamp(5, 0, -1)).toBe(0);
});

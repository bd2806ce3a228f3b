import { expect, it } from 'vitest';
import { rockboxRandom, shuffledWith } from '../../shared/shuffle.ts';

it.each([
  [1, [895547922, 2141438069, 1546885062], '0784135692'],
  [0, [895547922, 2141438069, 1546885062], '0784135692'],
  [123456, [272665632, 1105767797, 2076010745], '8794306152'],
])('draws what a Rockbox player draws from seed %i', (seed, values, order) => {
  expect(Array.from(values, rockboxRandom(seed))).toEqual(values);
  expect(shuffledWith([...'0123456789'], seed).join('')).toBe(order);
});

it('gives the 10,000th value that the C++ standard requires of mt19937', () => {
  expect(Array.from({ length: 10_000 }, rockboxRandom(5489)).at(-1)).toBe(4123659995 >>> 1);
});

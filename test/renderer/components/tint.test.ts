import { describe, expect, it } from 'vitest';
import { tintOfPixels } from '../../../renderer/components/tint.ts';

const pixels = (count, rgb) => Array.from({ length: count }, () => [...rgb, 255]).flat();

describe("a cover's tint", () => {
  it.each([
    [[255, 0, 0], 0],
    [[255, 255, 0], 60],
    [[0, 128, 128], 180],
    [[0, 0, 255], 240],
    [[200, 0, 200], 300],
  ])('of %j has the hue %d', (rgb, hueDegrees) => {
    expect(tintOfPixels(pixels(4, rgb))).toEqual({ hueDegrees, strength: 1 });
  });

  it('follows the leading colour, not the mean or the grey around it', () => {
    const picture = [...pixels(60, [30, 30, 30]), ...pixels(25, [0, 0, 255]), ...pixels(15, [255, 0, 0])];
    expect(tintOfPixels(picture).hueDegrees).toBe(240);
  });

  it('is nothing for black and white', () => {
    expect(tintOfPixels([...pixels(2, [0, 0, 0]), ...pixels(2, [255, 255, 255])]).strength).toBe(0);
  });
});

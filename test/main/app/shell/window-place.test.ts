import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { openingBounds, readWindowPlace } from '../../../../main/app/shell/window-place.ts';
import { tempDir } from '../../../support/temp-dir.ts';

const box = (x, y, width, height) => ({ x, y, width, height });
const LAPTOP = box(0, 28, 1366, 740);
const LEFT = box(-1920, 0, 1920, 1080);

it.each([
  ['at the first launch', undefined, [LAPTOP], box(83, 28, 1200, 740)],
  ['on a second display', box(-1500, 100, 900, 600), [LAPTOP, LEFT], box(-1500, 100, 900, 600)],
  ['across two displays', box(-700, 100, 900, 600), [LAPTOP, LEFT], box(-900, 100, 900, 600)],
  ['on a display that is gone', box(-1500, 100, 900, 600), [LAPTOP], box(233, 98, 900, 600)],
  ['larger than the display now is', box(0, 0, 2560, 1440), [LAPTOP], LAPTOP],
  ['smaller than it may be', box(10, 40, 1, 1), [LAPTOP], box(10, 40, 720, 480)],
])('places a window that was %s', (_, place, areas, bounds) => {
  expect(openingBounds(place, areas, LAPTOP)).toEqual(bounds);
});

it('keeps the title bar on a display that is too small', () => {
  const tiny = box(0, 20, 640, 400);
  expect(openingBounds(undefined, [tiny], tiny)).toEqual(box(0, 20, 720, 480));
});

it.each(['', 'null', '{"x":1,"y":2,"width":"wide","height":3}'])('takes no place from %j', (text) => {
  const dataDir = tempDir();
  writeFileSync(join(dataDir, 'window.json'), text);
  expect(readWindowPlace(dataDir)).toBeUndefined();
});

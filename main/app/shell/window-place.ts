import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Rectangle } from 'electron';
import { clamp } from '../../../shared/clamp.ts';

export const MIN_WINDOW_SIZE = { width: 720, height: 480 };
const FIRST_WINDOW_SIZE = { width: 1200, height: 780 };

/** The bounds are those that the window has when it is not maximised. */
export interface WindowPlace extends Rectangle {
  isMaximised: boolean;
}

export const windowPlacePath = (dataDir: string): string => join(dataDir, 'window.json');

/** The window opens before the schemas are loaded, so this only looks; `rememberPlace` deals with a damaged file. */
export function readWindowPlace(dataDir: string): WindowPlace | undefined {
  try {
    const place = JSON.parse(readFileSync(windowPlacePath(dataDir), 'utf8')) as WindowPlace;
    return [place.x, place.y, place.width, place.height].every(Number.isInteger) ? place : undefined;
  } catch {
    return undefined;
  }
}

function overlapPx(one: Rectangle, other: Rectangle): number {
  const width = Math.min(one.x + one.width, other.x + other.width) - Math.max(one.x, other.x);
  const height = Math.min(one.y + one.height, other.y + other.height) - Math.max(one.y, other.y);
  return Math.max(0, width) * Math.max(0, height);
}

/**
 * Where the window opens: where it was, moved wholly onto the display that holds most of it. If that display is
 * gone, and at the first launch, it is in the middle of the primary one.
 */
export function openingBounds(
  place: Rectangle | undefined,
  workAreas: readonly Rectangle[],
  primaryArea: Rectangle,
): Rectangle {
  const [held] = place
    ? workAreas
        .filter((area) => overlapPx(area, place) > 0)
        .sort((one, other) => overlapPx(other, place) - overlapPx(one, place))
    : [];
  const area = held ?? primaryArea;
  const wanted = place ?? FIRST_WINDOW_SIZE;
  const width = Math.max(MIN_WINDOW_SIZE.width, Math.min(wanted.width, area.width));
  const height = Math.max(MIN_WINDOW_SIZE.height, Math.min(wanted.height, area.height));
  const along = (was: number | undefined, first: number, roomPx: number): number =>
    first + (held && was !== undefined ? clamp(was - first, 0, roomPx) : Math.floor(roomPx / 2));
  return {
    x: along(place?.x, area.x, Math.max(0, area.width - width)),
    y: along(place?.y, area.y, Math.max(0, area.height - height)),
    width,
    height,
  };
}

import type { Rect } from '../frame.ts';

export function rect(x: number, y: number, width: number, height: number): Rect {
  return { x, y, width, height };
}

export function moved(area: Rect, dx: number, dy: number): Rect {
  return rect(area.x + dx, area.y + dy, area.width, area.height);
}

/** `area` as seen in a mirror that is `width` wide. */
export function mirrored(area: Rect, width: number): Rect {
  return rect(width - area.x - area.width, area.y, area.width, area.height);
}

export function contains(area: Rect, x: number, y: number): boolean {
  return x >= area.x && x < area.x + area.width && y >= area.y && y < area.y + area.height;
}

/** Halves as the player does, towards zero. */
export function half(pixels: number): number {
  return Math.trunc(pixels / 2);
}

// Released names. New code imports what they lead to.
export { clamp } from '../../clamp.ts';

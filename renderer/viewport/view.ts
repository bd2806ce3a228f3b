// A flat thing seen through a frame, in which it can be moved and magnified.
import type { Point } from '../state/overlays.svelte.ts';

export interface Size {
  width: number;
  height: number;
}

/** `x` and `y` are the point of the content that lies in the middle of the frame. */
export interface View extends Point {
  /** CSS pixels for one unit of the content. */
  scale: number;
}

/** What one press of a key or button magnifies by. */
export const ZOOM_STEP = Math.SQRT2;
const PAN_STEP_PX = 80;
export const MIDDLE: Point = { x: 0, y: 0 };

/** `offset` is in CSS pixels from the middle of the frame, here and below. */
export function pointAt(view: View, offset: Point): Point {
  return { x: view.x + offset.x / view.scale, y: view.y + offset.y / view.scale };
}

/** What lies at `offset` stays there. */
export function zoomed(view: View, scale: number, offset: Point): View {
  const { x, y } = pointAt(view, offset);
  return { scale, x: x - offset.x / scale, y: y - offset.y / scale };
}

/** The content follows a pointer that has moved this far. */
export function dragged(view: View, by: Point): View {
  return { ...pointAt(view, { x: -by.x, y: -by.y }), scale: view.scale };
}

/** Which way on the screen an arrow key points, whatever the direction of the layout. */
export function directionOf({ key }: KeyboardEvent): Point {
  const along = (back: string, forth: string): number => Number(key === forth) - Number(key === back);
  return { x: along('ArrowLeft', 'ArrowRight'), y: along('ArrowUp', 'ArrowDown') };
}

/** The drag that brings into sight what lies the way of an arrow key. */
export function dragOfKey(event: KeyboardEvent): Point {
  const { x, y } = directionOf(event);
  return { x: -x * PAN_STEP_PX, y: -y * PAN_STEP_PX };
}

import { clamp } from '../../clamp.ts';
import type { ImageRef, Rect, Size } from '../frame.ts';
import type { SkinPeaks } from '../state.ts';
import { meterFraction } from '../values/sound.ts';
import { rect } from './geometry.ts';
import type { Pen } from './pen.ts';

export interface Picture extends Size {
  readonly image: ImageRef;
}

export interface BarStyle {
  readonly horizontal: boolean;
  /** Fills from the right or from the bottom. */
  readonly fromEnd: boolean;
  readonly border: boolean;
  readonly filled: boolean;
  /** False leaves only the backdrop and the slider. */
  readonly track: boolean;
  readonly fill: Picture | null;
  readonly backdrop: Picture | null;
  readonly slider: Picture | null;
}

export const PLAIN_BAR: BarStyle = {
  horizontal: true,
  fromEnd: false,
  border: true,
  filled: true,
  track: true,
  fill: null,
  backdrop: null,
  slider: null,
};

/** The part of `track` that stands for `shown` of `total`, from `first` on: a pixel at least. */
function knob(track: Rect, horizontal: boolean, first: number, shown: number, total: number): Rect {
  if (shown >= total) return track;
  const length = horizontal ? track.width : track.height;
  const size = Math.min(length, Math.max(1, Math.floor((length * shown) / total)));
  const start = Math.floor((length - size) * (first / (total - shown)));
  return horizontal
    ? rect(track.x + start, track.y, size, track.height)
    : rect(track.x, track.y + start, track.width, size);
}

/** Clears `area`, outlines it but for its corners, and returns the inside. */
function drawBorder(pen: Pen, area: Rect): Rect {
  const inner = rect(area.x + 1, area.y + 1, area.width - 2, area.height - 2);
  if (inner.width < 0 || inner.height < 0) return inner;
  pen.clear(area);
  pen.fill(rect(inner.x, area.y, inner.width, 1));
  pen.fill(rect(inner.x, inner.y + inner.height, inner.width, 1));
  pen.fill(rect(area.x, inner.y, 1, inner.height));
  pen.fill(rect(inner.x + inner.width, inner.y, 1, inner.height));
  return inner;
}

export function drawScrollbar(pen: Pen, area: Rect, first: number, shown: number, total: number): void {
  pen.fill(knob(drawBorder(pen, area), false, first, shown, total));
}

function drawPart(pen: Pen, area: Rect, picture: Picture, x: number, y: number): void {
  const width = Math.min(area.width, picture.width - x);
  const height = Math.min(area.height, picture.height - y);
  pen.image(rect(area.x, area.y, width, height), picture.image, x, y);
}

/** Draws a bar that is `fraction` full, and returns its track: `area` less the slider's length. */
export function drawBar(pen: Pen, area: Rect, style: BarStyle, fraction: number): Rect {
  const { horizontal, fromEnd, slider, backdrop, fill } = style;
  const full = clamp(fraction, 0, 1);
  const track = horizontal
    ? { ...area, width: area.width - (slider?.width ?? 0) }
    : { ...area, height: area.height - (slider?.height ?? 0) };
  const level = (within: Rect): Rect => knob(within, horizontal, fromEnd ? 1 - full : 0, full, 1);

  if (slider) pen.clear(area);
  if (backdrop) drawPart(pen, { ...track, width: area.width }, backdrop, 0, 0);
  if (style.track && fill) {
    if (!backdrop) pen.clear(track);
    const part = level(track);
    if (style.filled) drawPart(pen, part, fill, part.x - track.x, part.y - track.y);
  } else if (style.track) {
    if (!style.border) pen.clear(track);
    const inner = style.border ? drawBorder(pen, track) : track;
    if (style.filled) pen.fill(level(inner));
  }
  if (slider) {
    const length = horizontal ? track.width : track.height;
    const travelled = Math.floor(length * full);
    const offset = fromEnd ? length - travelled : travelled;
    const at = horizontal
      ? rect(area.x + offset, area.y, slider.width, area.height)
      : rect(area.x, area.y + offset, area.width, slider.height);
    drawPart(pen, at, slider, 0, 0);
  }
  return track;
}

/**
 * Two thin bars, left above right, with a dotted scale between them and a line at full scale.
 * Each has a line at its held peak, and a block beyond full scale once it has clipped.
 */
export function drawPeakMeter(pen: Pen, area: Rect, peaks: SkinPeaks): void {
  const SCALE_MARKS = 10;
  const CLIP_WIDTH = 3;
  const middle = area.y + Math.floor(area.height / 2);
  const height = middle - area.y - 2;
  const width = area.width - CLIP_WIDTH;
  pen.clear(area);
  for (const side of ['left', 'right'] as const) {
    const [barY, markY] = side === 'left' ? [area.y, area.y] : [middle + 1, middle];
    const heldWidth = Math.floor(width * meterFraction(peaks.held?.[side] ?? 0));
    pen.fill(rect(area.x, barY, Math.floor(width * meterFraction(peaks[side])), height));
    if (heldWidth > 0) pen.fill(rect(area.x + heldWidth - 1, markY, 1, height + 1));
    if (peaks.hasClipped?.[side]) pen.fill(rect(area.x + width, markY, CLIP_WIDTH, height + 1));
  }
  pen.fill(rect(area.x + width, area.y, 1, area.height - 1));
  for (let mark = 0; mark < SCALE_MARKS; mark++) {
    pen.fill(rect(area.x + Math.floor((width * mark) / SCALE_MARKS), middle - 1, 1, 1));
  }
}

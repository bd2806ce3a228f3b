import { clamp } from '../../clamp.ts';
import type { Command } from '../../formats/skin/tags.ts';
import type { Rect, TouchRegion } from '../frame.ts';
import { intersection } from '../paint/rects.ts';
import { contains } from './geometry.ts';
import { boxIn } from './layout.ts';
import type { Pen } from './pen.ts';

/** What a press means. `fraction` is where along a bar it fell, from 0 to 1. */
export interface Touch {
  readonly region: TouchRegion;
  readonly fraction: number | null;
}

export function growth(horizontal: boolean, reversed: boolean): NonNullable<TouchRegion['bar']>['grows'] {
  if (horizontal) return reversed ? 'left' : 'right';
  return reversed ? 'down' : 'up';
}

export function regionOf(tag: Command<'T'>, pen: Pen): TouchRegion | null {
  const area = pen.onScreen(boxIn(tag, pen.area));
  const shown = intersection(area, pen.surface.rect);
  if (!shown) return null;
  const { action, options } = tag;
  const isBar = action === 'progressbar' || action === 'volume';
  const grows = growth(area.width > area.height, options.includes('reverse_bar'));
  const held = options.includes('long_press') ? 'long' : 'click';
  return {
    rect: shown,
    action,
    label: tag.label ?? null,
    press: options.includes('repeat_press') ? 'repeat' : held,
    whileLocked: action === 'lock' || options.includes('allow_while_locked'),
    bar: isBar ? { rect: area, grows } : null,
    setting: action.startsWith('setting_') ? (options[0] ?? null) : null,
    value: action === 'setting_set' ? (options[1] ?? null) : null,
  };
}

/** A bar's region reaches a little past its ends, so that they are easy to hit. */
export function padded(bar: Rect): Rect {
  const pad = (length: number): number => Math.min(10, Math.floor(length / 20));
  const [dx, dy] = [pad(bar.width), pad(bar.height)];
  return { x: bar.x - dx, y: bar.y - dy, width: bar.width + 2 * dx, height: bar.height + 2 * dy };
}

/** Where a point is along a region's bar. It may be outside the region, as in a drag. */
export function fractionAt({ bar }: TouchRegion, x: number, y: number): number | null {
  if (!bar) return null;
  const { rect, grows } = bar;
  const along =
    grows === 'left' || grows === 'right'
      ? (x - rect.x) / Math.max(1, rect.width - 1)
      : (y - rect.y) / Math.max(1, rect.height - 1);
  return clamp(grows === 'left' || grows === 'up' ? 1 - along : along, 0, 1);
}

/** Bars take any press. A click or a long press that nothing else takes goes to a repeating region. */
export function touchAt(
  regions: readonly TouchRegion[],
  x: number,
  y: number,
  press: TouchRegion['press'],
): Touch | null {
  const hit = regions.filter((region) => contains(region.rect, x, y));
  const region =
    hit.find((each) => each.bar !== null || each.press === press) ??
    hit.find((each) => each.press === 'repeat');
  return region ? { region, fraction: fractionAt(region, x, y) } : null;
}

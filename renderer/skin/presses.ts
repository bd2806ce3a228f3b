import { fractionAt, touchAt } from '../../shared/skin/evaluate/touch.ts';
import type { TouchRegion } from '../../shared/skin/frame.ts';
import { contains } from '../../shared/skin/evaluate/geometry.ts';
import type { Point } from '../state/overlays.svelte.ts';

export const LONG_PRESS_MS = 450;
export const REPEAT_MS = 150;

export interface PressListener {
  /** `share` is how far along its bar the pointer is. */
  fire(region: TouchRegion, share?: number): void;
  /** The progress bar is being dragged or, without a share, no longer. */
  scrub(share?: number): void;
}

/** Whether a click or a longer press there does anything. */
export function actsAt(regions: readonly TouchRegion[], { x, y }: Point): boolean {
  return (['click', 'long'] as const).some(
    (press) => (touchAt(regions, x, y, press)?.region.action ?? 'none') !== 'none',
  );
}

/** One press of the pointer, from down to up. Points are in the skin's pixels. */
export class Press {
  readonly #listener: PressListener;
  #region: TouchRegion | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(regions: readonly TouchRegion[], at: Point, listener: PressListener) {
    this.#listener = listener;
    this.#region = touchAt(regions, at.x, at.y, 'click')?.region;
    const held = touchAt(regions, at.x, at.y, 'long')?.region;
    if (this.#region?.bar) this.move(at);
    else if (held) this.#timer = setTimeout(() => this.#hold(held), LONG_PRESS_MS);
  }

  move({ x, y }: Point): void {
    const share = this.#region ? fractionAt(this.#region, x, y) : null;
    if (!this.#region || share === null) return;
    if (this.#region.action === 'progressbar') this.#listener.scrub(share);
    else this.#listener.fire(this.#region, share);
  }

  release({ x, y }: Point): void {
    const region = this.#region;
    if (region && (region.bar || contains(region.rect, x, y)))
      this.#listener.fire(region, fractionAt(region, x, y) ?? undefined);
    this.cancel();
  }

  cancel(): void {
    clearTimeout(this.#timer);
    this.#region = undefined;
    this.#listener.scrub();
  }

  #hold(region: TouchRegion): void {
    this.#region = undefined;
    if (region.press === 'repeat') this.#timer = setTimeout(() => this.#hold(region), REPEAT_MS);
    this.#listener.fire(region);
  }
}

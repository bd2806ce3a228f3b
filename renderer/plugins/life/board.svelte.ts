import { clamp } from '../../../shared/clamp.ts';
import type { Box } from '../../../shared/life/universe.ts';
import type { Point } from '../../state/overlays.svelte.ts';
import type { Gestures, Stroke } from '../../viewport/gestures.ts';
import { dragged, MIDDLE, pointAt, zoomed, type Size, type View } from '../../viewport/view.ts';
import type { Game } from './game.svelte.ts';

/** The sides of a cell, in CSS pixels. */
const CELL_PX = { min: 1 / 256, leastToDraw: 2, mostFitted: 16, max: 64 };
/** A fitted pattern takes this much of the frame, which leaves it room to grow. */
const FITTED_SHARE = 0.75;
/** The sides of a patch of random cells. */
const RANDOM_SIDE = { min: 16, max: 512 };

/** The part of the plane that shows, and drawing on it. */
export class Board implements Gestures {
  readonly frame: Size = $state({ width: 0, height: 0 });
  view: View = $state.raw({ x: 0, y: 0, scale: CELL_PX.mostFitted });
  /** The keyboard's pen. It shows from the first key that needs it. */
  cursor: Point | undefined = $state.raw();
  dragsToPan = $state(false);
  readonly #game: Game;

  constructor(game: Game) {
    this.#game = game;
  }

  /** Cells too small to aim at are not drawn on. */
  get canDraw(): boolean {
    return !this.dragsToPan && this.view.scale >= CELL_PX.leastToDraw;
  }

  fit(): void {
    const { left, top, right, bottom } = this.#game.universe.bounds() ?? {
      left: 0,
      top: 0,
      right: 1,
      bottom: 1,
    };
    const filling = Math.min(this.frame.width / (right - left), this.frame.height / (bottom - top));
    const scale = clamp(FITTED_SHARE * filling, CELL_PX.min, CELL_PX.mostFitted);
    this.view = {
      x: (left + right) / 2,
      y: (top + bottom) / 2,
      scale: scale > 1 ? Math.floor(scale) : scale,
    };
  }

  zoomBy(factor: number, about: Point): void {
    this.view = zoomed(this.view, clamp(this.view.scale * factor, CELL_PX.min, CELL_PX.max), about);
  }

  dragBy(by: Point): void {
    this.view = dragged(this.view, by);
  }

  reset(): void {
    this.#game.reset();
    this.fit();
  }

  /** Fills most of what shows. */
  randomise(): void {
    const { x, y } = this.#cellAt(MIDDLE);
    const halfOf = (px: number): number =>
      Math.round(clamp((FITTED_SHARE * px) / this.view.scale, RANDOM_SIDE.min, RANDOM_SIDE.max) / 2);
    const [across, down] = [halfOf(this.frame.width), halfOf(this.frame.height)];
    const patch: Box = { left: x - across, top: y - down, right: x + across, bottom: y + down };
    this.#game.randomise(patch);
  }

  /** A stroke that starts on a live cell erases. */
  startStroke(at: Point, { button, shiftKey }: PointerEvent): Stroke | undefined {
    if (button !== 0 || shiftKey || !this.canDraw) return undefined;
    const game = this.#game;
    let from = this.#cellAt(at);
    const isLive = !game.universe.has(from.x, from.y);
    game.set(from.x, from.y, isLive);
    game.isHeld = true;
    this.cursor = undefined;
    return {
      moveTo: (offset) => {
        const to = this.#cellAt(offset);
        const steps = Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y));
        for (let step = 1; step <= steps; step++) {
          const along = (axis: keyof Point): number =>
            Math.round(from[axis] + ((to[axis] - from[axis]) * step) / steps);
          game.set(along('x'), along('y'), isLive);
        }
        from = to;
      },
      end: () => game.endStroke(),
    };
  }

  /** The view follows the cursor. One that has been panned out of sight starts again from the middle. */
  moveCursor(by: Point): Point {
    const from = this.cursor && this.#shows(this.cursor) ? this.cursor : this.#cellAt(MIDDLE);
    this.cursor = { x: from.x + by.x, y: from.y + by.y };
    if (!this.#shows(this.cursor)) this.view = { ...this.view, x: this.view.x + by.x, y: this.view.y + by.y };
    return this.cursor;
  }

  toggleAtCursor(): void {
    const { x, y } = this.moveCursor({ x: 0, y: 0 });
    this.#game.set(x, y, !this.#game.universe.has(x, y));
    this.#game.endStroke();
  }

  #shows(cell: Point): boolean {
    const { x, y, scale } = this.view;
    const fits = (distance: number, px: number): boolean => (Math.abs(distance) + 0.5) * scale <= px / 2;
    return fits(cell.x + 0.5 - x, this.frame.width) && fits(cell.y + 0.5 - y, this.frame.height);
  }

  #cellAt(offset: Point): Point {
    const { x, y } = pointAt(this.view, offset);
    return { x: Math.floor(x), y: Math.floor(y) };
  }
}

import { clamp } from '../../../shared/clamp.ts';
import type { Pattern } from '../../../shared/formats/cells.ts';
import { Universe, type Box } from '../../../shared/life/universe.ts';

/** In generations a second. */
export const SPEEDS = [1, 2, 5, 10, 20, 60, 200, 1000, 10_000];
const DEFAULT_SPEED = 10;
/** What one frame may spend on generations. A large pattern runs slower than asked, and the window stays alive. */
const FRAME_BUDGET_MS = 10;
/** A longer wait for a frame, as in a hidden window, is not made up for. */
const MAX_FRAME_MS = 100;
const RANDOM_DENSITY = 0.35;

const BLANK: Pattern = { comments: [], cells: new Int32Array() };

/** A universe, its clock and the way back to its start. */
export class Game {
  generation = $state(0);
  isRunning = $state(false);
  /** Time stands still under the pen. */
  isHeld = $state(false);
  speed = $state(DEFAULT_SPEED);
  /** The cells as the pen last left them, until they are saved or give way to others. */
  drawing: Int32Array | undefined = $state.raw();
  /** A new object after every change, since the universe itself is not reactive. */
  #state = $state.raw({ universe: new Universe() });
  #drawnGeneration = 0;
  #start = BLANK;
  /** The pattern that the cells come from, while its name and comments are true of them. */
  #origin = BLANK;

  get universe(): Universe {
    return this.#state.universe;
  }

  get pattern(): Pattern {
    const { name, comments } = this.#origin;
    return { name, comments, cells: this.universe.cells() };
  }

  /** Whether the board has run on from the drawing, so that saving it would not save that. */
  get hasLeftDrawing(): boolean {
    return this.generation !== this.#drawnGeneration;
  }

  load(pattern: Pattern): void {
    this.#start = pattern;
    this.drawing = undefined;
    this.reset();
  }

  loadDrawing(cells: Int32Array): void {
    this.load({ ...BLANK, cells });
    this.endStroke();
  }

  /** Returns to the drawing, or else to the cells from which the last run started. */
  reset(): void {
    this.#replace(this.drawing ? { ...BLANK, cells: this.drawing } : this.#start);
  }

  clear(): void {
    this.drawing = undefined;
    this.#replace(BLANK);
  }

  randomise({ left, top, right, bottom }: Box): void {
    this.clear();
    for (let y = top; y < bottom; y++)
      for (let x = left; x < right; x++) this.universe.set(x, y, Math.random() < RANDOM_DENSITY);
  }

  set(x: number, y: number, isLive: boolean): void {
    this.universe.set(x, y, isLive);
    this.#origin = BLANK;
    this.#state = { ...this.#state };
  }

  endStroke(): void {
    this.isHeld = false;
    this.drawing = this.universe.population > 0 ? this.universe.cells() : undefined;
    this.#drawnGeneration = this.generation;
  }

  toggleRunning(): void {
    this.isRunning = !this.isRunning;
  }

  stepOnce(): void {
    this.isRunning = false;
    this.#advance(1);
  }

  changeSpeed(by: 1 | -1): void {
    this.speed = SPEEDS[clamp(SPEEDS.indexOf(this.speed) + by, 0, SPEEDS.length - 1)]!;
  }

  /** Keeps time with the screen's frames, of which a hidden window has none. Returns the function that stops. */
  startClock(): () => void {
    let lastMs: number | undefined;
    let owed = 0;
    const tick = (nowMs: number): void => {
      owed += (Math.min(nowMs - (lastMs ?? nowMs), MAX_FRAME_MS) * this.speed) / 1000;
      lastMs = nowMs;
      if (owed >= 1) this.#advance(Math.floor(owed));
      owed %= 1;
      request = requestAnimationFrame(tick);
    };
    let request = requestAnimationFrame(tick);
    return () => cancelAnimationFrame(request);
  }

  #advance(generations: number): void {
    const { universe } = this;
    if (this.generation === 0 && universe.population > 0) this.#start = this.pattern;
    const deadlineMs = performance.now() + FRAME_BUDGET_MS;
    let done = 0;
    do universe.step();
    while (++done < generations && !universe.isStill && performance.now() < deadlineMs);
    this.generation += done;
    if (universe.isStill) this.isRunning = false;
    this.#state = { universe };
  }

  #replace(pattern: Pattern): void {
    this.#origin = pattern;
    this.#state = { universe: new Universe(pattern.cells) };
    this.generation = this.#drawnGeneration = 0;
    this.isRunning = false;
  }
}

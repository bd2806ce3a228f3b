import { parseSkin } from '../../shared/formats/skin/parse.ts';
import { tagNamesOf, type Skin } from '../../shared/formats/skin/tree.ts';
import { translatePhrase } from '../../shared/messages/catalogue.ts';
import { SkinAssets } from '../../shared/skin/assets.ts';
import { SkinEvaluator } from '../../shared/skin/evaluate/evaluator.ts';
import type { Frame, TouchRegion } from '../../shared/skin/frame.ts';
import { SkinPainter } from '../../shared/skin/paint/painter.ts';
import type { SkinState } from '../../shared/skin/state.ts';
import type { SkinKind, ThemeBundle } from '../../shared/themes.ts';
import type { Point } from '../state/overlays.svelte.ts';
import type { FramePace } from './frame-pace.ts';
import { pageGlyphs } from './page-glyphs.ts';
import type { PeakReader } from './host.ts';

export interface Scene {
  state: Omit<SkinState, 'hasCover' | 'clockMs' | 'sleepSecondsLeft'>;
  cover?: ImageData;
  /** Present while the skin's meters move. */
  meter?: PeakReader;
  sleepEndsAtMs?: number;
}

function differsOnlyInPosition(before: Scene, after: Scene): boolean {
  const names = Object.keys(after.state) as (keyof Scene['state'])[];
  const isSame = (name: keyof Scene['state']): boolean => before.state[name] === after.state[name];
  return before.cover === after.cover && names.every((name) => name === 'positionSeconds' || isSame(name));
}

/** Draws the skins of one theme on a canvas. */
export class SkinDisplay {
  /** The last that was drawn. */
  frame: Frame | undefined;
  readonly #bundle: ThemeBundle;
  readonly #assets: SkinAssets;
  readonly #painter: SkinPainter;
  readonly #pixels: ImageData;
  readonly #skins: Partial<Record<SkinKind, Skin>>;
  readonly #textFiles: Record<string, string>;
  readonly #evaluator: SkinEvaluator;
  readonly #unscaled: OffscreenCanvasRenderingContext2D;
  readonly #pace: FramePace;
  #multiple = 0;
  #drawn: Scene | undefined;
  #shown: { context: CanvasRenderingContext2D; scene: Scene } | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(bundle: ThemeBundle, pace: FramePace) {
    this.#pace = pace;
    this.#bundle = bundle;
    this.#assets = new SkinAssets(bundle, pageGlyphs());
    this.#skins = Object.fromEntries(
      Object.entries(bundle.skins).flatMap(([kind, skin]) => (skin ? [[kind, parseSkin(skin.text)]] : [])),
    );
    const texts = Object.values(bundle.skins).flatMap((skin) => [...(skin?.texts ?? [])]);
    this.#textFiles = Object.fromEntries(texts.map(([name, lines]) => [name, lines.join('\n')]));
    this.#evaluator = new SkinEvaluator(
      { ...bundle, skins: this.#skins, translate: translatePhrase },
      this.#assets,
      bundle.size,
    );
    this.#painter = new SkinPainter(this.#assets, bundle.size);
    this.#unscaled = new OffscreenCanvas(bundle.size.width, bundle.size.height).getContext('2d', {
      alpha: false,
    })!;
    this.#pixels = new ImageData(this.#painter.rgba, bundle.size.width);
  }

  /** Which of the costlier facts this screen has a use for. The .sbs may show through any screen. */
  shows(kind: SkinKind): { peaks: boolean; queue: boolean; queueTime: boolean; cover: boolean } {
    const names = new Set(
      [this.#skins[kind], this.#skins.sbs].flatMap((skin) => (skin ? tagNamesOf(skin) : [])),
    );
    return {
      peaks: ['pm', 'pL', 'pR'].some((name) => names.has(name)),
      queue: names.has('Vp'),
      queueTime: names.has('pX'),
      cover: names.has('Cl'),
    };
  }

  /** Draws the scene now, and again whenever it changes by itself, until the returned function is called. */
  show(canvas: HTMLCanvasElement, multiple: number, scene: Scene): () => void {
    // A desynchronized canvas reaches the screen without a frame of the whole page. Chromium would
    // smooth it as it enlarged it, so it has the display's pixels and is given them enlarged.
    const context = canvas.getContext('2d', { alpha: false, desynchronized: true })!;
    this.#shown = { context, scene };
    if (multiple !== this.#multiple) {
      const { width, height } = this.#bundle.size;
      this.#multiple = multiple;
      Object.assign(canvas, { width: width * multiple, height: height * multiple });
      context.imageSmoothingEnabled = false;
      context.scale(multiple, multiple);
      context.drawImage(this.#unscaled.canvas, 0, 0);
    }
    if (this.#drawn && differsOnlyInPosition(this.#drawn, scene)) this.#drawOnBeat(0);
    else this.#draw();
    return () => {
      clearTimeout(this.#timer);
      this.#shown = undefined;
    };
  }

  /** For the lock, and for the tags that ask when the screen was last touched. */
  touch({ x, y }: Point, press: TouchRegion['press']): void {
    this.#evaluator.touch(x, y, press, performance.now());
    this.#draw();
  }

  #draw(): void {
    clearTimeout(this.#timer);
    if (!this.#shown) return;
    const { context, scene } = this.#shown;
    const { cover, meter, sleepEndsAtMs } = scene;
    const [clockMs, timeMs] = [Date.now(), performance.now()];
    const sleepSecondsLeft = sleepEndsAtMs && Math.max(0, Math.ceil((sleepEndsAtMs - clockMs) / 1000));
    const state = {
      ...scene.state,
      textFiles: this.#textFiles,
      cfgValues: this.#bundle.cfgValues,
      hasCover: cover !== undefined,
      peaks: meter?.read() ?? scene.state.peaks,
      clockMs,
      sleepSecondsLeft,
    };
    this.#drawn = scene;
    this.#assets.cover = cover ?? null;
    this.frame = this.#evaluator.evaluate(state, timeMs);
    const changed = this.#painter.paint(this.frame);
    // All are put before any is drawn, because writing to a canvas that has been drawn from copies all of it.
    for (const { x, y, width, height } of changed)
      this.#unscaled.putImageData(this.#pixels, 0, 0, x, y, width, height);
    for (const { x, y, width, height } of changed)
      context.drawImage(this.#unscaled.canvas, x, y, width, height, x, y, width, height);
    const { nextChangeMs } = this.frame;
    if (meter) this.#drawOnBeat(0);
    else if (nextChangeMs !== null) this.#drawOnBeat(nextChangeMs);
  }

  /** Each frame shown has its price, so what the user has not just done waits for the next beat. */
  #drawOnBeat(notBeforeMs: number): void {
    clearTimeout(this.#timer);
    const beatMs = this.#shown?.scene.meter ? this.#pace.meterBeatMs : this.#pace.beatMs;
    const nowMs = performance.now();
    const dueMs = Math.ceil(Math.max(nowMs + 1, notBeforeMs) / beatMs) * beatMs;
    this.#timer = setTimeout(() => this.#draw(), Math.ceil(dueMs - nowMs));
  }
}

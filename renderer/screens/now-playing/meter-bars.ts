export const BAR_PX = 3;
export const BAR_GAP_PX = 2;
const HOLD_PX = 2;
const LEVEL_OPACITY = 0.7;

export interface Bar {
  levelPx: number;
  holdPx: number;
}

/**
 * Draws a meter's bars in the canvas's text colour. An offscreen canvas sends its frames straight to the screen,
 * while moving an element would run the page's whole round of style, paint and commit for each.
 */
export class MeterBars {
  readonly #element: HTMLCanvasElement;
  readonly #context: OffscreenCanvasRenderingContext2D;
  readonly #widthPx: number;
  #drawn = '';

  constructor(element: HTMLCanvasElement, widthPx: number) {
    this.#element = element;
    this.#context = element.transferControlToOffscreen().getContext('2d')!;
    this.#widthPx = widthPx;
  }

  draw(bars: readonly Bar[]): void {
    const context = this.#context;
    const { canvas } = context;
    const { color } = getComputedStyle(this.#element);
    const picture = JSON.stringify([bars, color, devicePixelRatio]);
    if (picture === this.#drawn) return;
    this.#drawn = picture;

    const scaled = (px: number): number => Math.round(px * devicePixelRatio);
    const [width, height] = [scaled(this.#widthPx), scaled(bars.length * (BAR_PX + BAR_GAP_PX) - BAR_GAP_PX)];
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    context.clearRect(0, 0, width, height);
    context.fillStyle = color;
    bars.forEach(({ levelPx, holdPx }, index) => {
      const top = scaled(index * (BAR_PX + BAR_GAP_PX));
      context.globalAlpha = LEVEL_OPACITY;
      context.fillRect(0, top, scaled(levelPx), scaled(BAR_PX));
      context.globalAlpha = 1;
      context.fillRect(scaled(holdPx - HOLD_PX), top, scaled(HOLD_PX), scaled(BAR_PX));
    });
  }
}

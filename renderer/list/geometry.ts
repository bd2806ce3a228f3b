import { clamp } from '../../shared/clamp.ts';

/** Chromium cannot lay out beyond 2^25 device pixels; this leaves room for a dense screen and zoom. */
const MAX_HEIGHT_PX = 4_000_000;
const SPARE_ROWS = 3;

export interface ListMetrics {
  count: number;
  rowPx: number;
  viewportPx: number;
  /** What scrolls away above the first row. */
  headerPx: number;
}

export interface RowWindow {
  first: number;
  /** One past the last row to draw. */
  end: number;
  /** Where the first of them goes, from the top of the rows' box. */
  topPx: number;
}

export type Alignment = 'nearest' | 'centre';

export function rowsHeightPx({ count, rowPx }: ListMetrics): number {
  return Math.min(count * rowPx, MAX_HEIGHT_PX);
}

/** Pixels of rows passed per pixel scrolled: above 1 only for a list too tall to lay out. */
function scaleOf(metrics: ListMetrics): number {
  const fullPx = metrics.count * metrics.rowPx;
  return fullPx > MAX_HEIGHT_PX ? (fullPx - metrics.viewportPx) / (MAX_HEIGHT_PX - metrics.viewportPx) : 1;
}

/** How much of the full-height rows lies above the viewport. Negative while the header shows. */
function passedPx(metrics: ListMetrics, scrollPx: number): number {
  const intoRowsPx = scrollPx - metrics.headerPx;
  const scaledPx = clamp(intoRowsPx, 0, rowsHeightPx(metrics) - metrics.viewportPx);
  return intoRowsPx + Math.round(scaledPx * (scaleOf(metrics) - 1));
}

export function rowWindowAt(
  metrics: ListMetrics,
  scrollPx: number,
  spareRows: number = SPARE_ROWS,
): RowWindow {
  const { count, rowPx, viewportPx, headerPx } = metrics;
  const passed = passedPx(metrics, scrollPx);
  const end = clamp(Math.ceil((passed + viewportPx) / rowPx) + spareRows, 0, count);
  const first = clamp(Math.floor(passed / rowPx) - spareRows, 0, end);
  return { first, end, topPx: first * rowPx - passed + scrollPx - headerPx };
}

/** The scroll position that shows a whole row: `scrollPx` itself when it already does. */
export function scrollToReveal(
  metrics: ListMetrics,
  scrollPx: number,
  index: number,
  alignment: Alignment,
): number {
  const { rowPx, viewportPx, headerPx } = metrics;
  const scrollFor = (passed: number): number =>
    Math.max(0, headerPx + (passed > 0 ? passed / scaleOf(metrics) : passed));
  if (index === 0 && headerPx + rowPx <= viewportPx) return 0;
  const atTopPx = index * rowPx;
  const atBottomPx = atTopPx + rowPx - viewportPx;
  const passed = passedPx(metrics, scrollPx);
  if (passed >= atBottomPx && passed <= atTopPx) return scrollPx;
  if (alignment === 'centre') return Math.round(scrollFor((atTopPx + atBottomPx) / 2));
  return passed > atTopPx ? Math.floor(scrollFor(atTopPx)) : Math.ceil(scrollFor(atBottomPx));
}

import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { rowWindowAt, rowsHeightPx, scrollToReveal } from '../../../renderer/list/geometry.ts';

const anyMetrics = fc.record({
  count: fc.oneof(fc.integer({ min: 1, max: 300 }), fc.integer({ min: 70_000, max: 2_000_000 })),
  rowPx: fc.integer({ min: 30, max: 72 }),
  viewportPx: fc.integer({ min: 120, max: 2000 }),
  headerPx: fc.integer({ min: 0, max: 300 }),
});
const share = fc.double({ min: 0, max: 1, noNaN: true });

const maxScrollOf = (metrics) => Math.max(0, metrics.headerPx + rowsHeightPx(metrics) - metrics.viewportPx);

/** Where a browser would draw the row's top edge, from the top of the viewport. */
function screenTopOf(metrics, scrollPx, index) {
  const { first, topPx } = rowWindowAt(metrics, scrollPx);
  return metrics.headerPx + topPx + (index - first) * metrics.rowPx - scrollPx;
}

describe('list geometry', () => {
  it('places rows one under another in a list of ordinary length', () => {
    const metrics = { count: 1000, rowPx: 40, viewportPx: 400, headerPx: 100 };
    expect(rowWindowAt(metrics, 4100)).toEqual({ first: 97, end: 113, topPx: 3880 });
  });

  it('fills the viewport, with few rows to spare, wherever it is scrolled', async () => {
    await fc.assert(
      fc.property(anyMetrics, share, (metrics, scrolled) => {
        const scrollPx = Math.round(scrolled * maxScrollOf(metrics));
        const { first, end } = rowWindowAt(metrics, scrollPx);
        expect(end - first).toBeLessThan(metrics.viewportPx / metrics.rowPx + 9);
        if (first > 0) expect(screenTopOf(metrics, scrollPx, first)).toBeLessThanOrEqual(0);
        if (end < metrics.count)
          expect(screenTopOf(metrics, scrollPx, end)).toBeGreaterThanOrEqual(metrics.viewportPx);
      }),
    );
  });

  it('can bring any row wholly into view', async () => {
    await fc.assert(
      fc.property(
        anyMetrics,
        share,
        share,
        fc.constantFrom('nearest', 'centre'),
        (metrics, scrolled, place, alignment) => {
          const index = Math.round(place * (metrics.count - 1));
          const wantedPx = scrollToReveal(
            metrics,
            Math.round(scrolled * maxScrollOf(metrics)),
            index,
            alignment,
          );
          const topPx = screenTopOf(metrics, Math.min(wantedPx, maxScrollOf(metrics)), index);
          expect(topPx).toBeGreaterThanOrEqual(0);
          expect(topPx + metrics.rowPx).toBeLessThanOrEqual(metrics.viewportPx);
        },
      ),
      { numRuns: 500 },
    );
  });

  it('stays within what Chromium lays out at four device pixels to one', () => {
    expect(rowsHeightPx({ count: 1_000_000, rowPx: 50, viewportPx: 600, headerPx: 0 }) * 4).toBeLessThan(
      2 ** 25,
    );
  });

  it('does not scroll for a row that is in view, and shows the header with the first row', () => {
    const metrics = { count: 100, rowPx: 40, viewportPx: 400, headerPx: 100 };
    expect(scrollToReveal(metrics, 500, 12, 'centre')).toBe(500);
    expect(scrollToReveal(metrics, 500, 0, 'nearest')).toBe(0);
  });
});

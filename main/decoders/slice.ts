/** How long one call of `indexSome` may keep a decoder from reading. */
export const SLICE_MS = 3;

/** Takes steps until one returns false or the slice is over. Returns whether more may remain. */
export function workForSlice(step: () => boolean): boolean {
  const deadline = performance.now() + SLICE_MS;
  while (step()) if (performance.now() >= deadline) return true;
  return false;
}

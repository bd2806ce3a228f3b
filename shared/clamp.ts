/** The number nearest to `value` from `min` to `max`. Where the limits cross, as for an empty list, `min` wins. */
export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(max, value));
}

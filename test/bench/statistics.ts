/** By nearest rank. */
export function percentile(values, percent) {
  return values.toSorted((a, b) => a - b)[Math.ceil((percent / 100) * values.length) - 1];
}

export const median = (values) => percentile(values, 50);

export const ms = (value) => `${Math.round(value)} ms`;

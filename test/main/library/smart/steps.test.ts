import { expect, it } from 'vitest';
import { inTurns, sortedInSteps } from '../../../../main/library/smart/steps.ts';

it('sorts a long list stably, and lets other work in meanwhile', async () => {
  const values = Array.from({ length: 30_001 }, (_, at) => at);
  const compare = (a, b) => (a % 97) - (b % 97);
  let wasInterrupted = false;
  setImmediate(() => (wasInterrupted = true));
  const sorted = await inTurns(sortedInSteps(values, compare));
  expect(wasInterrupted).toBe(true);
  expect(sorted).toEqual(values.toSorted(compare));
});

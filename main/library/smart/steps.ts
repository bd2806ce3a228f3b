import { setImmediate as nextTurn } from 'node:timers/promises';

/** Work that yields wherever it may be paused. */
export type Steps<Result> = Generator<undefined, Result>;

const MAX_SORTED_AT_ONCE = 8000;

export async function inTurns<Result>(steps: Steps<Result>): Promise<Result> {
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value;
    await nextTurn();
  }
}

/** A stable sort. The engine's own finds the two sorted halves, and only merges them. */
export function* sortedInSteps<Value>(
  values: readonly Value[],
  compare: (a: Value, b: Value) => number,
): Steps<Value[]> {
  yield;
  if (values.length <= MAX_SORTED_AT_ONCE) return values.toSorted(compare);
  const middle = values.length >> 1;
  const first = yield* sortedInSteps(values.slice(0, middle), compare);
  const second = yield* sortedInSteps(values.slice(middle), compare);
  yield;
  return first.concat(second).sort(compare);
}

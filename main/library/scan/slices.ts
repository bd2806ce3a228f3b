import { setTimeout as sleep } from 'node:timers/promises';

/** Short enough not to be felt in the window, and long enough to make a transaction worth its cost. */
const SLICE_MS = 8;
/** A mere turn of the event loop would make work of many steps wait a slice for each, and keep other processes out. */
const PAUSE_MS = 2;

/** Does `work` for each item, letting the event loop run between slices. `around` wraps each slice. */
export async function inSlices<Item>(
  items: Iterable<Item>,
  work: (item: Item) => void,
  signal: AbortSignal,
  around: (slice: () => void) => void = (slice) => slice(),
  sliceMs: number = SLICE_MS,
): Promise<void> {
  const iterator = items[Symbol.iterator]();
  let next = iterator.next();
  while (!next.done) {
    signal.throwIfAborted();
    around(() => {
      const deadlineMs = performance.now() + sliceMs;
      for (; !next.done && performance.now() < deadlineMs; next = iterator.next()) work(next.value);
    });
    await sleep(PAUSE_MS);
  }
}

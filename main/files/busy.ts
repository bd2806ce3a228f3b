// Windows refuses to rename, replace or delete a file that is open, and a virus scanner or an indexer opens each
// file for a moment after it is written.
import { setTimeout as sleep } from 'node:timers/promises';

const RETRY_DELAYS_MS = [10, 50, 200, 500, 1000];
const BUSY_CODES: unknown[] = ['EPERM', 'EACCES', 'EBUSY'];

function rethrowUnlessBusy(error: unknown): void {
  if (process.platform !== 'win32' || !BUSY_CODES.includes((error as NodeJS.ErrnoException).code))
    throw error;
}

export async function whenFree<Result>(call: () => Promise<Result>): Promise<Result> {
  for (const delayMs of RETRY_DELAYS_MS) {
    try {
      return await call();
    } catch (error) {
      rethrowUnlessBusy(error);
      await sleep(delayMs);
    }
  }
  return call();
}

export function whenFreeSync<Result>(call: () => Result): Result {
  for (const delayMs of RETRY_DELAYS_MS) {
    try {
      return call();
    } catch (error) {
      rethrowUnlessBusy(error);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, delayMs);
    }
  }
  return call();
}

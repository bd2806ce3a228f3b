import { on } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { entryPointUrl } from '../../entry-points.ts';
import type { WalkRequest } from './walk-thread.ts';
import type { Finding } from './walk.ts';

/** Walks the roots in a worker thread, giving at most one batch in each turn of the event loop. */
export async function* findFiles(
  roots: readonly string[],
  changedPaths: readonly string[] | undefined,
  signal: AbortSignal,
): AsyncGenerator<Finding[]> {
  if (roots.length === 0) return;
  const untaken = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const workerData: WalkRequest = { roots, changedPaths, untaken };
  const worker = new Worker(entryPointUrl('walk-thread'), { workerData });
  try {
    for await (const [batch] of on(worker, 'message', { signal, close: ['exit'] })) {
      Atomics.sub(untaken, 0, 1);
      Atomics.notify(untaken, 0);
      yield batch as Finding[];
      await setImmediate(undefined, { signal });
    }
  } finally {
    void worker.terminate();
  }
}

import { on } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { entryPointUrl } from '../../entry-points.ts';
import type { Finding } from './walk.ts';

/** Walks the roots in a worker thread, giving at most one batch in each turn of the event loop. */
export async function* findFiles(roots: readonly string[], signal: AbortSignal): AsyncGenerator<Finding[]> {
  if (roots.length === 0) return;
  const worker = new Worker(entryPointUrl('walk-thread'), { workerData: roots });
  try {
    for await (const [batch] of on(worker, 'message', { signal, close: ['exit'] })) {
      yield batch as Finding[];
      await setImmediate(undefined, { signal });
    }
  } finally {
    void worker.terminate();
  }
}

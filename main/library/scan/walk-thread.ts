import { parentPort, workerData } from 'node:worker_threads';
import { type Finding, walk } from './walk.ts';

const BATCH_SIZE = 500;
/** On a slow drive, tracks should not wait for a batch to fill. */
const BATCH_MS = 100;

let batch: Finding[] = [];
let sentAtMs = performance.now();
for (const finding of walk(workerData as string[])) {
  batch.push(finding);
  if (batch.length < BATCH_SIZE && performance.now() - sentAtMs < BATCH_MS) continue;
  parentPort?.postMessage(batch);
  batch = [];
  sentAtMs = performance.now();
}
parentPort?.postMessage(batch);

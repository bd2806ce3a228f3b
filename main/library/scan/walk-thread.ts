import { parentPort, workerData } from 'node:worker_threads';
import { type Finding, walk } from './walk.ts';

const BATCH_SIZE = 500;
/** On a slow drive, tracks should not wait for a batch to fill. */
const BATCH_MS = 100;
const MAX_UNTAKEN_BATCHES = 16;

export interface WalkRequest {
  roots: readonly string[];
  changedPaths?: readonly string[];
  /** One shared number: how many batches are on their way. The walk waits while there are too many. */
  untaken: Int32Array;
}

const { roots, changedPaths, untaken } = workerData as WalkRequest;
let batch: Finding[] = [];
let sentAtMs = performance.now();
for (const finding of walk(roots, changedPaths)) {
  batch.push(finding);
  if (batch.length < BATCH_SIZE && performance.now() - sentAtMs < BATCH_MS) continue;
  Atomics.add(untaken, 0, 1);
  parentPort?.postMessage(batch);
  while (Atomics.load(untaken, 0) === MAX_UNTAKEN_BATCHES) Atomics.wait(untaken, 0, MAX_UNTAKEN_BATCHES);
  batch = [];
  sentAtMs = performance.now();
}
parentPort?.postMessage(batch);

import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { launchApp } from '../e2e/support/app.ts';
import { tenHours, track } from './fixtures.ts';
import { median } from './statistics.ts';

const ROUNDS = 3;

/** The working sets of all the app's processes, after playing from the start, the middle and near the end. */
async function megabytesPlaying(path, dir, env) {
  const session = await launchApp({ dataDir: mkdtempSync(join(dir, 'data-')), env, args: [path] });
  for (const share of [0.5, 0.9]) {
    await sleep(3000);
    const { stream, status } = (await session.call('app.snapshot')).player;
    if (status !== 'playing') throw new Error(`${path} is not playing`);
    await session.call('player.seek', { seconds: (share * stream.totalFrames) / stream.sampleRateHz });
  }
  await sleep(3000);
  const metrics = await session.app.evaluate(({ app }) => app.getAppMetrics());
  await session.close();
  return metrics.reduce((sum, { memory }) => sum + memory.workingSetSize, 0) / 1024;
}

export async function memory({ dir, env, report }) {
  for (const extension of ['flac', 'mp3', 'm4b']) {
    const [long, short] = [[], []];
    for (let round = 0; round < ROUNDS; round++) {
      long.push(await megabytesPlaying(tenHours(extension), dir, env));
      short.push(await megabytesPlaying(track(extension, 3), dir, env));
    }
    const extra = median(long) - median(short);
    report({
      measure: `Memory on a 10-hour ${extension.toUpperCase()}`,
      spindle: `${Math.round(median(long))} MB (${Math.round(extra) < 0 ? '' : '+'}${Math.round(extra)})`,
      baseline: `3 minutes: ${Math.round(median(short))} MB`,
      target: '+20 MB',
      isMet: extra <= 20,
    });
  }
}

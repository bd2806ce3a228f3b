import { execFileSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { cacheDir, PROJECT_DIR } from '../../build/setup/paths.ts';
import { launchApp } from '../e2e/support/app.ts';
import { SPINDLE_BIN } from '../support/cli.ts';
import { hasList, timeToPaint } from './launch.ts';
import { madeLibrary } from './made-library.ts';
import { timeQueries } from './query-timings.ts';
import { median, ms, percentile } from './statistics.ts';

const [TRACKS, LARGE_TRACKS] = [20_000, 200_000];
const LAUNCH_ROUNDS = 7;
const SETTLE_MS = 4000;

/** A data folder in `dir` that has the library. The index is kept in the cache, so later runs only rescan. */
function indexedLibrary(dir, trackCount) {
  const music = madeLibrary(trackCount);
  if (!music) return undefined;
  const [cached, dataDir] = [join(cacheDir(), 'bench'), dir].map((parent) =>
    join(parent, `index-${trackCount}`),
  );
  execFileSync(process.execPath, [SPINDLE_BIN, 'scan', music, '--data-dir', cached], { stdio: 'pipe' });
  cpSync(cached, dataDir, { recursive: true });
  return dataDir;
}

const timesOf = (trials) => trials.map((trial) => trial.ms);

export async function queries({ dir, report }) {
  const dataDirs = [TRACKS, LARGE_TRACKS].map((trackCount) => indexedLibrary(dir, trackCount));
  if (dataDirs.includes(undefined)) return;
  const [small, large] = [await timeQueries(dataDirs[0]), await timeQueries(dataDirs[1])];
  for (const [measure, kind, targetMs] of [
    ['A page of', 'pages', 20],
    ['A search of', 'searches', 50],
  ]) {
    const slowest = large[kind].reduce((a, b) => (b.ms > a.ms ? b : a));
    const typicalMs = percentile(timesOf(large[kind]), 95);
    report({
      measure: `${measure} 200,000 tracks, 95th percentile`,
      spindle: `${ms(typicalMs)} (slowest of ${large[kind].length}: ${ms(slowest.ms)}, ${slowest.label})`,
      baseline: `20,000: ${ms(percentile(timesOf(small[kind]), 95))}`,
      target: `${targetMs} ms`,
      isMet: typicalMs <= targetMs,
    });
  }
}

/** The working sets of all the app's processes once the scan at launch has ended, and then at the end of All Tracks. */
async function megabytesOf(dataDir, env) {
  const { app, page, call, close } = await launchApp({ dataDir, env });
  async function settled() {
    do await sleep(SETTLE_MS);
    while ((await call('app.snapshot')).library.scan);
    await sleep(SETTLE_MS);
    const metrics = await app.evaluate(({ app }) => app.getAppMetrics());
    return metrics.reduce((sum, { memory }) => sum + memory.workingSetSize, 0) / 1024;
  }
  try {
    await call('settings.update', { welcomeDone: true });
    await hasList(page);
    const launched = await settled();
    await page.keyboard.press('ControlOrMeta+3');
    if ((await call('app.snapshot')).library.trackCount === 0) return { launched };
    await page.getByRole('option', { name: 'All Tracks', exact: true }).click();
    await page.keyboard.press('End');
    return { launched, browsing: await settled() };
  } finally {
    await close();
  }
}

export async function launchLarge({ dir, env, report }) {
  const [largeDir, smallDir] = [LARGE_TRACKS, TRACKS].map((trackCount) => indexedLibrary(dir, trackCount));
  const emptyDir = join(dir, 'empty');
  if (!largeDir || !smallDir) return;
  const [large, small, empty] = [
    await megabytesOf(largeDir, env),
    await megabytesOf(smallDir, env),
    await megabytesOf(emptyDir, env),
  ];
  for (const [measure, own, baselineName, baseline] of [
    ['Memory with 200,000 tracks', large.launched, 'empty library', empty.launched],
    ['The same, browsing All Tracks', large.browsing, '20,000', small.browsing],
  ]) {
    report({
      measure,
      spindle: `${Math.round(own)} MB (${own < baseline ? '' : '+'}${Math.round(own - baseline)})`,
      baseline: `${baselineName}: ${Math.round(baseline)} MB`,
      target: '+50 MB',
      isMet: own - baseline <= 50,
    });
  }

  const [largeMs, emptyMs] = [[], []];
  for (let round = 0; round < LAUNCH_ROUNDS; round++) {
    emptyMs.push(await timeToPaint([PROJECT_DIR, `--data-dir=${emptyDir}`], env, hasList));
    largeMs.push(await timeToPaint([PROJECT_DIR, `--data-dir=${largeDir}`], env, hasList));
  }
  const ratio = median(largeMs) / median(emptyMs);
  report({
    measure: 'Launch with 200,000 tracks, median',
    spindle: `${ms(median(largeMs))} (${ratio.toFixed(2)}×)`,
    baseline: `empty library: ${ms(median(emptyMs))}`,
    target: '1.2×',
    isMet: ratio <= 1.2,
  });
}

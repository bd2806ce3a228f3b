import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { PROJECT_DIR } from '../../build/setup/paths.ts';
import { formatClock } from '../../shared/clock.ts';
import { familyOf, hasProc, holdingsOf, roleOf } from './processes.ts';
import { writeSoakLibrary } from './soak-library.ts';
import { percentile } from './statistics.ts';
import { launchUnwatched } from './unwatched-app.ts';

const SECONDS = Number(process.env.SPINDLE_BENCH_SOAK_SECONDS ?? 1800);
/** The mean time from one action to the next. */
const GAP_MS = Number(process.env.SPINDLE_BENCH_SOAK_GAP_MS ?? 1000);
/** After a seek to a track's last instant, the wait for the next track to open would count as an underrun. */
const SEEK_REACH = 0.9;
const SAMPLES = 180;
const SAMPLES_PER_COLLECTION = 6;
/** Scans and helpers come and go, and garbage piles up, so a period is judged by its low readings. */
const FLOOR_PERCENTILE = 10;

/** What each may rise by from the middle third to the last. Chromium sizes its thread pools by the load. */
const HOLDINGS = {
  megabytes: { measure: 'memory', unit: ' MB', allowance: 15 },
  descriptors: { measure: 'file descriptors', unit: '', allowance: 8 },
  threads: { measure: 'threads', unit: '', allowance: 4 },
  processes: { measure: 'processes', unit: '', allowance: 0 },
};

/** Numbers from 0 up to 1: the Lehmer generator with Park and Miller's constants. */
function seededRandom(seed) {
  let state = seed;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

/** Each with its weight in the mix. `share` is a random number. */
function actionsOf({ call, press }, library) {
  const player = async () => (await call('app.snapshot')).player;
  async function jump(share) {
    const offset = Math.floor(share * (await player()).queueLength);
    const { rows } = await call('queue.page', { offset, limit: 1 });
    await call('queue.play', { entryId: rows[0].id });
  }
  async function pause(share) {
    await call('player.toggle');
    // One in ten is long enough, at the usual pace, for the device to be let go.
    await sleep(GAP_MS * (share < 0.1 ? 12 : share));
    await call('player.toggle');
  }
  async function scan(share) {
    library.stir(share);
    await call('library.rescan');
  }
  const seek = async (share) =>
    call('player.seek', { seconds: SEEK_REACH * share * ((await player()).durationSeconds ?? 0) });
  return [
    [15, () => call('player.next')],
    [5, () => call('player.previous')],
    [15, jump],
    [28, seek],
    [5, pause],
    [6, () => press('1', ['control'])],
    [14, (share) => press(String(2 + Math.floor(8 * share)), ['control'])],
    [8, scan],
    [2, () => call('files.open', { items: [library.album] })],
    [2, (share) => call('settings.update', { outputRateHz: share < 0.5 ? 0 : 48_000 })],
  ].flatMap(([weight, act]) => Array(weight).fill(act));
}

/** Keeps totals only, so that the counting itself holds no memory. Each new worklet counts from 0. */
function countInMain() {
  const heard = (globalThis.heard = { underruns: 0, segments: 0 });
  let last = { segmentId: -1, underruns: 0 };
  process.getBuiltinModule('node:diagnostics_channel').subscribe('spindle:output', (report) => {
    if (report.kind !== 'played') return;
    heard.underruns += report.underruns - (report.underruns < last.underruns ? 0 : last.underruns);
    if (report.segmentId !== last.segmentId) heard.segments++;
    last = report;
  });
}

async function collectPageGarbage({ window }) {
  const { debugger: devtools } = window.webContents;
  devtools.attach();
  await devtools.sendCommand('HeapProfiler.collectGarbage');
  devtools.detach();
}

/** Readings spread evenly over the run: for each, what every process holds. */
async function watch(session) {
  const readings = [];
  const startedAtMs = performance.now();
  for (let sample = 0; sample < SAMPLES; sample++) {
    await sleep(Math.max(0, startedAtMs + (1000 * SECONDS * (sample + 1)) / SAMPLES - performance.now()));
    if (sample % SAMPLES_PER_COLLECTION === 0)
      await Promise.all([session.collectGarbage(), session.inMain(collectPageGarbage)]);
    readings.push(familyOf(session.pid).map(({ pid }) => ({ role: roleOf(pid), ...holdingsOf(pid) })));
  }
  return readings;
}

const sum = (values) => values.reduce((total, value) => total + value, 0);

/** The floor of each third of the run, for the processes of one role or for all. */
function floorsOf(readings, name, role) {
  const totals = readings.map((family) =>
    sum(family.filter((each) => each.role === (role ?? each.role)).map((each) => each[name])),
  );
  const third = SAMPLES / 3;
  return [0, 1, 2].map((at) =>
    Math.round(percentile(totals.slice(at * third, (at + 1) * third), FLOOR_PERCENTILE)),
  );
}

/** The total is judged. The roles that rose say where to look. */
function reportGrowth(readings, report) {
  const roles = [...new Set(readings.flat().map(({ role }) => role))];
  for (const [name, { measure, unit, allowance }] of Object.entries(HOLDINGS)) {
    const floors = roles.map((role) => floorsOf(readings, name, role));
    const [first, middle, last] = floorsOf(readings, name);
    const risen = floors.flatMap(([, before, after], at) =>
      after > before ? `${roles[at]} +${after - before}` : [],
    );
    report({
      measure: `Soak: ${measure} in the last third`,
      spindle: `${last}${unit}${risen.length > 0 ? ` (${risen.join(', ')})` : ''}`,
      baseline: `middle third: ${middle}${unit}; first: ${first}${unit}`,
      target: `+${allowance}${unit}`,
      isMet: last - middle <= allowance,
    });
  }
}

export async function soak({ dir, env, report }) {
  if (!hasProc) return console.log('soak: skipped, since it needs Linux');
  const library = writeSoakLibrary(dir);
  const session = await launchUnwatched([PROJECT_DIR, `--data-dir=${join(dir, 'data')}`], dir, env);
  try {
    await session.inMain(countInMain);
    await session.call('settings.update', { welcomeDone: true, repeat: 'all' });
    await session.call('library.addFolders', { folders: [library.root] });
    await session.call('files.open', { items: [library.album] });

    const actions = actionsOf(session, library);
    const random = seededRandom(Number(process.env.SEED ?? 1));
    const trackCounts = new Set();
    let [actionCount, isOver] = [0, false];
    async function act() {
      for (; !isOver; actionCount++) {
        await sleep(2 * GAP_MS * random());
        await actions[Math.floor(random() * actions.length)](random());
        trackCounts.add((await session.call('app.snapshot')).library.trackCount);
      }
    }
    const [readings] = await Promise.all([watch(session).finally(() => (isOver = true)), act()]);

    const { underruns, segments } = await session.inMain(() => globalThis.heard);
    if (segments < actionCount / 10) throw new Error('The music did not go on');
    if (trackCounts.size < 3) throw new Error('The scans found no changes');
    report({
      measure: 'Soak: underruns',
      spindle: underruns,
      baseline: `${formatClock(SECONDS)}, ${actionCount} actions, ${segments} starts of sound`,
      target: 0,
      isMet: underruns === 0,
    });
    reportGrowth(readings, report);
  } finally {
    await session.close();
  }
}

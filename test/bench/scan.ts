import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { launchApp } from '../e2e/support/app.ts';
import { favourAudioService } from '../e2e/support/audio-priority.ts';
import { SPINDLE_BIN } from '../support/cli.ts';
import { track } from './fixtures.ts';
import { madeLibrary } from './made-library.ts';
import { median, ms, percentile } from './statistics.ts';

const TRACKS = 20_000;
const LARGE_TRACKS = 200_000;
const ROUNDS = 3;
/** Has each process of the command print the most memory that it held. */
const PEAK_MEMORY_HOOK = `--import=data:text/javascript,${encodeURIComponent(
  "process.on('exit', () => console.error('peak', process.resourceUsage().maxRSS))",
)}`;

const megabytes = (kilobytes) => `${Math.round(kilobytes / 1024)} MB`;

/** The whole process. Without `dataDir`, into a new library. */
function timeScan(dir, music, added, dataDir = mkdtempSync(join(dir, 'data-'))) {
  const startMs = performance.now();
  const { stdout, stderr } = spawnSync(
    process.execPath,
    [SPINDLE_BIN, 'scan', music, '--json', '--data-dir', dataDir],
    {
      encoding: 'utf8',
      env: { ...process.env, NODE_OPTIONS: PEAK_MEMORY_HOOK },
    },
  );
  const elapsedMs = performance.now() - startMs;
  if (!stdout.includes(`"added":${added},`)) throw new Error(`The scan went wrong: ${stdout}${stderr}`);
  const peakKilobytes = Math.max(...[...stderr.matchAll(/^peak (\d+)/gm)].map(([, size]) => Number(size)));
  return { elapsedMs, peakKilobytes, dataDir };
}

const timeScans = (dir, music) => Array.from({ length: ROUNDS }, () => timeScan(dir, music, TRACKS));
const medianMs = (runs) => median(runs.map(({ elapsedMs }) => elapsedMs));

/** Gives a function that sends one command and resolves with the text of its answer. */
async function mpdClient(socketPath, mpd) {
  while (!existsSync(socketPath)) {
    if (mpd.exitCode !== null) throw new Error('mpd did not start');
    await sleep(10);
  }
  await sleep(50);
  const socket = connect(socketPath).unref();
  const lines = createInterface({ input: socket })[Symbol.asyncIterator]();
  await lines.next();
  return async (command) => {
    socket.write(`${command}\n`);
    for (let answer = ''; ;) {
      const { value, done } = await lines.next();
      if (done || value.startsWith('ACK')) throw new Error(`mpd refused ${command}: ${value}`);
      if (value === 'OK') return answer;
      answer += `${value}\n`;
    }
  };
}

/** With no database, mpd scans as it starts. */
async function timeMpd(dir, music) {
  const [config, socketPath] = [join(dir, 'mpd.conf'), join(dir, 'mpd.socket')];
  writeFileSync(
    config,
    `music_directory "${music}"\ndb_file "${join(dir, 'mpd.db')}"\nbind_to_address "${socketPath}"\n` +
      'zeroconf_enabled "no"\naudio_output {\ntype "null"\nname "null"\n}\n',
  );
  let startMs = performance.now();
  const mpd = spawn('mpd', ['--no-daemon', '--stderr', config], { stdio: 'ignore' });
  const exit = once(mpd, 'exit');
  try {
    const ask = await mpdClient(socketPath, mpd);
    async function untilUpdated() {
      while ((await ask('status')).includes('updating_db')) await ask('idle update');
      return performance.now() - startMs;
    }
    const firstMs = await untilUpdated();
    if (!(await ask('stats')).includes(`songs: ${TRACKS}\n`)) throw new Error('mpd did not find every track');
    startMs = performance.now();
    await ask('update');
    return { firstMs, againMs: await untilUpdated() };
  } finally {
    mpd.kill();
    await exit;
  }
}

export async function scan({ dir, report }) {
  const music = madeLibrary(TRACKS);
  if (!music) return;
  // Spindle goes first, and so warms the disk's cache for mpd.
  const scans = timeScans(dir, music);
  const firstMs = medianMs(scans);
  const againMs = medianMs(scans.map(({ dataDir }) => timeScan(dir, music, 0, dataDir)));
  const mpd = await timeMpd(dir, music);
  report({
    measure: 'First scan of 20,000 tracks',
    spindle: `${ms(firstMs)} (${(mpd.firstMs / firstMs).toFixed(1)}× as fast)`,
    baseline: `mpd: ${ms(mpd.firstMs)}`,
    target: '3× as fast',
    isMet: 3 * firstMs <= mpd.firstMs,
  });
  report({
    measure: 'Rescan with nothing changed',
    spindle: ms(againMs),
    baseline: `mpd: ${ms(mpd.againMs)}`,
    target: '1 s, or 2×',
    isMet: againMs < Math.max(1000, 2 * mpd.againMs),
  });
}

export function scanLarge({ dir, report }) {
  const [music, largeMusic] = [madeLibrary(TRACKS), madeLibrary(LARGE_TRACKS)];
  if (!music || !largeMusic) return;
  const small = timeScans(dir, music);
  const large = timeScan(dir, largeMusic, LARGE_TRACKS);
  const ratio = large.elapsedMs / medianMs(small);
  report({
    measure: 'First scan of 200,000 tracks',
    spindle: `${ms(large.elapsedMs)} (${ratio.toFixed(1)}×), ${megabytes(large.peakKilobytes)}`,
    baseline: `20,000: ${ms(medianMs(small))}, ${megabytes(small[0].peakKilobytes)}`,
    target: '12×',
    isMet: ratio <= 12,
  });
}

/** Runs in the page: how long each fetch of a page of tracks and the frame after it take, until the scan is over. */
async function timeAnswersDuringScan() {
  const times = [];
  for (let status; !status || status.scan;) {
    const startMs = performance.now();
    await window.spindle.call('database.tracks', { query: {}, offset: 0, limit: 100 });
    await new Promise(requestAnimationFrame);
    times.push(performance.now() - startMs);
    await new Promise((resolve) => setTimeout(resolve, 30));
    status = (await window.spindle.call('app.snapshot')).library;
  }
  return times;
}

export async function scanWhilePlaying({ dir, env, report }) {
  const music = madeLibrary(TRACKS);
  if (!music) return;
  const { app, page, call, close } = await launchApp({
    dataDir: join(dir, 'data'),
    env,
    args: [track('flac', 3)],
  });
  await app.evaluate(() => {
    process.getBuiltinModule('node:diagnostics_channel').subscribe('spindle:output', (message) => {
      if (message.kind === 'played') globalThis.lastPlayed = message;
    });
  });
  await sleep(4000);
  await favourAudioService(app);
  const before = await app.evaluate(() => globalThis.lastPlayed);
  await call('library.addFolders', { folders: [music] });
  const times = await page.evaluate(timeAnswersDuringScan);
  const after = await app.evaluate(() => globalThis.lastPlayed);
  const { trackCount } = (await call('app.snapshot')).library;
  await close();
  if (trackCount !== TRACKS || !(after.atMs > before.atMs))
    throw new Error('The scan or the music did not run');

  const underruns = after.underruns - before.underruns;
  report({
    measure: 'Underruns during a full scan',
    spindle: underruns,
    baseline: `over ${ms(after.atMs - before.atMs)}`,
    target: 0,
    isMet: underruns === 0,
  });
  report({
    measure: 'Page and frame during a full scan, p95',
    spindle: `${ms(percentile(times, 95))} (worst ${ms(Math.max(...times))})`,
    baseline: `${times.length} calls`,
    target: '100 ms',
    isMet: percentile(times, 95) <= 100,
  });
}

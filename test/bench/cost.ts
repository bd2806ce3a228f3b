import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { PROJECT_DIR } from '../../build/setup/paths.ts';
import { track } from './fixtures.ts';
import { writeEmptyApp } from './launch.ts';
import { costOver, hasProc } from './processes.ts';
import { launchUnwatched } from './unwatched-app.ts';

const SECONDS = 15;
/** The scan and the waveform are done sooner. After a pause, each of V8's heaps also shrinks itself once. */
const AFTER_START_MS = { playing: 30_000, paused: 60_000 };
const SETTLE_MS = 4000;

/** How to get to each, in turn, and the most of a core that playing may take there, in percent. */
const VIEWS = [
  { name: 'on Now Playing', playingPercent: 12, show: ({ press }) => press('1', ['control']) },
  { name: 'on a list', playingPercent: 6, show: ({ press }) => press('2', ['control']) },
  { name: 'hidden', playingPercent: 6, show: hideNowPlaying },
];

async function hideNowPlaying({ press, inMain, inPage }) {
  await press('1', ['control']);
  await inMain(({ window }) => window.hide());
  await sleep(1000);
  if (!(await inPage(() => document.hidden))) throw new Error('The page does not know that it is hidden');
}

const inWords = ({ percent, wakeUps }) => `${percent.toFixed(2)}%, ${Math.round(wakeUps)} wake-ups/s`;

/** Runs mpv without the user's configuration. Without a sound server to play to, it ends, which fails the measuring. */
async function startMpv(args, { dir, env }) {
  const options = ['--no-config', '--no-terminal', '--no-video', '--ao=pulse'];
  const child = spawn('mpv', [...options, ...args, track('flac', 3)], {
    env: { ...process.env, ...env, HOME: dir, XDG_CONFIG_HOME: dir },
    stdio: 'ignore',
  });
  await once(child, 'spawn');
  const exited = once(child, 'exit');
  return { pid: child.pid, close: () => (child.kill(), exited) };
}

/** Has Spindle play a FLAC from a folder that it watches, until it has been heard. */
async function playTrack({ call }) {
  const path = track('flac', 3);
  await call('settings.update', { welcomeDone: true });
  await call('library.addFolders', { folders: [dirname(path)] });
  await call('files.open', { items: [path] });
  for (let wait = 0; (await call('app.snapshot')).player.positionSeconds === 0; wait++) {
    if (wait === 120) throw new Error('No sound came');
    await sleep(500);
  }
}

/** Measures Spindle in each view, and its peers at the same time, since the machine's speed drifts. */
async function measureViews(status, views, startPeers, { dir, env }) {
  const running = [];
  try {
    const spindle = await launchUnwatched([PROJECT_DIR, `--data-dir=${join(dir, 'data')}`], dir, env);
    running.push(spindle);
    for (const start of startPeers) running.push(await start());
    await playTrack(spindle);
    if (status === 'paused') await spindle.call('player.toggle');
    const costsOver = (seconds) => Promise.all(running.map(({ pid }) => costOver(seconds, pid)));
    const settling = await costsOver(AFTER_START_MS[status] / 1000);
    const results = status === 'paused' ? [[{ name: 'in the first minute after launch' }, ...settling]] : [];
    for (const view of views) {
      await view.show(spindle);
      await sleep(SETTLE_MS);
      results.push([view, ...(await costsOver(SECONDS))]);
      const { player, library } = await spindle.call('app.snapshot');
      if (player.status !== status || player.positionSeconds === 0 || library.trackCount === 0)
        throw new Error(`Spindle is not ${status} in a track of its library`);
    }
    return results;
  } finally {
    await Promise.all(running.map(({ close }) => close()));
  }
}

export async function paused(context) {
  if (!hasProc) return console.log('paused: skipped, since it needs Linux');
  const { dir, env, report } = context;
  const peers = [
    () => launchUnwatched([writeEmptyApp(join(dir, 'empty'))], dir, env),
    () => startMpv(['--pause'], context),
  ];
  for (const [view, spindle, empty, mpv] of await measureViews('paused', VIEWS.slice(0, 2), peers, context)) {
    report({
      measure: `Share of a core, paused ${view.name}`,
      spindle: inWords(spindle),
      baseline: `empty Electron window: ${inWords(empty)}; mpv: ${inWords(mpv)}`,
      target: '1%',
      isMet: spindle.percent < 1,
    });
  }
}

export async function playing(context) {
  if (!hasProc) return console.log('playing: skipped, since it needs Linux');
  const peers = [() => startMpv([], context)];
  for (const [view, spindle, mpv] of await measureViews('playing', VIEWS, peers, context)) {
    context.report({
      measure: `Share of a core, playing ${view.name}`,
      spindle: inWords(spindle),
      baseline: `mpv, with no window: ${inWords(mpv)}`,
      target: `${view.playingPercent}%`,
      isMet: spindle.percent < view.playingPercent,
    });
  }
}

// `npm run bench` runs every benchmark but the soak; `npm run bench -- launch memory` runs those named.
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { startSoundServer } from '../e2e/support/sound-server.ts';
import { chain, change, underruns } from './chain.ts';
import { chips } from './chips.ts';
import { paused, playing } from './cost.ts';
import { launchLarge, queries } from './large-library.ts';
import { latency, longSeek } from './latency.ts';
import { launch } from './launch.ts';
import { memory } from './memory.ts';
import { radio } from './radio.ts';
import { render } from './render.ts';
import { scan, scanLarge, scanWhilePlaying } from './scan.ts';
import { scroll } from './scroll.ts';
import { skin } from './skin.ts';
import { soak } from './soak.ts';
import { stretch } from './stretch.ts';
import { text } from './text.ts';
import { video } from './video.ts';

const BENCHMARKS = {
  latency,
  launch,
  memory,
  paused,
  playing,
  scroll,
  render,
  chain,
  change,
  underruns,
  chips,
  stretch,
  radio,
  skin,
  text,
  video,
  'long-seek': longSeek,
  scan,
  'scan-large': scanLarge,
  'scan-while-playing': scanWhilePlaying,
  queries,
  'launch-large': launchLarge,
  soak,
};
const ONLY_WHEN_NAMED = ['soak'];

const usual = Object.keys(BENCHMARKS).filter((name) => !ONLY_WHEN_NAMED.includes(name));
const names = process.argv.length > 2 ? process.argv.slice(2) : usual;
const unknown = names.filter((name) => !(name in BENCHMARKS));
if (unknown.length > 0)
  throw new Error(`No benchmark named ${unknown}. There are: ${Object.keys(BENCHMARKS).join(', ')}`);

console.log(`${cpus().length} × ${cpus()[0].model}, ${process.platform}\n`);
console.log('| Measure | Spindle | Baseline | Target | Met |\n| --- | --- | --- | --- | --- |');

function report({ measure, spindle, baseline, target, isMet }) {
  console.log(`| ${measure} | ${spindle} | ${baseline} | ${target} | ${isMet ? 'yes' : 'NO'} |`);
  if (!isMet) process.exitCode = 1;
}

for (const name of names) {
  const dir = mkdtempSync(join(tmpdir(), 'spindle-bench-'));
  const sound = process.platform === 'linux' ? await startSoundServer(dir) : undefined;
  try {
    await BENCHMARKS[name]({ dir, env: sound?.env ?? {}, record: sound?.record, report });
  } finally {
    await sound?.stop();
    rmSync(dir, { recursive: true, force: true });
  }
}

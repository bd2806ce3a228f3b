import { execFileSync } from 'node:child_process';
import { rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { SPINDLE_BIN } from '../support/cli.ts';
import { track } from './fixtures.ts';
import { median, ms } from './statistics.ts';

const ROUNDS = 5;
const FORMATS = { FLAC: 'flac', MP3: 'mp3', AAC: 'm4a', Vorbis: 'ogg' };
const WAV_BYTES = 20 * 60 * 44100 * 8;

export function render({ dir, report }) {
  const out = join(dir, 'out.wav');
  function wallMs(command, args) {
    const startedAtMs = performance.now();
    execFileSync(command, args);
    const elapsedMs = performance.now() - startedAtMs;
    if (Math.abs(statSync(out).size / WAV_BYTES - 1) > 0.001)
      throw new Error(`${command} did not write 20 minutes`);
    rmSync(out);
    return elapsedMs;
  }

  for (const [name, extension] of Object.entries(FORMATS)) {
    const input = track(extension, 20);
    const [spindle, peer] = [[], []];
    for (let round = 0; round < ROUNDS; round++) {
      spindle.push(wallMs(process.execPath, [SPINDLE_BIN, 'render', input, '-o', out]));
      peer.push(wallMs('ffmpeg', ['-v', 'error', '-threads', '1', '-i', input, '-c:a', 'pcm_f32le', out]));
    }
    const ratio = median(spindle) / median(peer);
    report({
      measure: `Render 20 minutes of ${name}`,
      spindle: `${ms(median(spindle))} (${ratio.toFixed(2)}×)`,
      baseline: `ffmpeg: ${ms(median(peer))}`,
      target: '1.5×',
      isMet: ratio <= 1.5,
    });
  }
}

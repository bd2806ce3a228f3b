import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { encode } from './audio.ts';
import { atrac3Frames, dsd, musepack, oma, realMediaAac, realMediaAtrac3, shorten } from './rare-formats.ts';
import { tempDir } from './temp-dir.ts';

/** AAC's noise substitution is random, so with it no two decodes from different starts agree. */
export const STEADY_AAC = '-c:a aac -b:a 192k -aac_pns 0 -aac_coder fast';

export function fileWith(name, content) {
  const path = join(tempDir(), name);
  writeFileSync(path, content);
  return path;
}

/** Encodes with the ffmpeg program, whose arguments are given as one line. */
export function build(name, samples, args = '', rateHz = 44100) {
  return encode(join(tempDir(), name), samples, { rateHz, args: args ? args.split(' ') : [] });
}

const framesOf = (samples) => samples.length / 2;
const atrac3For = (samples) => atrac3Frames(12 * Math.ceil(framesOf(samples) / 12_288));
const wavHeaderOf = (samples) => readFileSync(build('a.wav', samples, '-bitexact')).subarray(0, 44);

/** By file name. Those without an encoder take only their length from the samples. */
const WRITERS = {
  'a.shn': (samples) => shorten(wavHeaderOf(samples), samples),
  'shifted.shn': (samples) => shorten(wavHeaderOf(samples), samples, 2),
  'sv7.mpc': (samples) => musepack(7, framesOf(samples)),
  'sv8.mpc': (samples) => musepack(8, framesOf(samples)),
  'a.dsf': (samples) => dsd('dsf', framesOf(samples)),
  'a.dff': (samples) => dsd('dff', framesOf(samples)),
  'a.oma': (samples) => oma(atrac3For(samples)),
  'atrac3.rm': (samples) => realMediaAtrac3(atrac3For(samples)),
  'aac.rm': (samples) => realMediaAac(readFileSync(build('a.aac', samples, STEADY_AAC))),
};

/** As `build`, and also for the names of formats that the ffmpeg program cannot write. */
export function buildAny(name, samples, args = '', rateHz = 44100) {
  return name in WRITERS ? fileWith(name, WRITERS[name](samples)) : build(name, samples, args, rateHz);
}

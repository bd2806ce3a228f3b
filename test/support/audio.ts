import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, extname } from 'node:path';

/** Runs the ffmpeg program, which makes the fixtures and is the reference decoder. */
export function ffmpeg(args, input = undefined) {
  return execFileSync('ffmpeg', ['-v', 'error', '-y', ...args], { input, maxBuffer: 2 ** 30 });
}

export function floatsFrom(bytes) {
  return new Float32Array(
    Uint8Array.prototype.slice.call(bytes, 0, bytes.length - (bytes.length % 4)).buffer,
  );
}

/** Here and below, plain loops: over millions of samples, `from` and `reduce` take many times as long. */
export function interleaved(frames, sampleAt) {
  const samples = new Float32Array(frames * 2);
  for (let index = 0; index < samples.length; index++) samples[index] = sampleAt(index >> 1, index & 1);
  return samples;
}

/** Stereo noise on the 16-bit grid and never zero: a lost, added or moved sample always shows. */
export function noise(frames, seed = 1) {
  let state = seed;
  return interleaved(frames, () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return (((state >>> 18) - 8192) | 1) / 32768;
  });
}

export function sine(frames, frequencyHz, rateHz, amplitude = 0.5) {
  return interleaved(frames, (frame) => amplitude * Math.sin((2 * Math.PI * frequencyHz * frame) / rateHz));
}

/** By recipe. Many tests ask for the same file, and ffmpeg takes a tenth of a second just to start. */
const encodings = new Map();

/** Encodes interleaved stereo; the extension and `args` choose the codec. Returns the path. */
export function encode(path, samples, { rateHz = 44100, tags = {}, args = [] } = {}) {
  mkdirSync(dirname(path), { recursive: true });
  const metadata = Object.entries(tags).flatMap(([name, value]) => ['-metadata', `${name}=${value}`]);
  const input = Buffer.from(samples.buffer, samples.byteOffset, samples.byteLength);
  const options = ['-f', 'f32le', '-ar', String(rateHz), '-ac', '2', '-i', '-', ...args, ...metadata];
  const recipe = createHash('sha1')
    .update(JSON.stringify([options, extname(path)]))
    .update(input)
    .digest('hex');
  if (encodings.has(recipe)) {
    writeFileSync(path, encodings.get(recipe));
    return path;
  }
  ffmpeg([...options, path], input);
  // A file that the arguments name may hold something else next time.
  if (!args.some((arg) => /[/\\]/.test(arg))) encodings.set(recipe, readFileSync(path));
  return path;
}

/** The ffmpeg program's decode of a file, as interleaved floats. */
export function referenceDecode(path, args = [], inputArgs = []) {
  return floatsFrom(ffmpeg([...inputArgs, '-i', path, '-map', '0:a:0', ...args, '-f', 'f32le', '-']));
}

export function concat(parts) {
  const whole = new Float32Array(parts.reduce((sum, part) => sum + part.length, 0));
  parts.reduce((offset, part) => (whole.set(part, offset), offset + part.length), 0);
  return whole;
}

/** The index of the first sample that differs, or -1 when both are the same and equally long. */
export function firstDifference(actual, expected) {
  const shared = Math.min(actual.length, expected.length);
  for (let index = 0; index < shared; index++) if (actual[index] !== expected[index]) return index;
  return actual.length === expected.length ? -1 : shared;
}

/** The largest difference between two signals, over the length of `expected`. NaN when `actual` is shorter. */
export function peakError(actual, expected) {
  let peak = 0;
  for (let index = 0; index < expected.length; index++)
    peak = Math.max(peak, Math.abs(actual[index] - expected[index]));
  return peak;
}

/** The level of a signal, after clipping it to `limit`. */
export function rms(samples, limit = Infinity) {
  let sum = 0;
  for (let index = 0; index < samples.length; index++) sum += Math.min(limit, Math.abs(samples[index])) ** 2;
  return Math.sqrt(sum / samples.length);
}

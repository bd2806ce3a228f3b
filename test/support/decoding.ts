import { readFileSync, writeFileSync } from 'node:fs';
import { onTestFinished } from 'vitest';
import { openDecoder } from '../../main/decoders/open-decoder.ts';
import { concat, interleaved, peakError } from './audio.ts';

/** A decoder that lasts for the running test. */
export async function open(path, options = undefined) {
  const decoder = await openDecoder(path, options);
  onTestFinished(() => decoder.close());
  return decoder;
}

/** Reads to the end, or `frames` sample frames. */
export function readSamples(decoder, frames = Infinity) {
  const parts = [];
  for (let left = frames * 2, part; left > 0 && (part = decoder.read()); left -= part.length) {
    parts.push(part.slice(0, left));
  }
  return concat(parts);
}

/** The info is taken after indexing and before reading, so that reading cannot correct it. */
export async function decodeFile(path) {
  const decoder = await open(path);
  while (decoder.indexSome());
  const { info } = decoder;
  const samples = readSamples(decoder);
  return { info, samples, frames: samples.length / 2 };
}

/** The largest error after seeks to and fro in a decoder that has not been indexed. */
export async function worstSeekError(path, straight) {
  const decoder = await open(path);
  const frames = straight.length / 2;
  const targets = [0.77, 0.31, 0, 0.97, 0.02, 0.55].map((share) => Math.floor(share * frames));
  return Math.max(
    ...[...targets, frames - 1, 1].map((frame) => {
      decoder.seek(frame);
      const expected = straight.subarray(2 * frame, 2 * (frame + 3000));
      const actual = readSamples(decoder, 3000);
      return actual.length === expected.length ? peakError(actual, expected) : Infinity;
    }),
  );
}

/** Two rising tones: lossy codecs keep them well, and no two stretches are alike. */
export function sweep(frames, rateHz = 44100) {
  return interleaved(frames, (frame, channel) => {
    const seconds = frame / rateHz;
    return 0.3 * Math.sin(2 * Math.PI * seconds * (channel ? 500 + 70 * seconds : 300 + 110 * seconds));
  });
}

export function rmsError(actual, expected) {
  let sum = 0;
  for (let index = 0; index < expected.length; index++) sum += (actual[index] - expected[index]) ** 2;
  return Math.sqrt(sum / expected.length);
}

/** Replaces a file's bytes with what `change` returns. Returns the path. */
export function rewrite(path, change) {
  writeFileSync(path, change(readFileSync(path)));
  return path;
}

import { hash } from 'node:crypto';
import type { ByteFile } from '../files/byte-file.ts';
import type { Layout } from './layout/layout.ts';

const SAMPLE_BYTES = 2048;

/**
 * Names a file's audio by its length and two samples of its bytes, so that it survives retagging.
 * The library stores it: a change here needs a migration that has every file read again.
 */
export function fingerprintOf(file: ByteFile, { audio, audioMark = '' }: Layout): string {
  const length = Math.max(0, audio.end - audio.start);
  const sampleBytes = Math.min(length, SAMPLE_BYTES);
  // The end is often silence, which the middle seldom is.
  const samples = [Math.floor((length - sampleBytes) / 2), length - sampleBytes].map((offset) =>
    file.bytes(audio.start + offset, sampleBytes),
  );
  return hash('sha1', Buffer.concat([Buffer.from(`${length} ${audioMark}`), ...samples]), 'base64url').slice(
    0,
    16,
  );
}

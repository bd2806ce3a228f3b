// Chip-music files of a few bytes, built from their formats' descriptions.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { poke, RTS } from './6502.ts';

export function writeBytes(path, bytes) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, bytes);
  return path;
}

/** The pitch of `nsf`'s subsong of this number: a pulse whose timer is 256 × number − 1. */
export const nsfPitchHz = (number) => 1_789_773 / (16 * 256 * number);

/** Up to eight subsongs. Text is a string or bytes. With `hangs`, play never returns. */
export function nsf({
  count = 3,
  first = 1,
  title = 'Moon Quest',
  artist = 'Pulse Club',
  hangs = false,
} = {}) {
  const header = Buffer.alloc(0x80);
  header.write('NESM\x1a\x01', 'latin1');
  header.set([count, first, 0x00, 0x80, 0x03, 0x80, 0x00, 0x80], 6);
  header.set(Buffer.from(title), 0x0e);
  header.set(Buffer.from(artist), 0x2e);
  header.writeUInt16LE(16_639, 0x6e);
  const loop = [0x4c, 0x00, 0x80];
  const play = hangs ? loop : [RTS, 0, 0];
  // TAX keeps the subsong, which STX makes the timer's high bits.
  const tone = [0xaa, ...poke(0x4015, 1), ...poke(0x4001, 8), ...poke(0x4000, 0xbf), ...poke(0x4002, 0xff)];
  return Buffer.concat([
    header,
    Buffer.from([...play, ...(hangs ? loop : [...tone, 0x8e, 0x03, 0x40, RTS])]),
  ]);
}

/** `nsf`'s program with a title and a time for each subsong, and no fades. */
export function nsfe({ titles, seconds, playlist }) {
  const chunk = (id, body) =>
    Buffer.concat([Buffer.from(Uint32Array.of(body.length).buffer), Buffer.from(id), Buffer.from(body)]);
  const milliseconds = (values) => Buffer.from(Int32Array.from(values, (value) => 1000 * value).buffer);
  return Buffer.concat([
    Buffer.from('NSFE'),
    chunk('INFO', [0x00, 0x80, 0x03, 0x80, 0x00, 0x80, 0, 0, titles.length, 0]),
    chunk('DATA', nsf().subarray(0x80)),
    chunk('auth', Buffer.from('Star Harbour\0Pulse Club\0\0\0')),
    chunk('tlbl', Buffer.from(`${titles.join('\0')}\0`)),
    chunk('time', milliseconds(seconds)),
    chunk('fade', milliseconds(seconds.map(() => 0))),
    ...(playlist ? [chunk('plst', playlist)] : []),
    chunk('NEND', []),
  ]);
}

/** A silent PSID. `mark` makes its program differ from another's. */
export function sid({ count = 1, first = 1, title = 'Raster Bar', mark = 0 } = {}) {
  const header = Buffer.alloc(0x7c);
  header.write('PSID');
  [2, 0x7c, 0x1000, 0x1000, 0x1000, count, first].forEach((word, at) =>
    header.writeUInt16BE(word, 4 + 2 * at),
  );
  header.write(title, 0x16, 'latin1');
  header.write('1987 Homebrew', 0x56);
  return Buffer.concat([header, Buffer.of(RTS, mark)]);
}

/** By how often the left channel rises through zero. */
export function pitchHzOf(samples, rateHz) {
  const peak = samples.reduce((most, sample) => Math.max(most, sample), 0);
  let [rises, isLow] = [0, false];
  for (let at = 0; at < samples.length; at += 2) {
    if (isLow && samples[at] > peak / 8) rises++;
    if (Math.abs(samples[at]) > peak / 8) isLow = samples[at] < 0;
  }
  return (rises * rateHz) / (samples.length / 2);
}

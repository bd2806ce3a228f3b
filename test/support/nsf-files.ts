import { word } from './6502.ts';

/** Builds NSF and NSFe files. */

export const ascii = (text) => [...Buffer.from(text, 'latin1')];
export const longs = (...values) => values.flatMap((value) => [...word(value), ...word(value >> 16)]);
export const chunk = (name, body = []) => [...longs(body.length), ...ascii(name), ...body];
export const nsfeFile = (...chunks) => Uint8Array.from([...ascii('NSFE'), ...chunks.flat()]);

export function nsfFile({
  program = [0x60],
  load = 0x8000,
  init = 0x8000,
  play = 0x8000,
  songs = 1,
  firstSong = 1,
  texts = [],
  periods = [16_666, 20_000],
  banks = [],
  region = 0,
  chips = 0,
  features = undefined,
  chunks = [],
} = {}) {
  const header = new Uint8Array(0x80);
  header.set([...ascii('NESM\x1a'), features === undefined ? 1 : 2, songs, firstSong]);
  header.set([load, init, play].flatMap(word), 8);
  texts.forEach((text, index) => header.set(ascii(text), 0x0e + 32 * index));
  header.set(word(periods[0]), 0x6e);
  header.set(banks, 0x70);
  header.set([...word(periods[1]), region, chips, features ?? 0], 0x78);
  if (chunks.length > 0) header.set(longs(program.length).slice(0, 3), 0x7d);
  return Uint8Array.from([...header, ...program, ...chunks.flat()]);
}

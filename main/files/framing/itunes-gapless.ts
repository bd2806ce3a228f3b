import { type Id3Frame, stringsOf } from './id3v2.ts';

/** The name of the comment in which iTunes notes an encoder's delay and padding. */
export const ITUNES_GAPLESS_NAME = 'iTunSMPB';

export interface ItunesGapless {
  delayFrames: number;
  paddingFrames: number;
  totalFrames: number;
}

/** The value is a row of hexadecimal numbers, of which the second to the fourth matter. */
export function parseItunesGapless(text: string): ItunesGapless | undefined {
  const match = /^\s*[\da-f]+ +([\da-f]+) +([\da-f]+) +([\da-f]+)/i.exec(text);
  const [delayFrames = 0, paddingFrames = 0, totalFrames = 0] =
    match?.slice(1).map((digits) => parseInt(digits, 16)) ?? [];
  return totalFrames > 0 ? { delayFrames, paddingFrames, totalFrames } : undefined;
}

/** From the first comment or user text of that name. */
export function itunesGaplessIn(frames: readonly Id3Frame[]): ItunesGapless | undefined {
  for (const frame of frames) {
    if (frame.id !== 'COMM' && frame.id !== 'TXXX') continue;
    // A comment has a language code before its name.
    const [name, value = ''] = stringsOf(frame.body(), frame.id === 'COMM' ? 4 : 1);
    const gapless = name === ITUNES_GAPLESS_NAME ? parseItunesGapless(value) : undefined;
    if (gapless) return gapless;
  }
  return undefined;
}

import type { Id3Frame } from './layout/layout.ts';

/** The frames that Spindle uses, by their names in version 2.2. */
const V2_NAMES: Record<string, string> = {
  COM: 'COMM',
  GP1: 'GRP1',
  PIC: 'APIC',
  TAL: 'TALB',
  TCM: 'TCOM',
  TCO: 'TCON',
  TP1: 'TPE1',
  TP2: 'TPE2',
  TPA: 'TPOS',
  TRK: 'TRCK',
  TT1: 'TIT1',
  TT2: 'TIT2',
  TXX: 'TXXX',
  TYE: 'TYER',
  ULT: 'USLT',
};
const USED_FRAMES = new Set([...Object.values(V2_NAMES), 'TDRC', 'TDRL']);

/** music-metadata drops whatever a TCON frame has in brackets, so a genre in words travels under this name. */
export const GENRE_IN_WORDS = 'TGEN';

function holdsGenreCode(body: Buffer): boolean {
  const text = body.toString('latin1', 1).replace(/\xff\xfe|\xfe\xff/g, '');
  const isUtf16 = body[0] === 1 || body[0] === 2;
  const values = isUtf16 ? text.split('\0\0').map((value) => value.replaceAll('\0', '')) : text.split('\0');
  return values.some((value) => /^(\d+$|\((\d+|RX|CR)\))/.test(value));
}

function withHeader(prefix: string, suffix: string, body: Buffer): Buffer {
  const size = [21, 14, 7, 0].map((shift) => (body.length >> shift) & 0x7f);
  return Buffer.concat([Buffer.from(prefix + String.fromCharCode(...size) + suffix, 'latin1'), body]);
}

function repairFrame(frame: Id3Frame): Buffer[] {
  let id = V2_NAMES[frame.id] ?? frame.id;
  if (!USED_FRAMES.has(id)) return [];
  let body = frame.body();
  if (body.length === 0) return [];
  if (id === 'TCON' && !holdsGenreCode(body)) id = GENRE_IN_WORDS;
  // Version 2.2 names the image format in three letters, where later ones have a terminated string.
  if (frame.id === 'PIC') body = Buffer.concat([body.subarray(0, 1), Buffer.from('-\0'), body.subarray(4)]);
  return [withHeader(id, '\0\0', body)];
}

/**
 * Rewrites the frames that Spindle uses as one plain ID3v2.4 tag. Given the original, music-metadata
 * would read every picture, split composers at slashes, and misread compressed or unsynchronised frames.
 */
export function repairedId3v2(frames: readonly Id3Frame[]): Buffer {
  return withHeader('ID3\x04\0\0', '', Buffer.concat(frames.flatMap(repairFrame)));
}

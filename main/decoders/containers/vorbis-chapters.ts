import type { ChapterMark } from '../packet-source.ts';

/** The comments of a block that start with `prefix`, which is in upper case. */
export function* vorbisComments(block: Buffer, prefix: string): Generator<string> {
  if (block.length < 4) return;
  // The vendor string and the count of comments come first.
  for (let at = 8 + block.readUInt32LE(0); at + 4 <= block.length;) {
    const comment = block.subarray(at + 4, at + 4 + block.readUInt32LE(at));
    if (comment.toString('latin1', 0, prefix.length).toUpperCase() === prefix) yield comment.toString();
    at += 4 + comment.length;
  }
}

/** Reads `CHAPTER001=00:01:30.000` and `CHAPTER001NAME=…` from a block of Vorbis comments. */
export function vorbisChapters(block: Buffer): ChapterMark[] {
  const starts = new Map<number, number>();
  const titles = new Map<number, string>();
  for (const comment of vorbisComments(block, 'CHAPTER')) {
    const [, number, isName, value = ''] = /^CHAPTER(\d+)(NAME)?=(.*)$/is.exec(comment) ?? [];
    if (isName) {
      titles.set(Number(number), value);
    } else if (/^\d+:\d+:\d+(\.\d+)?$/.test(value)) {
      const seconds = value.split(':').reduce((total, part) => total * 60 + Number(part), 0);
      starts.set(Number(number), seconds);
    }
  }
  return [...starts].map(([number, startSeconds]) => ({ title: titles.get(number), startSeconds }));
}

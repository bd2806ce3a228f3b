import { bytesIn, sourceOf } from '../../files/framing/source.ts';
import { vorbisCommentsIn } from '../../files/framing/vorbis-comments.ts';
import type { ChapterMark } from '../packet-source.ts';

/** The names and values of a block's comments whose names match. */
export function* commentsNamed(block: Buffer, pattern: RegExp): Generator<[name: string, value: string]> {
  const source = sourceOf(block);
  for (const { name, value } of vorbisCommentsIn(source, source))
    if (pattern.test(name)) yield [name, bytesIn(source, value).toString()];
}

/** Reads `CHAPTER001=00:01:30.000` and `CHAPTER001NAME=…` from a block of Vorbis comments. */
export function vorbisChapters(block: Buffer): ChapterMark[] {
  const starts = new Map<number, number>();
  const titles = new Map<number, string>();
  for (const [name, value] of commentsNamed(block, /^CHAPTER\d+(NAME)?$/i)) {
    const number = parseInt(name.slice('CHAPTER'.length), 10);
    if (/NAME$/i.test(name)) {
      titles.set(number, value);
    } else if (/^\d+:\d+:\d+(\.\d+)?$/.test(value)) {
      const seconds = value.split(':').reduce((total, part) => total * 60 + Number(part), 0);
      starts.set(number, seconds);
    }
  }
  return [...starts].map(([number, startSeconds]) => ({ title: titles.get(number), startSeconds }));
}

// Released names. New code imports what they lead to.
export function* vorbisComments(block: Buffer, prefix: string): Generator<string> {
  for (const comment of commentsNamed(block, /^/))
    if (comment.join('=').toUpperCase().startsWith(prefix)) yield comment.join('=');
}

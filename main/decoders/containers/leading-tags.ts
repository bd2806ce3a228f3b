import type { ByteFile } from '../../files/byte-file.ts';
import {
  ID3_HEADER_BYTES,
  id3TagAt,
  id3TagBytes,
  type InflationBudget,
  innerFrames,
  MAX_INFLATED_BYTES,
  stringsOf,
} from '../../files/framing/id3v2.ts';
import { type ItunesGapless, itunesGaplessIn } from '../../files/framing/itunes-gapless.ts';
import type { ChapterMark } from '../packet-source.ts';

/** What the ID3v2 tags at a file's start say about playing it. */
export interface LeadingTags {
  /** Where the tags end. */
  endOffset: number;
  chapters: ChapterMark[];
  gapless?: ItunesGapless;
}

function chapterOf(body: Buffer, version: number, budget: InflationBudget): ChapterMark[] {
  const timesAt = body.indexOf(0) + 1;
  if (timesAt === 0 || timesAt + 16 > body.length) return [];
  const title = innerFrames(body.subarray(timesAt + 16), version, budget).find(({ id }) => id === 'TIT2');
  return [
    {
      title: title && stringsOf(title.body(), 1)[0],
      startSeconds: body.readUInt32BE(timesAt) / 1000,
      endSeconds: body.readUInt32BE(timesAt + 4) / 1000,
    },
  ];
}

/** A damaged tag gives what was read before the damage. */
export function readLeadingTags(file: ByteFile): LeadingTags {
  const tags: LeadingTags = { endOffset: 0, chapters: [] };
  const budget = { inflatableBytes: MAX_INFLATED_BYTES };
  for (;;) {
    const size = id3TagBytes(file.bytes(tags.endOffset, ID3_HEADER_BYTES));
    // A tag that claims to outlast the file may still have audio behind it.
    if (size === 0 || tags.endOffset + size > file.sizeBytes) return tags;
    const { version = 0, frames = [] } = id3TagAt(file, tags.endOffset, budget) ?? {};
    for (const frame of frames)
      if (frame.id === 'CHAP') tags.chapters.push(...chapterOf(frame.body(), version, budget));
    tags.gapless ??= itunesGaplessIn(frames);
    tags.endOffset += size;
  }
}

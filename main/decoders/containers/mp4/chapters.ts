import type { ByteFile } from '../../../files/byte-file.ts';
import { decodeMarkedUtf16 } from '../../../files/text/decode-text.ts';
import type { ChapterMark } from '../../packet-source.ts';
import { Box } from './box.ts';
import { SampleTable } from './sample-table.ts';
import { handlerOf, trackIdOf, tracksOf, trackTicksPerSecond } from './track.ts';

const NERO_TICKS_PER_SECOND = 1e7;
const MOST_CHAPTERS = 10_000;
const LONGEST_TITLE_BYTES = 4096;

function titleOf(sample: Buffer): string {
  const text = sample.subarray(2, sample.length < 2 ? 0 : 2 + sample.readUInt16BE(0));
  return text[0] === 0xfe || text[0] === 0xff ? decodeMarkedUtf16(text) : text.toString();
}

/** Apple's way: a text track that another track names as its chapters, with a sample for each. */
function trackChapters(file: ByteFile, movie: Box): ChapterMark[] {
  const tracks = tracksOf(movie);
  const ids = tracks.flatMap((track) => {
    const list = track.find('tref/chap')?.bytes() ?? Buffer.alloc(0);
    return Array.from({ length: list.length >> 2 }, (_, index) => list.readUInt32BE(4 * index));
  });
  const track = tracks.find((other) => ids.includes(trackIdOf(other)) && handlerOf(other) !== 'vide');
  const table = track && SampleTable.of(file, track);
  const ticksPerSecond = track && trackTicksPerSecond(track);
  if (!table || !ticksPerSecond || table.count > MOST_CHAPTERS) return [];
  return [...table.samplesFrom(0)].map(({ offset, sizeBytes, startTicks }) => ({
    title: titleOf(file.read(offset, Math.min(sizeBytes, LONGEST_TITLE_BYTES))),
    startSeconds: startTicks / ticksPerSecond,
  }));
}

/** Nero's way: a list of times and titles. */
function listedChapters(movie: Box): ChapterMark[] {
  const list = movie.find('udta/chpl');
  if (!list) return [];
  const bytes = list.bytes(list.version === 0 ? 4 : 8);
  const chapters: ChapterMark[] = [];
  for (let at = 1; chapters.length < (bytes[0] ?? 0) && at + 9 <= bytes.length; at += 9 + bytes[at + 8]!) {
    chapters.push({
      title: bytes.toString('utf8', at + 9, at + 9 + bytes[at + 8]!),
      startSeconds: Number(bytes.readBigUInt64BE(at)) / NERO_TICKS_PER_SECOND,
    });
  }
  return chapters;
}

export function readMp4Chapters(file: ByteFile): ChapterMark[] {
  const movie = Box.root(file).find('moov');
  if (!movie) return [];
  const chapters = trackChapters(file, movie);
  return chapters.length > 0 ? chapters : listedChapters(movie);
}

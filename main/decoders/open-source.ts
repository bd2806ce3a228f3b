import { fileTypeOf } from '../../shared/file-types.ts';
import { ByteFile } from '../files/byte-file.ts';
import { CAUSES } from './causes.ts';
import { readFlacFacts } from './containers/flac-facts.ts';
import { type LeadingTags, readLeadingTags } from './containers/id3.ts';
import { readMatroskaChapters } from './containers/matroska-chapters.ts';
import { readMp4Chapters } from './containers/mp4/chapters.ts';
import { openMp4 } from './containers/mp4/mp4-source.ts';
import { openMpeg } from './containers/mpeg/mpeg-source.ts';
import { openOgg } from './containers/ogg/ogg-source.ts';
import { DemuxerSource } from './ffmpeg/demuxer-source.ts';
import { Demuxer } from './ffmpeg/demuxer.ts';
import type { ContainerFacts, PacketSource } from './packet-source.ts';

/** How far into a file the first MPEG frame is looked for, once the file is thought to hold some. */
const MOST_JUNK_BYTES = 2 * 1024 * 1024;

/** Spindle's own readers. Each knows its container by the first bytes, and then takes over the file. */
const READERS: readonly ((file: ByteFile, tags: LeadingTags) => PacketSource | undefined)[] = [
  (file) => openMp4(file),
  (file, tags) => openOgg(file, tags.endOffset),
  (file, tags) => openMpeg(file, tags, 0),
];

/** By FFmpeg's name for the container. */
const FACT_READERS: Record<string, (file: ByteFile, tags: LeadingTags) => ContainerFacts | undefined> = {
  flac: (file, tags) => readFlacFacts(file, tags.endOffset),
  matroska: (file) => ({ chapters: readMatroskaChapters(file) }),
  mov: (file) => ({ chapters: readMp4Chapters(file) }),
};

function openThroughFfmpeg(file: ByteFile, tags: LeadingTags): PacketSource {
  const demuxer = Demuxer.open(file.path);
  if (!demuxer || demuxer.container === 'mp3') {
    demuxer?.close();
    // MPEG audio has no signature, so it may begin after any amount of junk.
    const mayBeMpeg = demuxer !== undefined || fileTypeOf(file.path)?.demuxers.includes('mp3');
    const source = mayBeMpeg ? openMpeg(file, tags, MOST_JUNK_BYTES) : undefined;
    if (!source) throw new Error(CAUSES.notAudio);
    return source;
  }
  try {
    const facts = FACT_READERS[demuxer.container]?.(file, tags) ?? { chapters: tags.chapters };
    file.close();
    return new DemuxerSource(demuxer, facts);
  } catch (error) {
    demuxer.close();
    throw error;
  }
}

/** Chooses the source for a file by its content. */
export function openSource(path: string): PacketSource {
  const file = new ByteFile(path);
  try {
    const tags = readLeadingTags(file);
    for (const open of READERS) {
      const source = open(file, tags);
      if (source) return source;
    }
    return openThroughFfmpeg(file, tags);
  } catch (error) {
    file.close();
    throw error;
  }
}

import { extensionOf, fileTypeOf } from '../../shared/file-types.ts';
import { ByteFile } from '../files/byte-file.ts';
import { CAUSES } from './causes.ts';
import { openAfterJunk } from './containers/after-junk.ts';
import { readFlacFacts } from './containers/flac-facts.ts';
import { type LeadingTags, readLeadingTags } from './containers/id3.ts';
import { readMatroskaChapters } from './containers/matroska-chapters.ts';
import { readMp4Chapters } from './containers/mp4/chapters.ts';
import { openMp4 } from './containers/mp4/mp4-source.ts';
import { openMpeg } from './containers/mpeg/mpeg-source.ts';
import { openOgg } from './containers/ogg/ogg-source.ts';
import { openRawStream } from './containers/sync-frames/raw-stream.ts';
import { openTracker, refuseFirmware } from './containers/tracker.ts';
import { openAdx } from './containers/wave/adx.ts';
import { openAiff } from './containers/wave/aiff.ts';
import { openCaf } from './containers/wave/caf.ts';
import { openSmaf } from './containers/wave/smaf.ts';
import { openSunAudio } from './containers/wave/sun-audio.ts';
import { openVox } from './containers/wave/vox.ts';
import { openWav } from './containers/wave/wav.ts';
import { DemuxerSource } from './ffmpeg/demuxer-source.ts';
import { Demuxer } from './ffmpeg/demuxer.ts';
import type { ContainerFacts, PacketSource } from './packet-source.ts';

/** How far into a file the first MPEG frame is looked for, once the file is thought to hold some. */
const MOST_JUNK_BYTES = 2 * 1024 * 1024;

/** Spindle's own readers. Each knows its container by the first bytes, and then takes over the file. */
const READERS: readonly ((file: ByteFile, tags: LeadingTags) => PacketSource | undefined)[] = [
  (file) => openMp4(file),
  (file, tags) => openOgg(file, tags.endOffset),
  openWav,
  openAiff,
  openSunAudio,
  openCaf,
  openSmaf,
  openAdx,
  (file, tags) => openMpeg(file, tags, 0),
  (file, tags) => openRawStream(file, tags, 0),
];

/** FFmpeg's names for streams that, like MPEG audio, have no signature, and so may begin after any amount of junk. */
const RAW_STREAMS = ['ac3', 'eac3', 'aac'];

/** By FFmpeg's name for the container. */
const FACT_READERS: Record<string, (file: ByteFile, tags: LeadingTags) => ContainerFacts | undefined> = {
  flac: (file, tags) => readFlacFacts(file, tags.endOffset),
  matroska: (file) => ({ chapters: readMatroskaChapters(file) }),
  mov: (file) => ({ chapters: readMp4Chapters(file) }),
};

function openByReader(file: ByteFile, tags: LeadingTags): PacketSource | undefined {
  for (const open of READERS) {
    const source = open(file, tags);
    if (source) return source;
  }
  return undefined;
}

/** For a file that starts with nothing known. `guess` is the container that FFmpeg takes it for. */
function openBySearch(file: ByteFile, tags: LeadingTags, guess: string | undefined): PacketSource {
  const likely = [guess, ...(fileTypeOf(file.path)?.demuxers ?? [])];
  const mayBeRaw = RAW_STREAMS.some((name) => likely.includes(name));
  const source =
    (likely.includes('mp3') ? openMpeg(file, tags, MOST_JUNK_BYTES) : undefined) ??
    (mayBeRaw ? openRawStream(file, tags, MOST_JUNK_BYTES) : undefined) ??
    openAfterJunk(file, tags, MOST_JUNK_BYTES, openByReader) ??
    (extensionOf(file.path) === 'vox' ? openVox(file, tags) : undefined);
  if (!source) throw new Error(CAUSES.notAudio);
  return source;
}

function openThroughFfmpeg(file: ByteFile, tags: LeadingTags): PacketSource {
  if (extensionOf(file.path) === 'mod') refuseFirmware(file);
  const demuxer = Demuxer.open(file.path);
  if (!demuxer || ['mp3', ...RAW_STREAMS].includes(demuxer.container)) {
    demuxer?.close();
    return openBySearch(file, tags, demuxer?.container);
  }
  try {
    if (demuxer.container === 'libopenmpt') return openTracker(file, demuxer);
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
    return openByReader(file, tags) ?? openThroughFfmpeg(file, tags);
  } catch (error) {
    file.close();
    throw error;
  }
}

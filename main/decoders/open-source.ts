import { extensionOf, fileTypeOf } from '../../shared/file-types.ts';
import { t } from '../../shared/messages/catalogue.ts';
import { ByteFile } from '../files/byte-file.ts';
import { holdsFirmware } from '../files/players/firmware-mod.ts';
import { openDsd } from './containers/dsd.ts';
import { readFlacFacts } from './containers/flac-facts.ts';
import { type LeadingTags, readLeadingTags } from './containers/leading-tags.ts';
import { readMatroskaChapters } from './containers/matroska-chapters.ts';
import { readMp4Chapters } from './containers/mp4/chapters.ts';
import { openMp4 } from './containers/mp4/mp4-source.ts';
import { openMpeg } from './containers/mpeg/mpeg-source.ts';
import { openMusepack } from './containers/musepack/musepack-source.ts';
import { openOgg } from './containers/ogg/ogg-source.ts';
import { openShorten } from './containers/shorten/shorten-source.ts';
import { containerStarts } from './containers/signatures.ts';
import { openRawStream } from './containers/sync-frames/raw-stream.ts';
import { openTracker } from './containers/tracker.ts';
import { openAdx } from './containers/wave/adx.ts';
import { openAiff } from './containers/wave/aiff.ts';
import { openCaf } from './containers/wave/caf.ts';
import { openSmaf } from './containers/wave/smaf.ts';
import { openSunAudio } from './containers/wave/sun-audio.ts';
import { openVox } from './containers/wave/vox.ts';
import { openWav } from './containers/wave/wav.ts';
import { DemuxerSource } from './ffmpeg/demuxer-source.ts';
import { Demuxer } from './ffmpeg/demuxer.ts';
import { PacketDecoder } from './packet-decoder.ts';
import type { ContainerFacts, PacketSource } from './packet-source.ts';

/** How far into a file the start of its audio is looked for. */
const MOST_JUNK_BYTES = 2 * 1024 * 1024;
const MOST_FALSE_STARTS = 16;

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
  openMusepack,
  openShorten,
  openDsd,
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

/** `likely` are FFmpeg's names for what the file may hold. */
function openRawBehindJunk(
  file: ByteFile,
  tags: LeadingTags,
  likely: readonly string[],
): PacketSource | undefined {
  const mayBeRaw = RAW_STREAMS.some((name) => likely.includes(name));
  return (
    (likely.includes('mp3') ? openMpeg(file, tags, MOST_JUNK_BYTES) : undefined) ??
    (mayBeRaw ? openRawStream(file, tags, MOST_JUNK_BYTES) : undefined)
  );
}

function openThroughFfmpeg(file: ByteFile, tags: LeadingTags): PacketSource | undefined {
  const demuxer = Demuxer.open(file);
  if (!demuxer) return undefined;
  const { container } = demuxer;
  if (container === 'mp3' || RAW_STREAMS.includes(container)) {
    demuxer.close();
    // Behind a signature, raw frames show that the signature is chance.
    return file.startOffset > 0 ? undefined : openRawBehindJunk(file, tags, [container]);
  }
  try {
    if (container === 'libopenmpt') return openTracker(file, demuxer);
    return new DemuxerSource(demuxer, FACT_READERS[container]?.(file, tags) ?? { chapters: tags.chapters });
  } catch (error) {
    demuxer.close();
    throw error;
  }
}

function openContainer(file: ByteFile, tags: LeadingTags): PacketSource | undefined {
  return openByReader(file, tags) ?? openThroughFfmpeg(file, tags);
}

function openOrClose(
  file: ByteFile,
  open: (file: ByteFile) => PacketSource | undefined,
): PacketSource | undefined {
  let source: PacketSource | undefined;
  try {
    return (source = open(file));
  } finally {
    if (!source) file.close();
  }
}

/** Offsets inside a container count from its own start, so what comes before it is hidden from its reader. */
function openAt(start: number, file: ByteFile, tags: LeadingTags): PacketSource | undefined {
  return openOrClose(new ByteFile(file.path, start), (inner) =>
    openContainer(inner, { ...tags, endOffset: 0 }),
  );
}

/** Junk may hold a signature by chance. */
function decodesAt(start: number, file: ByteFile, tags: LeadingTags): boolean {
  try {
    const source = openAt(start, file, tags);
    if (source) new PacketDecoder(file.path, source).close();
    return source !== undefined;
  } catch {
    return false;
  }
}

/** Closes the file if another view of it takes its place. */
function openInstead(start: number, file: ByteFile, tags: LeadingTags): PacketSource | undefined {
  const source = openAt(start, file, tags);
  if (source) file.close();
  return source;
}

/** For a file that starts with no signature, as with a MacBinary wrapper or a tag of the wrong size. */
function openBySearch(file: ByteFile, tags: LeadingTags): PacketSource | undefined {
  if (extensionOf(file.path) === 'mod' && holdsFirmware(file)) throw new Error(t('audio.problem.firmware'));
  const starts = containerStarts(file, tags.endOffset, MOST_JUNK_BYTES);
  // A module's samples may be whole WAV or Ogg files.
  const isModule = starts.length > 0 && Demuxer.containerOf(file) === 'libopenmpt';
  const start = starts.slice(0, isModule ? 0 : MOST_FALSE_STARTS).find((at) => decodesAt(at, file, tags));
  if (start !== undefined) return openInstead(start, file, tags);
  return (
    openThroughFfmpeg(file, tags) ??
    openRawBehindJunk(file, tags, fileTypeOf(file.path)?.demuxers ?? []) ??
    (extensionOf(file.path) === 'vox' ? openVox(file, tags) : undefined)
  );
}

/** Chooses the source for a file by its content. Takes over a file that is already open. */
export function openSource(input: string | ByteFile): PacketSource {
  const source = openOrClose(typeof input === 'string' ? new ByteFile(input) : input, (file) => {
    const tags = readLeadingTags(file);
    const starts = containerStarts(file, tags.endOffset, 0);
    if (starts.length === 0) return openByReader(file, tags) ?? openBySearch(file, tags);
    return tags.endOffset > 0 ? openInstead(tags.endOffset, file, tags) : openContainer(file, tags);
  });
  if (!source) throw new Error(t('audio.problem.notAudio'));
  return source;
}

import { type IAudioMetadata, parseFromTokenizer } from 'music-metadata';
import type { TagType } from '../../shared/file-types.ts';
import { FileError } from '../../shared/problem.ts';
import type { ByteFile, ByteRange } from '../files/byte-file.ts';
import { BlockTokenizer, type FileView } from './block-tokenizer.ts';
import { repairedId3v2 } from './id3v2-repair.ts';
import { isPictureFrame } from './layout/id3v2.ts';
import type { Id3Frame, Layout, NativeTag } from './layout/layout.ts';
import { ID3V1_BYTES } from './layout/trailer.ts';

/** music-metadata's names for the tags, best first. ID3v1 is last because it cuts values short. */
const TAG_TYPES: readonly (readonly [string, TagType])[] = [
  ['ID3v2.4', 'id3'],
  ['APEv2', 'ape'],
  ['vorbis', 'vorbis'],
  ['iTunes', 'mp4'],
  ['asf', 'asf'],
  ['matroska', 'header'],
  ['exif', 'header'],
  ['AIFF', 'header'],
  ['ID3v1', 'id3'],
];

interface Parsed {
  native: IAudioMetadata['native'];
  durationSeconds?: number;
  isComplete: boolean;
}

type Parse = (view: FileView) => Promise<Parsed>;

/** The parser gives what was read before any damage. music-metadata itself would give only an error. */
function parserFor(file: ByteFile, layout: Layout, withPictures: boolean): Parse {
  const blanks = withPictures ? [] : layout.pictures;
  // A skipped cover leaves no trace, so one is skipped only when the file is known to have one.
  const skipCovers = layout.hasCover && !withPictures;
  return async (view) => {
    let found: IAudioMetadata | undefined;
    let isComplete = true;
    try {
      found = await parseFromTokenizer(new BlockTokenizer(file, view, blanks), {
        skipCovers,
        observer: ({ metadata }) => (found = metadata),
      });
    } catch (error) {
      if (error instanceof FileError) throw error;
      isComplete = false;
    }
    return { native: found?.native ?? {}, durationSeconds: found?.format.duration, isComplete };
  };
}

/** ID3 and APE tags can be stuck on any format, so they are read apart from it, as an MP3 with no audio. */
async function parseAttachedTags(
  parse: Parse,
  frames: readonly Id3Frame[],
  trailer: ByteRange,
  hasId3v1: boolean,
): Promise<Parsed[]> {
  if (frames.length === 0 && trailer.start >= trailer.end) return [];
  const whole = await parse({ mimeType: 'audio/mpeg', parts: [repairedId3v2(frames), trailer] });
  if (whole.isComplete) return [whole];

  // One bad piece takes the others with it, so each gets a turn of its own.
  const id3v1 = hasId3v1 ? [{ start: trailer.end - ID3V1_BYTES, end: trailer.end }] : [];
  const results: Parsed[] = [];
  for (const piece of [...frames.map((frame) => repairedId3v2([frame])), trailer, ...id3v1]) {
    results.push(await parse({ mimeType: 'audio/mpeg', parts: [piece] }));
  }
  return results;
}

/** Every tag in the file, best first, and the duration that its header states. */
export async function readNativeTags(
  file: ByteFile,
  layout: Layout,
  { withPictures }: { withPictures: boolean },
): Promise<{ tags: NativeTag[]; durationSeconds?: number }> {
  const parse = parserFor(file, layout, withPictures);
  const frames = layout.id3v2Frames.filter(({ id }) => withPictures || !isPictureFrame(id));
  const trailer = { start: layout.container.end, end: file.sizeBytes };
  const attached = await parseAttachedTags(parse, frames, trailer, layout.hasId3v1);
  const container = layout.view && (await parse(layout.view));
  const tags = TAG_TYPES.map(([name, type]) => {
    // Where the container's parser meets the same kind of tag, it is a stale one or our ID3 chunk, unrepaired.
    const entries = attached.flatMap(({ native }) => native[name] ?? []);
    return { type, entries: entries.length > 0 ? entries : (container?.native[name] ?? []) };
  });
  return {
    tags: [...layout.ownTags, ...tags].filter(({ entries }) => entries.length > 0),
    durationSeconds:
      layout.durationSeconds ?? (layout.viewStatesDuration ? container?.durationSeconds : undefined),
  };
}

import { type IAudioMetadata, type ITag, parseFromTokenizer } from 'music-metadata';
import type { TagType } from '../../shared/file-types.ts';
import { FileError } from '../../shared/problem.ts';
import type { BlockFile } from './block-file.ts';
import { BlockTokenizer, type FileView } from './block-tokenizer.ts';
import { repairedId3v2 } from './id3v2-repair.ts';
import { isPictureFrame } from './layout/id3v2.ts';
import type { Layout } from './layout/layout.ts';
import { ID3V1_BYTES } from './layout/trailer.ts';

/** One tag of a file, with its entries under the format's own names. */
export interface NativeTag {
  type: TagType;
  entries: ITag[];
}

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

/** Gives what was read before any damage. music-metadata itself would give only an error. */
async function parse(file: BlockFile, view: FileView, skipCovers: boolean): Promise<Parsed> {
  let found: IAudioMetadata | undefined;
  let isComplete = true;
  try {
    found = await parseFromTokenizer(new BlockTokenizer(file, view), {
      skipCovers,
      observer: ({ metadata }) => (found = metadata),
    });
  } catch (error) {
    if (error instanceof FileError) throw error;
    isComplete = false;
  }
  return { native: found?.native ?? {}, durationSeconds: found?.format.duration, isComplete };
}

/** ID3 and APE tags can be stuck on any format, so they are read apart from it, as an MP3 with no audio. */
async function parseAttachedTags(file: BlockFile, layout: Layout, withPictures: boolean): Promise<Parsed[]> {
  const frames = layout.id3v2Frames.filter(({ id }) => withPictures || !isPictureFrame(id));
  const trailer = { start: layout.container.end, end: file.size };
  if (frames.length === 0 && trailer.start === trailer.end) return [];
  const blanks = withPictures ? [] : layout.pictures;
  const parsePart = (part: Pick<FileView, 'head' | 'range'>): Promise<Parsed> =>
    parse(file, { mimeType: 'audio/mpeg', blanks, ...part }, !withPictures);

  const whole = await parsePart({ head: repairedId3v2(frames), range: trailer });
  if (whole.isComplete) return [whole];

  // One bad piece takes the others with it, so each gets a turn of its own.
  const parts = [await parsePart({ range: trailer })];
  if (layout.hasId3v1)
    parts.push(await parsePart({ range: { start: file.size - ID3V1_BYTES, end: file.size } }));
  for (const frame of frames) parts.push(await parsePart({ head: repairedId3v2([frame]) }));
  return parts;
}

async function parseContainer(
  file: BlockFile,
  layout: Layout,
  withPictures: boolean,
): Promise<Parsed | undefined> {
  if (layout.mimeType === undefined) return undefined;
  const view = {
    mimeType: layout.mimeType,
    range: layout.headers ?? layout.container,
    blanks: withPictures ? [] : layout.pictures,
  };
  const parsed = await parse(file, view, layout.hasCover && !withPictures);
  // The repaired copy of an ID3 chunk is the better one.
  delete parsed.native['ID3v2.4'];
  // Part of a file says nothing of the length of the whole.
  if (layout.headers) delete parsed.durationSeconds;
  return parsed;
}

/** Every tag in the file, best first, and the duration that its container states. */
export async function readNativeTags(
  file: BlockFile,
  layout: Layout,
  { withPictures }: { withPictures: boolean },
): Promise<{ tags: NativeTag[]; durationSeconds?: number }> {
  const parts = await parseAttachedTags(file, layout, withPictures);
  const container = await parseContainer(file, layout, withPictures);
  if (container) parts.push(container);
  const tags = TAG_TYPES.map(([name, type]) => ({
    type,
    entries: parts.flatMap(({ native }) => native[name] ?? []),
  }));
  return {
    tags: tags.filter(({ entries }) => entries.length > 0),
    durationSeconds: container?.durationSeconds,
  };
}

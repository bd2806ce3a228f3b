import { type IAudioMetadata, parseFromTokenizer } from 'music-metadata';
import { FileError } from '../../shared/problem.ts';
import type { CodePage, CodePageSetting } from '../../shared/settings.ts';
import type { ByteFile } from '../files/byte-file.ts';
import { readerFor } from '../files/text/decode-text.ts';
import { BlockTokenizer, type FileView } from './block-tokenizer.ts';
import { isKnownEntry } from './fields.ts';
import type { Entry, Id3Tag, Layout, NativeTag, TagKind } from './layout/layout.ts';
import { GENRE_NUMBER } from './readers/id3v1.ts';
import { id3TagOf, repairId3 } from './readers/id3v2-repair.ts';
import { splitAtNuls } from './readers/text.ts';

/** The tags that music-metadata reads from a container, by its names for them. */
const CONTAINER_TAGS: Record<string, TagKind> = {
  iTunes: { type: 'mp4', name: 'MP4' },
  asf: { type: 'asf', name: 'ASF' },
};
/** Past this many, a damaged tag's frames are not tried one by one. */
const MAX_RETRIED_FRAMES = 256;
const GENRES_BY_NUMBER = new Map<unknown, Entry[]>();

/** A tag whose text has been decoded. */
export interface DecodedTag extends TagKind {
  entries: Entry[];
  /** Where one had to be detected or taken from the setting. */
  codePage?: CodePage;
}

interface Parsed {
  native: IAudioMetadata['native'];
  durationSeconds?: number;
  isComplete: boolean;
}

/** Gives what was read before any damage. music-metadata itself would give only an error. */
async function parse(file: ByteFile, layout: Layout, view: FileView): Promise<Parsed> {
  let found: IAudioMetadata | undefined;
  let isComplete = true;
  try {
    found = await parseFromTokenizer(new BlockTokenizer(file, view, layout.blanks), {
      skipCovers: true,
      observer: ({ metadata }) => (found = metadata),
    });
  } catch (error) {
    if (error instanceof FileError) throw error;
    isComplete = false;
  }
  return { native: found?.native ?? {}, durationSeconds: found?.format.duration, isComplete };
}

/** ID3 can be stuck on any format, so it is read apart from it, as an MP3 with no audio. */
async function decodeId3(
  file: ByteFile,
  layout: Layout,
  tag: Id3Tag,
  setting: CodePageSetting,
): Promise<DecodedTag> {
  const { frames, entries, codePage } = await repairId3(tag.frames, setting, layout.mpegFrameSeconds);
  const parseFrames = (some: Buffer[]): Promise<Parsed> =>
    parse(file, layout, { mimeType: 'audio/mpeg', parts: [id3TagOf(some)] });
  const results = [await parseFrames(frames)];
  if (!results[0]?.isComplete) {
    // One bad frame takes the others with it, so each gets a turn of its own.
    for (const frame of frames.slice(0, MAX_RETRIED_FRAMES)) results.push(await parseFrames([frame]));
  }
  return {
    ...tag,
    codePage,
    entries: results.flatMap(({ native }): Entry[] => native['ID3v2.4'] ?? []).concat(entries),
  };
}

/** Only music-metadata's parser has the list of genres. Starting it costs more than reading a tag, so its answers are kept. */
async function genreEntries(file: ByteFile, layout: Layout, number: unknown): Promise<Entry[]> {
  let entries = GENRES_BY_NUMBER.get(number);
  if (!entries) {
    const frames = [{ id: 'TCON', body: (): Buffer => Buffer.from(`\0${String(number)}`) }];
    ({ entries } = await decodeId3(file, layout, { type: 'id3', name: '', frames }, 'auto'));
    GENRES_BY_NUMBER.set(number, entries);
  }
  return entries;
}

async function decodeOwn(
  file: ByteFile,
  layout: Layout,
  tag: NativeTag,
  setting: CodePageSetting,
): Promise<DecodedTag> {
  const known = tag.entries.filter(isKnownEntry);
  const genre = tag.type === 'id3' ? tag.entries.find(({ id }) => id === GENRE_NUMBER) : undefined;
  if (genre) known.push(...(await genreEntries(file, layout, genre.value)));
  const pieces = known.flatMap(({ value }) => (Buffer.isBuffer(value) ? splitAtNuls(value) : []));
  const { read, codePage } = await readerFor(pieces, tag.statedCodePage ?? setting);
  const entries = known.map(({ id, value }) => ({
    id,
    value: Buffer.isBuffer(value) ? splitAtNuls(value).map(read).join('\0') : value,
  }));
  return { ...tag, entries, codePage: tag.statedCodePage ? undefined : codePage };
}

/** Every tag in the file, and the duration that its header states. */
export async function readNativeTags(
  file: ByteFile,
  layout: Layout,
  setting: CodePageSetting,
): Promise<{ tags: DecodedTag[]; durationSeconds?: number }> {
  const tags: DecodedTag[] = [];
  for (const tag of layout.id3Tags) tags.push(await decodeId3(file, layout, tag, setting));
  for (const tag of layout.ownTags) tags.push(await decodeOwn(file, layout, tag, setting));
  const container = layout.view && (await parse(file, layout, layout.view));
  for (const [name, kind] of Object.entries(CONTAINER_TAGS))
    tags.push({ ...kind, entries: container?.native[name] ?? [] });
  const viewSeconds = layout.viewStatesDuration ? container?.durationSeconds : undefined;
  return { tags, durationSeconds: layout.durationSeconds ?? viewSeconds };
}

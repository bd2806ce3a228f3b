import type { CodePage, CodePageSetting } from '../../shared/settings.ts';
import type { ByteFile } from '../files/byte-file.ts';
import { readerFor } from '../files/text/decode-text.ts';
import type { FileView } from './block-tokenizer.ts';
import { isKnownEntry } from './fields.ts';
import type { Entry, Id3Tag, Layout, NativeTag, TagKind } from './layout/layout.ts';
import type { Parsed } from './parse-view.ts';
import { GENRE_NUMBER } from './readers/id3v1.ts';
import { plainId3Entries } from './readers/id3v2-plain.ts';
import { id3TagOf, repairId3, type TextFrame } from './readers/id3v2-repair.ts';
import { splitAtNuls } from './readers/text.ts';

/** The tags that music-metadata reads from a container, by its names for them. */
const CONTAINER_TAGS: Record<string, TagKind> = {
  iTunes: { type: 'mp4', name: 'MP4' },
  asf: { type: 'asf', name: 'ASF' },
};
/** Past this many, a damaged tag's frames are not tried one by one. */
const MAX_RETRIED_FRAMES = 256;
const MAX_KEPT_GENRES = 1024;
const GENRES_BY_CODES = new Map<string, string>();

/** A tag whose text has been decoded. */
export interface DecodedTag extends TagKind {
  entries: Entry[];
  /** Where one had to be detected or taken from the setting. */
  codePage?: CodePage;
}

/** Most libraries never need music-metadata, so a thread loads it only when a file does. */
async function parse(file: ByteFile, layout: Layout, view: FileView): Promise<Parsed> {
  return (await import('./parse-view.ts')).parseView(file, layout, view);
}

/** ID3 can be stuck on any format, so it is read apart from it, as an MP3 with no audio. */
async function parseId3(file: ByteFile, layout: Layout, frames: TextFrame[]): Promise<Entry[]> {
  const parseFrames = (some: TextFrame[]): Promise<Parsed> =>
    parse(file, layout, { mimeType: 'audio/mpeg', parts: [id3TagOf(some)] });
  const results = [await parseFrames(frames)];
  if (!results[0]?.isComplete) {
    // One bad frame takes the others with it, so each gets a turn of its own.
    for (const frame of frames.slice(0, MAX_RETRIED_FRAMES)) results.push(await parseFrames([frame]));
  }
  return results.flatMap(({ native }): Entry[] => native['ID3v2.4'] ?? []);
}

/** Only music-metadata's parser has the list of genres. Starting it costs more than reading a tag, so its answers are kept. */
async function genresOf(file: ByteFile, layout: Layout, codes: string): Promise<string> {
  let genres = GENRES_BY_CODES.get(codes);
  if (genres === undefined) {
    const entries = await parseId3(file, layout, [{ id: 'TCON', body: Buffer.from(`\x03${codes}`) }]);
    genres = entries.map(({ value }) => value).join('\0');
    if (GENRES_BY_CODES.size < MAX_KEPT_GENRES) GENRES_BY_CODES.set(codes, genres);
  }
  return genres;
}

async function decodeId3(
  file: ByteFile,
  layout: Layout,
  tag: Id3Tag,
  setting: CodePageSetting,
): Promise<DecodedTag> {
  const { frames, entries, codePage } = await repairId3(tag.frames, setting, layout.mpegFrameSeconds);
  const plain = plainId3Entries(frames);
  for (const entry of plain ?? [])
    if (entry.id === 'TCON') entry.value = await genresOf(file, layout, String(entry.value));
  const texts = plain ?? (await parseId3(file, layout, frames));
  return { type: tag.type, name: tag.name, codePage, entries: texts.concat(entries) };
}

async function decodeOwn(
  file: ByteFile,
  layout: Layout,
  tag: NativeTag,
  setting: CodePageSetting,
): Promise<DecodedTag> {
  const known = tag.entries.filter(isKnownEntry);
  for (const { id, value } of tag.entries) {
    if (id === GENRE_NUMBER && typeof value === 'number')
      known.push({ id: 'gnre', value: await genresOf(file, layout, String(value)) });
  }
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
  for (const [name, kind] of container ? Object.entries(CONTAINER_TAGS) : [])
    tags.push({ ...kind, entries: container?.native[name] ?? [] });
  const viewSeconds = layout.viewStatesDuration ? container?.durationSeconds : undefined;
  return { tags, durationSeconds: layout.durationSeconds ?? viewSeconds };
}

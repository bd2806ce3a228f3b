import { parseCue, type CueSheet, type CueTrack } from '../../../shared/formats/cue.ts';
import type { CodePageSetting } from '../../../shared/settings.ts';
import { withByteFile } from '../../files/byte-file.ts';
import { readerFor } from '../../files/text/decode-text.ts';
import { fieldsOf, partFields } from '../fields.ts';
import { type Entry, type Layout, unlessDamaged } from '../layout/layout.ts';
import { readLayout } from '../layout/read-layout.ts';
import { userTextIn } from '../readers/id3v2-values.ts';
import { tracksInFlacBlock } from './flac-block.ts';

const SHEET_TAG = /^cuesheet$/i;
/** As foobar2000 writes them: CUE_TRACK01_TITLE. */
const TRACK_TAG = /^cue_track(\d+)_(.+)/i;

export interface EmbeddedSheet extends CueSheet {
  isFlacBlock?: boolean;
}

export interface ImageHeader {
  embeddedSheet?: EmbeddedSheet;
  durationSeconds?: number;
}

async function cueEntriesIn({ ownTags, id3Tags }: Layout, setting: CodePageSetting): Promise<Entry[]> {
  const userTexts = id3Tags.flatMap(({ frames }) =>
    frames.filter(({ id }) => id === 'TXXX').map((frame) => userTextIn(frame.body())),
  );
  const entries = [...ownTags.flatMap((tag) => tag.entries), ...userTexts].filter(
    ({ id }) => SHEET_TAG.test(id) || TRACK_TAG.test(id),
  );
  if (entries.length === 0) return entries;
  const { read } = await readerFor(
    entries.map(({ value }) => value).filter((value) => Buffer.isBuffer(value)),
    setting,
  );
  return entries.map(({ id, value }) => ({ id, value: Buffer.isBuffer(value) ? read(value) : value }));
}

/** A sheet of several files is a note about the album, and says nothing of where this file's tracks lie. */
function sheetInTag(entries: readonly Entry[]): CueSheet | undefined {
  const text = entries.find(({ id }) => SHEET_TAG.test(id))?.value;
  if (typeof text !== 'string') return undefined;
  try {
    const sheet = parseCue(text);
    return new Set(sheet.tracks.map(({ file }) => file)).size === 1 ? sheet : undefined;
  } catch {
    // As with any damaged tag, the file does without it.
    return undefined;
  }
}

function sheetInBlock({ cueBlock, flacRateHz }: Layout): EmbeddedSheet | undefined {
  const tracks = cueBlock && flacRateHz && unlessDamaged(() => tracksInFlacBlock(cueBlock, flacRateHz));
  return tracks && tracks.length > 0
    ? { tags: {}, replayGain: {}, tracks, faults: [], isFlacBlock: true }
    : undefined;
}

function withOwnTags(track: CueTrack, entries: readonly Entry[] = []): CueTrack {
  const { tags, replayGain } = partFields(fieldsOf(entries));
  return { ...track, tags: { ...track.tags, ...tags }, replayGain: { ...track.replayGain, ...replayGain } };
}

/** The CUESHEET tag, or else FLAC's block, which has no titles. */
export async function embeddedSheetIn(
  layout: Layout,
  setting: CodePageSetting,
): Promise<EmbeddedSheet | undefined> {
  const entries = await cueEntriesIn(layout, setting);
  const sheet = sheetInTag(entries) ?? sheetInBlock(layout);
  if (!sheet) return undefined;
  const byTrack = new Map<number, Entry[]>();
  for (const { id, value } of entries) {
    const [, digits, name] = TRACK_TAG.exec(id) ?? [];
    if (name) byTrack.set(Number(digits), [...(byTrack.get(Number(digits)) ?? []), { id: name, value }]);
  }
  return { ...sheet, tracks: sheet.tracks.map((track) => withOwnTags(track, byTrack.get(track.number))) };
}

/** What an audio file's header adds to the search for its sheet. It blocks for a few small reads. */
export function readImageHeader(path: string, setting: CodePageSetting): Promise<ImageHeader> {
  return withByteFile(path, async (file) => {
    const layout = readLayout(file);
    return { embeddedSheet: await embeddedSheetIn(layout, setting), durationSeconds: layout.durationSeconds };
  });
}

import type { TagType } from '../../../shared/file-types.ts';
import type { CodePage } from '../../../shared/settings.ts';
import type { ByteRange } from '../../files/byte-file.ts';
import type { Id3Frame, InflationBudget } from '../../files/framing/id3v2.ts';
import type { FileView } from '../block-tokenizer.ts';

/** One value of a tag, under a name that fields.ts knows. A `Buffer` is text in a code page yet to be settled. */
export interface Entry {
  id: string;
  value: unknown;
}

export interface TagKind {
  type: TagType;
  /** For people, as in "ID3v2.3". */
  name: string;
  /** Its fields have a fixed length, so it is the last choice of its type. */
  isCutShort?: boolean;
}

export interface NativeTag extends TagKind {
  entries: Entry[];
  /** The code page that the tag itself claims for its `Buffer` values. */
  statedCodePage?: CodePage;
}

export interface Id3Tag extends TagKind {
  frames: Id3Frame[];
}

export interface PictureData {
  bytes: Buffer;
  isFront: boolean;
}

/** A scan notes that it is there, and does not read it. */
interface EmbeddedPicture {
  type: TagType;
  /** Throws a `RangeError` where it is damaged. */
  read(): PictureData;
}

/** Where things lie in a file. The functions in this folder each fill in what they find. */
export interface Layout extends InflationBudget {
  /** An extension of the format that the content shows, which names its row in the file-type table. */
  extension?: string;
  /** What lies between the ID3v2 tags at the front and the APE, Lyrics3 and ID3 tags at the back. */
  container: ByteRange;
  /** As much of the container as music-metadata needs. Absent where it has nothing to add. */
  view?: FileView;
  /** As in `TagInfo`. */
  isVariableBitrate?: true;
  /** Picture data, which appears in the view as zeros. */
  blanks: ByteRange[];
  /** Whether the duration that music-metadata finds in the view is the true one. */
  viewStatesDuration: boolean;
  /** For the formats in which music-metadata would guess, err or read the whole file. */
  durationSeconds?: number;
  /** Finds a duration that no header states, which may take reading all of the audio. */
  measureSeconds?: () => number | undefined;
  /** ID3 may time lyrics in these. */
  mpegFrameSeconds?: number;
  /** Bytes that retagging leaves alone, as far as the format lets us tell. */
  audio: ByteRange;
  /** Whatever else tells this audio from other audio, where `audio` is only a small part of it. */
  audioMark?: string;
  id3Tags: Id3Tag[];

  /** Read here and not by music-metadata. They win over its tags of the same type. */
  ownTags: NativeTag[];
  pictures: EmbeddedPicture[];
  /** FLAC's CUESHEET block, which counts in samples. */
  cueBlock?: Buffer;
  flacRateHz?: number;
}

/** The picture type that ID3, FLAC and ASF share. */
export const FRONT_COVER = 3;

/** A text that claims to be longer is damage. */
export const MAX_TEXT_BYTES = 16 * 1024 * 1024;

/** Adds a tag and returns its entries, so that those which are read before any damage are kept. */
export function startTag(layout: Layout, tag: Omit<NativeTag, 'entries'>): Entry[] {
  const entries: Entry[] = [];
  layout.ownTags.push({ ...tag, entries });
  return entries;
}

/** Shown more than the start, music-metadata would visit every block of audio. */
export function showOnly(layout: Layout, mimeType: string, length: number): void {
  const { start, end } = layout.container;
  layout.view = { mimeType, parts: [{ start, end: Math.min(start + length, end) }] };
}

/** Runs a step that reads numbers from a `Buffer`, which throws where a structure runs past its end. */
export function unlessDamaged<Result>(step: () => Result): Result | undefined {
  try {
    return step();
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

import type { ITag } from 'music-metadata';
import type { TagType } from '../../../shared/file-types.ts';
import type { ByteRange } from '../../files/byte-file.ts';
import type { FileView } from '../block-tokenizer.ts';

/** One tag of a file, with its entries under the format's own names. */
export interface NativeTag {
  type: TagType;
  entries: ITag[];
}

export interface Id3Frame {
  /** Three letters in version 2.2, and four later. */
  id: string;
  /** Reads the content, with the frame's flags undone. Empty when that cannot be done. */
  body(): Buffer;
}

export interface PictureRange extends ByteRange {
  isFront?: boolean;
}

/** Where things lie in a file. The functions in this folder each fill in what they find. */
export interface Layout {
  /** An extension of the format that the content shows, which names its row in the file-type table. */
  extension?: string;
  /** What lies between the ID3v2 tags at the front and the APE, Lyrics3 and ID3v1 tags at the back. */
  container: ByteRange;
  /** As much of the container as music-metadata needs. Absent where it has nothing to add. */
  view?: FileView;
  /** Whether the duration that music-metadata finds in the view is the true one. */
  viewStatesDuration: boolean;
  /** For the formats in which music-metadata would guess, err or read the whole file. */
  durationSeconds?: number;
  /** Bytes that retagging leaves alone, as far as the format lets us tell. */
  audio: ByteRange;
  /** Whatever else tells this audio from other audio, where `audio` is only a small part of it. */
  audioMark?: string;
  id3v2Frames: Id3Frame[];
  hasId3v1: boolean;
  /** Read here and not by music-metadata. They win over its tags of the same type. */
  ownTags: NativeTag[];
  /** Picture data, which a scan does not read. */
  pictures: PictureRange[];
  /** False means only that none was seen: the tags themselves may still hold one. */
  hasCover: boolean;
}

export function notePicture(layout: Layout, picture: PictureRange): void {
  if (picture.end <= picture.start) return;
  layout.pictures.push(picture);
  layout.hasCover = true;
}

import type { ByteRange } from '../block-file.ts';
import type { Id3Frame } from './id3v2.ts';

/** Where things lie in a file. The functions in this folder each fill in what they find. */
export interface Layout {
  /** An extension of the format that the content shows, which names its row in the file-type table. */
  extension?: string;
  /** Set where music-metadata has a parser for the container. */
  mimeType?: string;
  /** What lies between the ID3v2 tags at the front and the APE, Lyrics3 and ID3v1 tags at the back. */
  container: ByteRange;
  /** The part of the container that music-metadata needs, where that is less than all of it. */
  headers?: ByteRange;
  /** Bytes that retagging leaves alone, as far as the format lets us tell. */
  audio: ByteRange;
  /** Whatever else tells this audio from other audio, where `audio` is only a small part of it. */
  audioMark?: string;
  id3v2Frames: Id3Frame[];
  hasId3v1: boolean;
  /** Picture data, which a scan does not read. */
  pictures: ByteRange[];
  /** False means only that none was seen: the tags themselves may still hold one. */
  hasCover: boolean;
  /** For the formats in which music-metadata would guess, or read the whole file. */
  durationSeconds?: number;
}

export function notePicture(layout: Layout, picture: ByteRange): void {
  if (picture.end <= picture.start) return;
  layout.pictures.push(picture);
  layout.hasCover = true;
}

import { type ByteFile, ByteWindow } from '../../../files/byte-file.ts';
import { ID3_HEADER_BYTES, id3TagBytes } from '../../../files/framing/id3v2.ts';
import {
  BITRATE_BITS,
  type FrameHeader,
  parseFrameHeader,
  STREAM_BITS,
} from '../../../files/framing/mpeg-frame.ts';

/** Junk and pictures are full of bytes that look like one header, but not like several in step. */
const CONFIRMING_FRAMES = 3;
const FREE_FORMAT_BYTES = { least: 48, most: 2880 };
const SEARCH_BYTES = 4096;

/** Walks a file's whole MPEG audio frames, over junk and tags. What it finds depends on the offset alone. */
export class FrameCursor {
  /** Where the frame that `next` last gave begins. */
  frameOffset = 0;
  /** Where that frame ends, and the search for the next begins. May be set. */
  offset: number;
  readonly #window: ByteWindow;
  readonly #endOffset: number;
  readonly #first: FrameHeader | undefined;

  /** A frame of the same kind as the stream's `first` needs no others to confirm it. */
  constructor(file: ByteFile, offset: number, endOffset: number, first?: FrameHeader) {
    this.#window = new ByteWindow(file);
    this.offset = offset;
    this.#endOffset = endOffset;
    this.#first = first;
  }

  /** The next frame that starts no later than `lastOffset`. */
  next(lastOffset: number = this.#endOffset): FrameHeader | undefined {
    let at = this.offset;
    let header = this.#first && this.#followerAt(at, this.#first);
    while (!header && at <= lastOffset) {
      header = this.#confirmedAt(at);
      if (!header) at = this.#nextCandidate(at);
    }
    if (!header || at + header.sizeBytes > this.#endOffset) {
      this.offset = this.#endOffset;
      return undefined;
    }
    this.frameOffset = at;
    this.offset = at + header.sizeBytes;
    return header;
  }

  /** The bytes of the frame that `next` last gave, valid until the next call. */
  frameBytes(): Buffer {
    return this.#window.view(this.frameOffset, this.offset - this.frameOffset);
  }

  #followerAt(offset: number, { word, sizeBytes, paddingBytes }: FrameHeader): FrameHeader | undefined {
    const candidate = this.#window.uint32(offset);
    const header = (candidate ^ word) & STREAM_BITS ? undefined : parseFrameHeader(candidate);
    if (!header || header.sizeBytes > 0) return header;
    if (word & BITRATE_BITS) return undefined;
    return { ...header, sizeBytes: sizeBytes - paddingBytes + header.paddingBytes };
  }

  #confirmedAt(offset: number): FrameHeader | undefined {
    const header = parseFrameHeader(this.#window.uint32(offset));
    if (!header) return undefined;
    if (header.sizeBytes > 0) return this.#isFollowed(offset, header) ? header : undefined;
    // Quiet PCM is full of FF FF 00 00, which reads as a free-format header of layer 1.
    if (header.layer === 1) return undefined;
    const fixedBits = STREAM_BITS | BITRATE_BITS;
    for (let sizeBytes = FREE_FORMAT_BYTES.least; sizeBytes <= FREE_FORMAT_BYTES.most; sizeBytes++) {
      if ((this.#window.uint32(offset + sizeBytes) ^ header.word) & fixedBits) continue;
      if (this.#isFollowed(offset, { ...header, sizeBytes })) return { ...header, sizeBytes };
    }
    return undefined;
  }

  #isFollowed(offset: number, header: FrameHeader): boolean {
    let at = offset + header.sizeBytes;
    for (let count = 0; count < CONFIRMING_FRAMES && at !== this.#endOffset; count++) {
      const follower = this.#followerAt(at, header);
      if (!follower) return count > 0 && at > this.#endOffset;
      at += follower.sizeBytes;
    }
    return true;
  }

  /** Files that were joined end to end have tags between their frames. */
  #nextCandidate(offset: number): number {
    const tagBytes = id3TagBytes(this.#window.view(offset, ID3_HEADER_BYTES));
    if (tagBytes > 0 && offset + tagBytes <= this.#endOffset) return offset + tagBytes;
    const bytes = this.#window.view(offset + 1, SEARCH_BYTES);
    let at = 0;
    for (; at < bytes.length - 2; at++) {
      const isSync = bytes[at] === 0xff && bytes[at + 1]! >= 0xe0 && bytes[at + 2]! < 0xf0;
      if (isSync || (bytes[at] === 0x49 && bytes.toString('latin1', at, at + 3) === 'ID3')) break;
    }
    return offset + 1 + at;
  }
}

import { type ByteFile, ByteWindow } from '../../../files/byte-file.ts';
import { type FrameFormat, type FrameHeader, HEADER_BYTES } from './frame-format.ts';

const CONFIRMING_FRAMES = 3;
const SEARCH_BYTES = 4096;

export interface Frame extends FrameHeader {
  offset: number;
}

/** Finds a stream's whole frames, over junk and tags. What it finds depends on the offset alone. */
export class FrameWalker {
  readonly #window: ByteWindow;
  readonly #format: FrameFormat;
  readonly #endOffset: number;

  constructor(file: ByteFile, format: FrameFormat, endOffset: number) {
    this.#window = new ByteWindow(file);
    this.#format = format;
    this.#endOffset = endOffset;
  }

  /** The frame at the offset where another ended, or else the next that is certain to be one. */
  next(offset: number): Frame | undefined {
    return this.frameAt(offset) ?? this.search(offset, this.#endOffset);
  }

  /** The first frame that is certain to be one, and starts no later than `lastOffset`. */
  search(offset: number, lastOffset: number): Frame | undefined {
    for (let at = offset; at <= Math.min(lastOffset, this.#endOffset);) {
      const frame = this.frameAt(at);
      if (frame && this.#isCertain(frame)) return frame;
      const found = this.#window.view(at + 1, SEARCH_BYTES).indexOf(this.#format.firstByte);
      at += 1 + (found < 0 ? SEARCH_BYTES : found);
    }
    return undefined;
  }

  /** Takes a header's word for it. */
  frameAt(offset: number): Frame | undefined {
    const header = this.#headerAt(offset);
    return header && offset + header.sizeBytes <= this.#endOffset ? { ...header, offset } : undefined;
  }

  /** In the codec's byte order, and valid until the next call. */
  bytes(offset: number, length: number): Buffer {
    const stored = this.#window.view(offset, length);
    return this.#format.isSwapped ? Buffer.from(stored.subarray(0, stored.length & ~1)).swap16() : stored;
  }

  #headerAt(offset: number): FrameHeader | undefined {
    const bytes = this.bytes(offset, HEADER_BYTES);
    return bytes.length === HEADER_BYTES ? this.#format.parse(bytes) : undefined;
  }

  #isCertain({ offset, sizeBytes, rateHz }: Frame): boolean {
    if (this.#format.isIntact) return this.#format.isIntact(this.bytes(offset, sizeBytes));
    for (let count = 0, at = offset + sizeBytes; count < CONFIRMING_FRAMES && at < this.#endOffset; count++) {
      const follower = this.#headerAt(at);
      if (follower?.rateHz !== rateHz) return false;
      at += follower.sizeBytes;
    }
    return true;
  }
}

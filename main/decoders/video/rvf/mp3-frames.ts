import { audioPayload } from '../../../../shared/formats/rvf.ts';
import { type FrameHeader, parseFrameHeader, STREAM_BITS } from '../../../files/framing/mpeg-frame.ts';
import type { RvfBlocks } from './blocks.ts';

const HEADER_BYTES = 4;
/** A block begins in mid-frame, where any bytes may look like a header, but not like several in step. */
const CONFIRMING_FRAMES = 2;

export interface Mp3Frame {
  header: FrameHeader;
  data: Buffer;
}

/** The whole MP3 frames in the audio blocks from one block on. */
export class Mp3Frames {
  readonly #blocks: RvfBlocks;
  #nextBlock: number;
  #bytes = Buffer.alloc(0);
  #last: FrameHeader | undefined;

  constructor(blocks: RvfBlocks, firstBlock: number) {
    this.#blocks = blocks;
    this.#nextBlock = firstBlock;
  }

  next(): Mp3Frame | undefined {
    while (this.#has(HEADER_BYTES)) {
      const header = this.#headerAt(0, this.#last);
      this.#last = header && (this.#last || this.#isFollowed(header)) ? header : undefined;
      const sizeBytes = this.#last?.sizeBytes ?? 1;
      if (!this.#has(sizeBytes)) break;
      const data = this.#bytes.subarray(0, sizeBytes);
      this.#bytes = this.#bytes.subarray(sizeBytes);
      if (this.#last) return { header: this.#last, data };
    }
    return undefined;
  }

  #headerAt(offset: number, like: FrameHeader | undefined): FrameHeader | undefined {
    const word = this.#bytes.readUInt32BE(offset);
    const header = like && (word ^ like.word) & STREAM_BITS ? undefined : parseFrameHeader(word);
    return header?.sizeBytes ? header : undefined;
  }

  #isFollowed(header: FrameHeader): boolean {
    for (let count = 0, at = header.sizeBytes; count < CONFIRMING_FRAMES; count++) {
      const follower = this.#has(at + HEADER_BYTES) && this.#headerAt(at, header);
      if (!follower) return false;
      at += follower.sizeBytes;
    }
    return true;
  }

  /** Reads on until so many bytes are in hand, and tells whether there are that many. */
  #has(count: number): boolean {
    const { audio } = this.#blocks.header;
    while (this.#bytes.length < count) {
      const block = this.#blocks.nearestAudio(this.#nextBlock, 1);
      if (!audio || block === undefined) return false;
      this.#bytes = Buffer.concat([this.#bytes, audioPayload(this.#blocks.read(block), audio)]);
      this.#nextBlock = block + 1;
    }
    return true;
  }
}

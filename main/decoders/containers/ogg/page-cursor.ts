import { type ByteFile, ByteWindow } from '../../../files/byte-file.ts';
import {
  FIXED_HEADER_BYTES,
  LARGEST_HEADER_BYTES,
  type PageHeader,
  parsePageHeader,
} from '../../../files/framing/ogg.ts';

const CAPTURE_PATTERN = 0x4f676753; // "OggS"
const CHECKSUM_AT = 22;
const SEARCH_BYTES = 4096;
/** A segment of this size does not end its packet. */
export const FULL_SEGMENT_BYTES = 255;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let remainder = byte << 24;
  for (let bit = 0; bit < 8; bit++) remainder = (remainder << 1) ^ (remainder < 0 ? 0x04c11db7 : 0);
  return remainder;
});

export interface Page extends PageHeader {
  offset: number;
  /** The whole page and its table of segment sizes, valid until the cursor's next call. */
  bytes: Buffer;
  segments: Buffer;
}

export function bodyOf({ bytes, segments }: Page): Buffer {
  return bytes.subarray(FIXED_HEADER_BYTES + segments.length);
}

export function isIntact({ bytes }: Page): boolean {
  let crc = 0;
  for (let at = 0; at < bytes.length; at++) {
    const byte = at >= CHECKSUM_AT && at < CHECKSUM_AT + 4 ? 0 : bytes[at]!;
    crc = (crc << 8) ^ CRC_TABLE[(crc >>> 24) ^ byte]!;
  }
  return crc === bytes.readInt32LE(CHECKSUM_AT);
}

/** Walks a file's whole Ogg pages, over any junk between them. */
export class PageCursor {
  /** Where the search for the next page begins. May be set. */
  offset: number;
  readonly #window: ByteWindow;
  readonly #endOffset: number;

  constructor(file: ByteFile, offset: number) {
    this.#window = new ByteWindow(file);
    this.#endOffset = file.sizeBytes;
    this.offset = offset;
  }

  /** The next page that starts before `endOffset`. */
  next(endOffset: number = Infinity): Page | undefined {
    while (this.offset < Math.min(endOffset, this.#endOffset)) {
      const page = this.#pageAt(this.offset);
      if (page) {
        this.offset += page.bytes.length;
        return page;
      }
      const found = this.#window.view(this.offset + 1, SEARCH_BYTES).indexOf('OggS');
      this.offset += 1 + (found < 0 ? SEARCH_BYTES - 3 : found);
    }
    return undefined;
  }

  #pageAt(offset: number): Page | undefined {
    if (this.#window.uint32(offset) !== CAPTURE_PATTERN) return undefined;
    const header = parsePageHeader(this.#window.view(offset, LARGEST_HEADER_BYTES));
    if (!header) return undefined;
    const bodyAt = FIXED_HEADER_BYTES + header.segmentCount;
    const size = bodyAt + header.bodyBytes;
    const isFollowed = this.#window.view(offset, size + 4).toString('latin1', size) === 'OggS';
    const bytes = this.#window.view(offset, size);
    if (bytes.length < size) return undefined;
    const page = Object.assign(header, {
      offset,
      bytes,
      segments: bytes.subarray(FIXED_HEADER_BYTES, bodyAt),
    });
    // A page that was cut short would swallow the start of the next.
    return isFollowed || isIntact(page) ? page : undefined;
  }
}

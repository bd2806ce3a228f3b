import type { ByteFile } from '../../files/byte-file.ts';

const MAGIC = 'wvpk';
const HEADER_BYTES = 32;
const SEARCH_BYTES = 64 * 1024;
const VERSIONS = { oldest: 0x402, newest: 0x410 };
/** The channels of one stretch of time take a block for each pair. This marks the first. */
const FIRST_CHANNELS_FLAG = 0x800;
const CHANNEL_INFO_ID = 0x0d;
const LOW_FREQUENCY_BIT = 3;

function startsStretch(header: Buffer): boolean {
  if (header.length < HEADER_BYTES) return false;
  const version = header.readUInt16LE(8);
  const hasFirstChannels = header.readUInt32LE(20) > 0 && (header.readUInt32LE(24) & FIRST_CHANNELS_FLAG) > 0;
  return version >= VERSIONS.oldest && version <= VERSIONS.newest && hasFirstChannels;
}

function firstBlockIn(
  file: ByteFile,
  start: number,
  end: number,
): { offset: number; frame: number } | undefined {
  for (let base = start; base < end; base += SEARCH_BYTES) {
    const bytes = file.read(base, SEARCH_BYTES + HEADER_BYTES);
    for (let at = bytes.indexOf(MAGIC); at >= 0 && base + at < end; at = bytes.indexOf(MAGIC, at + 1)) {
      if (startsStretch(bytes.subarray(at))) return { offset: base + at, frame: bytes.readUInt32LE(at + 16) };
    }
  }
  return undefined;
}

/** The offset of the last block that starts at or before `frame`. FFmpeg would read all blocks up to it. */
export function findWavPackBlock(file: ByteFile, frame: number): number {
  let found = 0;
  for (let low = 0, high = file.sizeBytes; low < high;) {
    const middle = Math.floor((low + high) / 2);
    const block = firstBlockIn(file, middle, high);
    if (block && block.frame <= frame) [found, low] = [block.offset, block.offset + 1];
    else high = middle;
  }
  return found;
}

/** Channels without a speaker get the next free ones, and speakers without a channel are dropped. */
function fittedMask(mask: number, channels: number, bits: number): number {
  const speakers = Array.from({ length: bits }, (_, bit) => bit);
  const named = speakers.filter((bit) => (mask >>> bit) & 1);
  const free = speakers.filter((bit) => bit > (named.at(-1) ?? bits) && bit !== LOW_FREQUENCY_BIT);
  const fitted = [...named, ...free].slice(0, channels);
  return fitted.length < channels ? 0 : fitted.reduce((sum, bit) => sum + 2 ** bit, 0);
}

/**
 * WavPack allows a speaker mask that names more or fewer channels than there are, but FFmpeg
 * refuses it. Mends the mask in a packet, and returns whether it had to.
 */
export function mendSpeakerMask(packet: Buffer): boolean {
  if (packet.length < HEADER_BYTES) return false;
  const end = Math.min(packet.length, 8 + packet.readUInt32LE(4));
  for (let at = HEADER_BYTES; at + 4 <= end;) {
    const id = packet[at]!;
    const [sizeBytes, isOdd] = [id & 0x80 ? 3 : 1, id & 0x40];
    const body = at + 1 + sizeBytes;
    at = body + 2 * packet.readUIntLE(at + 1, sizeBytes);
    const maskBytes = at - body - (isOdd ? 2 : 1);
    if ((id & 0x3f) !== CHANNEL_INFO_ID || maskBytes < 1 || maskBytes > 4 || at > end) continue;
    const mask = packet.readUIntLE(body + 1, maskBytes);
    const fitted = fittedMask(mask, packet[body]!, 8 * maskBytes);
    packet.writeUIntLE(fitted, body + 1, maskBytes);
    return fitted !== mask;
  }
  return false;
}

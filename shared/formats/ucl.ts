// The container that uclpack writes, in which Archos players get the image for their flash memory.
import { viewOf } from '../bytes.ts';
import { t } from '../messages/catalogue.ts';
import { unpackNrv, type NrvMethod } from './ucl-nrv.ts';

export interface UclImage {
  /** `stored` where no block is compressed. */
  method: NrvMethod | 'stored';
  blockCount: number;
  plain: Uint8Array;
  /** Absent where the file was packed without one. */
  storedChecksum?: number;
  actualChecksum: number;
  /** Whether Rockbox's flash plugin takes a file of this shape. */
  isFlashable: boolean;
}

const MAGIC = [0x00, 0xe9, 0x55, 0x43, 0x4c, 0xff, 0x01, 0x1a];
const HEADER_BYTES = 18;
const HAS_CHECKSUM = 1;
const METHODS: Record<number, NrvMethod> = { 0x2b: 'NRV2B', 0x2d: 'NRV2D', 0x2e: 'NRV2E' };
/** A few bytes can claim gigabytes. The flash chips hold half a megabyte. */
const MAX_PLAIN_MIB = 16;
const MIN_FLASHABLE_BYTES = 10_000;
/** All of a file with one block that is not the block's data. */
const ONE_BLOCK_OVERHEAD_BYTES = 34;
const ADLER_MODULUS = 65521;

interface Block {
  packed: Uint8Array;
  plainStart: number;
  plainEnd: number;
}

const isStored = ({ packed, plainStart, plainEnd }: Block): boolean =>
  packed.length === plainEnd - plainStart;

/** Throws for a cut or foreign file, and for one whose blocks cannot be unpacked. */
export function unpackUcl(bytes: Uint8Array): UclImage {
  if (bytes.subarray(0, MAGIC.length).some((byte, at) => byte !== MAGIC[at]))
    throw new Error(t('ucl.fault.foreign'));
  const view = viewOf(bytes);
  const uint32At = (offset: number): number => {
    if (offset + 4 > bytes.length) throw new Error(t('firmware.fault.cut'));
    return view.getUint32(offset);
  };
  const maxBlockBytes = uint32At(14);
  const method = METHODS[bytes[12]!];
  if (!method) throw new Error(t('ucl.fault.method'));

  const blocks: Block[] = [];
  let at = HEADER_BYTES;
  let totalBytes = 0;
  for (let plainBytes = uint32At(at); plainBytes > 0; plainBytes = uint32At(at)) {
    const packedBytes = uint32At(at + 4);
    if (packedBytes === 0 || packedBytes > plainBytes || plainBytes > maxBlockBytes)
      throw new Error(t('ucl.fault.damaged'));
    const packed = bytes.subarray(at + 8, (at += 8 + packedBytes));
    blocks.push({ packed, plainStart: totalBytes, plainEnd: (totalBytes += plainBytes) });
    if (totalBytes > MAX_PLAIN_MIB * 2 ** 20) throw new Error(t('ucl.fault.huge', { count: MAX_PLAIN_MIB }));
  }
  const storedChecksum = uint32At(8) & HAS_CHECKSUM ? uint32At(at + 4) : undefined;

  const plain = new Uint8Array(totalBytes);
  for (const block of blocks) {
    if (isStored(block)) plain.set(block.packed, block.plainStart);
    else unpackNrv(method, block.packed, plain.subarray(block.plainStart, block.plainEnd));
  }
  const used = blocks.every(isStored) ? 'stored' : method;
  const isFlashable =
    bytes.length >= MIN_FLASHABLE_BYTES &&
    bytes.length - ONE_BLOCK_OVERHEAD_BYTES === blocks[0]?.packed.length &&
    (used === 'stored' || used === 'NRV2E');
  return {
    method: used,
    blockCount: blocks.length,
    plain,
    storedChecksum,
    actualChecksum: adler32(plain),
    isFlashable,
  };
}

function adler32(bytes: Uint8Array): number {
  let low = 1;
  let high = 0;
  for (let at = 0; at < bytes.length; at++) {
    low = (low + bytes[at]!) % ADLER_MODULUS;
    high = (high + low) % ADLER_MODULUS;
  }
  return high * 0x10000 + low;
}

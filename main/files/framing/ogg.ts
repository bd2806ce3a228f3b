/** The table of segment sizes follows this much. */
export const FIXED_HEADER_BYTES = 27;
export const LARGEST_HEADER_BYTES = FIXED_HEADER_BYTES + 255;
export const LARGEST_PAGE_BYTES = LARGEST_HEADER_BYTES + 255 * 255;

export interface PageHeader {
  serial: number;
  sequence: number;
  /** It starts with the rest of a packet from the page before. */
  isContinuation: boolean;
  isFirst: boolean;
  isLast: boolean;
  /** The time at which the last packet that ends on this page ends. Absent when none does. */
  granule: number | undefined;
  segmentCount: number;
  bodyBytes: number;
}

/** `bytes` start with the capture pattern. Undefined if they end within the fixed part. */
export function parsePageHeader(bytes: Buffer): PageHeader | undefined {
  if (bytes.length < FIXED_HEADER_BYTES) return undefined;
  const [flags, segmentCount] = [bytes[5]!, bytes[FIXED_HEADER_BYTES - 1]!];
  const granule = bytes.readInt32LE(10) * 2 ** 32 + bytes.readUInt32LE(6);
  let bodyBytes = 0;
  for (let index = 0; index < segmentCount; index++) bodyBytes += bytes[FIXED_HEADER_BYTES + index] ?? 0;
  return {
    serial: bytes.readUInt32LE(14),
    sequence: bytes.readUInt32LE(18),
    isContinuation: (flags & 1) !== 0,
    isFirst: (flags & 2) !== 0,
    isLast: (flags & 4) !== 0,
    granule: granule === -1 ? undefined : granule,
    segmentCount,
    bodyBytes,
  };
}

// Times as byte offsets and back. A Rockbox codec resumes by reading on from an offset in the file.
import type { PacketSource } from './packet-source.ts';

/** Less than a sample, and more than the rounding of any time. */
const SLACK_SECONDS = 1e-7;
const PRECISION_SECONDS = 1e-5;

/** Like every function here, it moves the source's read position. */
export function hasOffsets(source: PacketSource): boolean {
  source.seek(0);
  return source.read()?.fileOffset !== undefined;
}

/** The start of the frame, page or block that holds the time; beyond the end, of the last. 0 where none is known. */
export function offsetAt(source: PacketSource, seconds: number): number {
  let offset = 0;
  source.seek(seconds);
  for (let packet = source.read(); packet; packet = source.read()) {
    const { startSeconds, fileOffset, block } = packet;
    if (startSeconds === undefined || fileOffset === undefined) continue;
    const intoSeconds = seconds + SLACK_SECONDS - startSeconds;
    if (intoSeconds < 0) return offset || fileOffset;
    offset = fileOffset + (block ? Math.floor(intoSeconds / block.seconds) * block.sizeBytes : 0);
  }
  return offset;
}

/**
 * When the first frame, page or block at or after the offset begins, as a codec that starts there finds it.
 * For a format without offsets, the time is taken to grow evenly through the file. The source is fully indexed.
 */
export function secondsAt(source: PacketSource, offsetBytes: number, fileBytes: number): number {
  let [early, late] = [0, source.durationSeconds ?? 0];
  if (!hasOffsets(source)) return late * Math.min(1, offsetBytes / fileBytes);
  if (offsetAt(source, 0) >= offsetBytes) return 0;
  while (late - early > PRECISION_SECONDS) {
    const middle = (early + late) / 2;
    if (offsetAt(source, middle) < offsetBytes) early = middle;
    else late = middle;
  }
  return late;
}

import { type ByteFile, type ByteRange, ByteWindow } from '../../files/byte-file.ts';
import {
  BITRATE_BITS,
  type FrameHeader,
  parseFrameHeader,
  STREAM_BITS,
} from '../../files/framing/mpeg-frame.ts';

const CONSTANT_BITS = STREAM_BITS | BITRATE_BITS;
/** So many in a row do not happen by chance. */
const CHAIN_FRAMES = 4;
const SAMPLED_PLACES = 12;
const EDGE_FRAMES = 8;
/** Encoders differ in which frames they pad, by this much in all. */
const PADDING_DRIFT_BYTES = 2;
const MAX_TRAILING_JUNK_BYTES = 64 * 1024;
/** Counting the frames of more would hold up a thread for too long. */
const MAX_COUNTED_BYTES = 64 * 1024 * 1024;

/** Layers II and III at the standard bitrates. The rest are rare enough to leave to the decoder. */
export function mpegFrameOf(word: number): FrameHeader | undefined {
  const header = parseFrameHeader(word);
  return header && header.layer !== 1 && header.kbps > 0 ? header : undefined;
}

/** Steps over whole frames that agree with `word` in `bits`, up to `most` of them. */
function walk(
  window: ByteWindow,
  { start, end }: ByteRange,
  word: number,
  bits: number,
  most = Infinity,
): { count: number; offset: number } {
  let [count, offset] = [0, start];
  for (; count < most; count++) {
    const frame = mpegFrameOf(window.uint32(offset));
    if (!frame || (frame.word ^ word) & bits || offset + frame.sizeBytes > end) break;
    offset += frame.sizeBytes;
  }
  return { count, offset };
}

/** Where a run of frames first starts within `range`. */
export function findMpegFrames(file: ByteFile, range: ByteRange): number | undefined {
  const window = new ByteWindow(file, 8192);
  const bytes = file.bytes(range.start, range.end - range.start);
  for (let at = bytes.indexOf(0xff); at >= 0 && at + 4 <= bytes.length; at = bytes.indexOf(0xff, at + 1)) {
    const [word, start] = [bytes.readUInt32BE(at), range.start + at];
    if (!mpegFrameOf(word)) continue;
    const { count } = walk(window, { start, end: file.sizeBytes }, word, STREAM_BITS, CHAIN_FRAMES);
    if (count === CHAIN_FRAMES) return start;
  }
  return undefined;
}

function endsAt(file: ByteFile, offset: number, end: number): boolean {
  return (
    end - offset <= MAX_TRAILING_JUNK_BYTES && findMpegFrames(file, { start: offset, end }) === undefined
  );
}

/**
 * The count, if frames like the first lie just where a constant bitrate puts them, all through the file.
 * A frame of another size or a stretch of junk would shift all that follow. Both ends are walked, because
 * a variable bitrate shows there even in music that is loud throughout.
 */
function constantCount(
  file: ByteFile,
  { start, end }: ByteRange,
  word: number,
  frameBytes: number,
): number | undefined {
  const window = new ByteWindow(file, 4096);
  const lastSampled = Math.floor((end - start) / frameBytes) - EDGE_FRAMES;
  if (lastSampled < SAMPLED_PLACES) return undefined;
  const offsetOf = (index: number): number | undefined => {
    const expected = start + Math.round(index * frameBytes);
    for (let offset = expected - PADDING_DRIFT_BYTES; offset <= expected + PADDING_DRIFT_BYTES; offset++) {
      if (walk(window, { start: offset, end }, word, CONSTANT_BITS, 2).count === 2) return offset;
    }
    return undefined;
  };
  if (walk(window, { start, end }, word, CONSTANT_BITS, EDGE_FRAMES).count < EDGE_FRAMES) return undefined;
  let offset: number | undefined = start;
  for (let place = 1; place <= SAMPLED_PLACES; place++) {
    offset = offsetOf(Math.floor((lastSampled * place) / SAMPLED_PLACES));
    if (offset === undefined) return undefined;
  }
  const tail = walk(window, { start: offset, end }, word, CONSTANT_BITS);
  return end - tail.offset < 2 * frameBytes && !mpegFrameFits(window, tail.offset, end)
    ? lastSampled + tail.count
    : undefined;
}

function mpegFrameFits(window: ByteWindow, offset: number, end: number): boolean {
  return offset + (mpegFrameOf(window.uint32(offset))?.sizeBytes ?? Infinity) <= end;
}

/** How many frames `range` holds. Undefined where it holds anything else before the end, which the decoder must judge. */
export function countMpegFrames(file: ByteFile, range: ByteRange, first: FrameHeader): number | undefined {
  const meanBytes = (first.samples * first.kbps * 125) / first.rateHz;
  // Some encoders never pad.
  for (const frameBytes of new Set([meanBytes, Math.floor(meanBytes)])) {
    const count = constantCount(file, range, first.word, frameBytes);
    if (count !== undefined) return count;
  }
  if (range.end - range.start > MAX_COUNTED_BYTES) return undefined;
  const { count, offset } = walk(new ByteWindow(file), range, first.word, STREAM_BITS);
  return count >= CHAIN_FRAMES && endsAt(file, offset, range.end) ? count : undefined;
}

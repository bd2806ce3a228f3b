import type { ByteFile } from '../../files/byte-file.ts';
import { itunesGaplessIn } from '../../files/framing/itunes-gapless.ts';
import type { FrameHeader } from '../../files/framing/mpeg-frame.ts';
import { parseInfoFrame, VBRI_OFFSET } from '../../files/framing/mpeg-info-frame.ts';
import type { Layout } from './layout.ts';
import { countMpegFrames, mpegFrameOf } from './mpeg-frames.ts';

/** Encoders differ in whether the stated size counts the header's own frame, or even the tags. */
const SIZE_TOLERANCE = 0.02;
const SIZE_TOLERANCE_BYTES = 2048;

/** The length without delay and padding that iTunes notes in a comment, if it fits a stream of `streamSamples`. */
function itunesSamples(layout: Layout, streamSamples: number, frameSamples: number): number | undefined {
  const gapless = itunesGaplessIn(layout.id3Tags.flatMap(({ frames }) => frames));
  if (!gapless) return undefined;
  const { delayFrames, paddingFrames, totalFrames } = gapless;
  const fits = Math.abs(delayFrames + paddingFrames + totalFrames - streamSamples) <= 2 * frameSamples;
  return fits ? totalFrames : undefined;
}

function countedSeconds(file: ByteFile, layout: Layout, first: FrameHeader): number | undefined {
  const count = countMpegFrames(file, layout.container, first);
  if (count === undefined) return undefined;
  const samples = count * first.samples;
  return (itunesSamples(layout, samples, first.samples) ?? samples) / first.rateHz;
}

/**
 * Takes the duration from a Xing, Info or VBRI header, unless the file has since been cut or added to.
 * With no such header, the frames are counted.
 */
export function readMpeg(file: ByteFile, layout: Layout): void {
  const { start, end } = layout.container;
  const frame = file.bytes(start, 192);
  const first = mpegFrameOf(frame.readUInt32BE(0));
  if (!first) return;
  layout.mpegFrameSeconds = first.samples / first.rateHz;
  const head = frame.toString('latin1', 0, VBRI_OFFSET + 6);
  if (/Xing|VBRI/.test(head)) layout.isVariableBitrate = true;
  if (!/Xing|Info|VBRI/.test(head)) {
    layout.measureSeconds = () => countedSeconds(file, layout, first);
    return;
  }
  const { frameCount, streamBytes, lame } = parseInfoFrame(frame, first) ?? {};
  if (frameCount === undefined) return;
  const audioBytes = end - start;
  const mismatchBytes = Math.abs((streamBytes ?? audioBytes) - audioBytes);
  if (mismatchBytes > Math.max(SIZE_TOLERANCE_BYTES, audioBytes * SIZE_TOLERANCE)) return;
  const trimmedSamples = lame ? lame.delayFrames + lame.paddingFrames : 0;
  layout.durationSeconds = (frameCount * first.samples - trimmedSamples) / first.rateHz;
}

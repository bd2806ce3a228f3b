import type { ByteFile } from '../../../files/byte-file.ts';
import { type Chunk, IFF, RIFF, WAVE64 } from '../../../files/framing/chunks.ts';
import { RunSource } from '../../blocks/run-source.ts';
import { endingAt, type SampleData, type SampleRun } from '../../blocks/sample-run.ts';
import type { PacketSource } from '../../packet-source.ts';
import type { LeadingTags } from '../leading-tags.ts';
import { openMpeg } from '../mpeg/mpeg-source.ts';
import { AC3_FORMATS } from '../sync-frames/ac3.ts';
import { openFrames } from '../sync-frames/frame-source.ts';
import { bodyOf, readChunks, trueDataBytes } from './chunks.ts';
import { FORMAT_BYTES, FORMAT_TAG, parseWavFormat, type WavFormat, wavRun } from './wav-format.ts';

const VARIANTS = [
  { signature: /^(RIFF|RF64|BW64).{4}WAVE/s, style: RIFF, chunksAt: 12 },
  { signature: /^RIFX.{4}WAVE/s, style: IFF, chunksAt: 12 },
  { signature: /^riff.{20}wave/s, style: WAVE64, chunksAt: 40 },
];
/** How far into the data the first frame of a compressed stream is looked for. */
const LEAD_IN_BYTES = 32 * 1024;
/** DTS in 14 and in 16 bits of each sample. */
const DTS_SYNC_WORDS = ['ff1f00e8', 'fe7f0180'].map((hex) => Buffer.from(hex, 'hex'));

/** RF64 keeps the size in a chunk of its own. */
function declaredBytes(file: ByteFile, chunks: readonly Chunk[], data: Chunk): number {
  const sizes = bodyOf(file, chunks, 'ds64', 16);
  const sizeBytes = data.end - data.start;
  return sizes.length === 16 && sizeBytes === 0xffffffff ? Number(sizes.readBigUInt64LE(8)) : sizeBytes;
}

/** Writers get the `fact` chunk wrong in many ways, so it may take off no more than a block's padding. */
function withoutPadding(
  run: SampleRun,
  fact: Buffer,
  { blockAlignBytes, bits, channels }: WavFormat,
): SampleRun {
  if (fact.length < 4 || bits >= 8) return run;
  const frames = fact.readUInt32LE(0);
  const blockFrames = (8 * blockAlignBytes) / (bits * channels);
  return run.totalFrames - frames <= blockFrames ? endingAt(run, frames) : run;
}

function holdsDts({ file, offset }: SampleData): boolean {
  const start = file.read(offset, LEAD_IN_BYTES);
  return DTS_SYNC_WORDS.some((word) => start.indexOf(word) !== start.lastIndexOf(word));
}

/** Takes over the file if it is WAV, RF64, RIFX or Wave64, unless its codec is one to leave to FFmpeg. */
export function openWav(file: ByteFile, tags: LeadingTags): PacketSource | undefined {
  const start = file.latin1(tags.endOffset, 28);
  const variant = VARIANTS.find(({ signature }) => signature.test(start));
  if (!variant) return undefined;
  const { style, chunksAt } = variant;
  const chunks = readChunks(file, tags.endOffset + chunksAt, style);
  const formatBody = bodyOf(file, chunks, 'fmt ', FORMAT_BYTES.most);
  const chunk = chunks.find(({ id }) => id === 'data');
  if (!chunk || formatBody.length < FORMAT_BYTES.least) return undefined;

  const format = parseWavFormat(formatBody, style !== IFF);
  const { tag, sampleRateHz, channels, speakerMask } = format;
  const offset = chunk.start;
  if (tag === FORMAT_TAG.mp3 || tag === FORMAT_TAG.mpeg) {
    return openMpeg(file, { ...tags, endOffset: offset }, LEAD_IN_BYTES);
  }
  const sizeBytes = trueDataBytes(file, offset, declaredBytes(file, chunks, chunk), style);
  const data = { file, offset, sizeBytes, sampleRateHz, channels, speakerMask };
  // Surround CDs and S/PDIF captures pass a compressed stream off as stereo PCM, which would be loud noise.
  const mayBeDisguised = tag === FORMAT_TAG.pcm && format.bits === 16 && channels === 2;
  if (mayBeDisguised || tag === FORMAT_TAG.ac3 || tag === FORMAT_TAG.ac3OverSpdif) {
    const range = { offset, endOffset: offset + sizeBytes, junkBytes: LEAD_IN_BYTES };
    const source = openFrames(file, AC3_FORMATS, range, tags.chapters);
    if (source || holdsDts(data)) return source;
  }
  const run = wavRun(data, format);
  return (
    run && new RunSource(file, [withoutPadding(run, bodyOf(file, chunks, 'fact', 4), format)], tags.chapters)
  );
}

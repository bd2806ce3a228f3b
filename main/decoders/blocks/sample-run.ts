import { t } from '../../../shared/messages/catalogue.ts';
import type { ByteFile } from '../../files/byte-file.ts';
import type { CodecSetup } from '../packet-source.ts';

const MOST_CHANNELS = 64;
const RATES_HZ = { lowest: 100, highest: 3_072_000 };
/** Long enough to make the cost of a packet vanish, short enough to decode at every seek. */
const USUAL_PACKET_FRAMES = 8192;

/** Where a file keeps its samples, and what its header says of them. */
export interface SampleData {
  file: ByteFile;
  offset: number;
  sizeBytes: number;
  sampleRateHz: number;
  channels: number;
  speakerMask?: number;
}

/** Audio in packets of equal length, any of which can be fetched. */
export interface SampleRun {
  readonly data: SampleData;
  readonly codec: CodecSetup;
  /** The last packet may reach beyond this. */
  readonly totalFrames: number;
  readonly packetFrames: number;
  /** How many packets a fresh codec takes to settle. Absent when each stands alone. */
  readonly preRollPackets?: number;
  /** The smallest piece of the data, where all are of one size and lie in the order that they play. */
  readonly block?: { frames: number; sizeBytes: number };

  /** Valid until the next call. */
  packetAt(index: number): Buffer;

  /** Does one step of the work that fetching a packet would need. Returns false if there was none. */
  prepare?(index: number): boolean;
}

/** Throws unless a header's rate and channels could be true. */
export function checkFormat({ sampleRateHz, channels }: SampleData): void {
  if (channels > MOST_CHANNELS)
    throw new Error(t('audio.problem.noDecoder', { format: `${channels} channels` }));
  const isRate = sampleRateHz >= RATES_HZ.lowest && sampleRateHz <= RATES_HZ.highest;
  if (!isRate || channels < 1) throw new Error(t('audio.problem.damagedHeader'));
}

export function blocksPerPacket(blockFrames: number): number {
  return Math.ceil(USUAL_PACKET_FRAMES / blockFrames);
}

/** One of the equal pieces of the data. The last is shorter. */
export function readPiece(
  { file, offset, sizeBytes }: SampleData,
  index: number,
  pieceBytes: number,
): Buffer {
  const start = index * pieceBytes;
  return file.read(offset + start, Math.min(pieceBytes, sizeBytes - start));
}

/** The setup for 16-bit samples that were decoded from the codec that FFmpeg calls `codec`. */
export function decodedSetup({ sampleRateHz, channels }: SampleData, codec: string): CodecSetup {
  return { decoder: 'pcm_s16le', sampleRateHz, channels, reportedAs: { codec } };
}

/** Ends the run at the length that its header declares, if that much is there. Zero means unknown. */
export function endingAt(run: SampleRun, declaredFrames: number): SampleRun {
  return declaredFrames > 0 && declaredFrames < run.totalFrames
    ? { ...run, totalFrames: declaredFrames }
    : run;
}

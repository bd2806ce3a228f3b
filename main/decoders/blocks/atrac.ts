import { t } from '../../../shared/messages/catalogue.ts';
import { checkFormat, readPiece, type SampleData, type SampleRun } from './sample-run.ts';

const BLOCK_FRAMES = { atrac3: 1024, atrac3plus: 2048 };
/** The overlap, the gain control and the filter bank each reach one block back. */
const PRE_ROLL_PACKETS = 4;

/** Sony's codecs, whose blocks all have one size. */
export function atracRun(
  data: SampleData,
  decoder: keyof typeof BLOCK_FRAMES,
  blockAlignBytes: number,
  extradata: Buffer,
): SampleRun {
  checkFormat(data);
  if (blockAlignBytes === 0) throw new Error(t('audio.problem.damagedHeader'));
  const { sampleRateHz, channels, sizeBytes } = data;
  return {
    data,
    codec: { decoder, sampleRateHz, channels, blockAlignBytes, extradata },
    totalFrames: Math.floor(sizeBytes / blockAlignBytes) * BLOCK_FRAMES[decoder],
    packetFrames: BLOCK_FRAMES[decoder],
    preRollPackets: PRE_ROLL_PACKETS,
    packetAt: (index) => readPiece(data, index, blockAlignBytes),
  };
}

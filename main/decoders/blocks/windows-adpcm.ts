import { t } from '../../../shared/messages/catalogue.ts';
import { checkFormat, readPiece, type SampleData, type SampleRun } from './sample-run.ts';

/** One channel's share of a block: a header that holds the first samples, then groups of codes. */
interface BlockLayout {
  decoder: string;
  codeBits: number;
  headerBytes: number;
  headerFrames: number;
  groupBytes: number;
}

/** IMA codes come in 32-bit words, and a group is as many words as end on a whole code. */
const IMA_GROUP_BYTES: Record<number, number> = { 2: 4, 3: 12, 4: 4, 5: 20 };

/** These blocks stand alone, so FFmpeg decodes them. */
function blockRun(data: SampleData, blockAlignBytes: number, layout: BlockLayout): SampleRun {
  checkFormat(data);
  const { sampleRateHz, channels, speakerMask, sizeBytes } = data;
  const { decoder, codeBits, headerBytes, headerFrames, groupBytes } = layout;
  const framesIn = (bytes: number): number => {
    const groups = Math.floor((bytes / channels - headerBytes) / groupBytes);
    return groups < 1 ? 0 : headerFrames + (groups * groupBytes * 8) / codeBits;
  };
  const packetFrames = framesIn(blockAlignBytes);
  if (packetFrames === 0) throw new Error(t('audio.problem.damagedHeader'));
  return {
    data,
    codec: { decoder, sampleRateHz, channels, speakerMask, blockAlignBytes, bitsPerCodedSample: codeBits },
    totalFrames:
      Math.floor(sizeBytes / blockAlignBytes) * packetFrames + framesIn(sizeBytes % blockAlignBytes),
    packetFrames,
    block: { frames: packetFrames, sizeBytes: blockAlignBytes },
    // A short last block is filled up, and the run's length then cuts the filling off.
    packetAt: (index) => Buffer.concat([readPiece(data, index, blockAlignBytes)], blockAlignBytes),
  };
}

export function microsoftAdpcmRun(data: SampleData, blockAlignBytes: number): SampleRun {
  const layout = { decoder: 'adpcm_ms', codeBits: 4, headerBytes: 7, headerFrames: 2, groupBytes: 0.5 };
  return blockRun(data, blockAlignBytes, layout);
}

/** Undefined unless the codes have 2 to 5 bits. */
export function imaWavRun(
  data: SampleData,
  blockAlignBytes: number,
  codeBits: number,
): SampleRun | undefined {
  const groupBytes = IMA_GROUP_BYTES[codeBits];
  if (!groupBytes) return undefined;
  const layout = { decoder: 'adpcm_ima_wav', codeBits, headerBytes: 4, headerFrames: 1, groupBytes };
  return blockRun(data, blockAlignBytes, layout);
}

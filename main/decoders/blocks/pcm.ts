import { blocksPerPacket, checkFormat, readPiece, type SampleData, type SampleRun } from './sample-run.ts';

export interface PcmEncoding {
  /** Signed, unsigned or float, by FFmpeg's letters, or one of the two companding laws. */
  kind: 's' | 'u' | 'f' | 'alaw' | 'mulaw';
  /** Samples of an odd depth fill whole bytes from the top. The laws ignore it. */
  bits: number;
  isLittleEndian?: boolean;
}

const SAMPLE_BYTES = { s: [1, 2, 3, 4, 8], u: [1, 2, 3, 4], f: [4, 8] };

function decoderFor({ kind, bits, isLittleEndian }: PcmEncoding): [name: string, bytes: number] | undefined {
  if (kind === 'alaw' || kind === 'mulaw') return [`pcm_${kind}`, 1];
  const bytes = Math.ceil(bits / 8);
  const order = bytes === 1 ? '' : isLittleEndian ? 'le' : 'be';
  return SAMPLE_BYTES[kind].includes(bytes) ? [`pcm_${kind}${8 * bytes}${order}`, bytes] : undefined;
}

/** Undefined for a depth that there is no decoder for. */
export function pcmRun(data: SampleData, encoding: PcmEncoding): SampleRun | undefined {
  const [decoder, sampleBytes] = decoderFor(encoding) ?? [];
  if (!decoder || !sampleBytes) return undefined;
  checkFormat(data);
  const { sampleRateHz, channels, speakerMask } = data;
  const frameBytes = sampleBytes * channels;
  const totalFrames = Math.floor(data.sizeBytes / frameBytes);
  const packetFrames = blocksPerPacket(1);
  const wholeFrames = { ...data, sizeBytes: totalFrames * frameBytes };
  return {
    data,
    codec: { decoder, sampleRateHz, channels, speakerMask },
    totalFrames,
    packetFrames,
    block: { frames: 1, sizeBytes: frameBytes },
    packetAt: (index) => readPiece(wholeFrames, index, packetFrames * frameBytes),
  };
}

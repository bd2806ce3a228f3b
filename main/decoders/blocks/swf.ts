import { bitReader, bitsAt } from '../../../shared/bits.ts';
import { t } from '../../../shared/messages/catalogue.ts';
import { ImaChannel } from './ima.ts';
import { checkFormat, decodedSetup, type SampleData, type SampleRun } from './sample-run.ts';

const CODE_SIZE_BITS = 2;
const SAMPLE_BITS = 16;
const STEP_INDEX_BITS = 6;
const HEADER_BITS = SAMPLE_BITS + STEP_INDEX_BITS;
/** The only length that Flash knows. */
const FLASH_BLOCK_FRAMES = 4096;
const BLOCKS_EXAMINED = 32;

/**
 * FFmpeg starts each block on a byte and repeats the size of the codes there. Rockbox reads one
 * unbroken stream of bits. No field tells them apart, so the blocks' first bits have to.
 */
function repeatsCodeSize({ file, offset, sizeBytes }: SampleData, blockBytes: number): boolean {
  const blocks = Math.ceil(sizeBytes / blockBytes);
  // Spread out, because silence repeats its bits by itself.
  const spacing = Math.ceil(blocks / BLOCKS_EXAMINED);
  const sizes = new Set<number>();
  for (let block = 0; block < blocks; block += spacing)
    sizes.add((file.read(offset + block * blockBytes, 1)[0] ?? 0) >> 6);
  return sizes.size === 1;
}

/** Flash's ADPCM, as WAV carries it. `declaredBlockFrames` is zero when the header has none. */
export function swfRun(data: SampleData, blockAlignBytes: number, declaredBlockFrames: number): SampleRun {
  checkFormat(data);
  const { file, offset, sizeBytes, channels } = data;
  const codeBits = 2 + bitsAt(file.read(offset, 1), 0, CODE_SIZE_BITS);
  const framesIn = (bits: number): number =>
    Math.max(0, Math.floor((bits / channels - HEADER_BITS) / codeBits) + 1);
  const fittingFrames = framesIn(8 * blockAlignBytes - CODE_SIZE_BITS);
  // The bits that fill a block's last byte can look like a few more codes.
  const isFlashBlock = fittingFrames >= FLASH_BLOCK_FRAMES && fittingFrames < FLASH_BLOCK_FRAMES + 4;
  const blockFrames = declaredBlockFrames || (isFlashBlock ? FLASH_BLOCK_FRAMES : fittingFrames);
  if (blockFrames < 2) throw new Error(t('audio.problem.damagedHeader'));
  const blockBits = channels * (HEADER_BITS + (blockFrames - 1) * codeBits);
  const blockBytes = Math.ceil((CODE_SIZE_BITS + blockBits) / 8);
  const strideBits = repeatsCodeSize(data, blockBytes) ? 8 * blockBytes : blockBits;
  const wholeBlocks = Math.floor(Math.max(0, 8 * sizeBytes - CODE_SIZE_BITS) / strideBits);
  const lastFrames = framesIn(8 * sizeBytes - CODE_SIZE_BITS - wholeBlocks * strideBits);
  const samples = new Int16Array(blockFrames * channels);
  return {
    data,
    codec: decodedSetup(data, 'adpcm_swf'),
    totalFrames: wholeBlocks * blockFrames + Math.min(lastFrames, blockFrames),
    packetFrames: blockFrames,
    packetAt(index) {
      const startBit = CODE_SIZE_BITS + index * strideBits;
      const read = bitReader(file.read(offset + Math.floor(startBit / 8), blockBytes + 1), startBit % 8);
      const states = Array.from({ length: channels }, (_, channel) => {
        samples[channel] = read(SAMPLE_BITS);
        return new ImaChannel(codeBits, samples[channel], read(STEP_INDEX_BITS));
      });
      for (let at = channels; at < samples.length; at++)
        samples[at] = states[at % channels]!.next(read(codeBits));
      return Buffer.from(samples.buffer);
    },
  };
}

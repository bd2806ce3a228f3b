import {
  blocksPerPacket,
  checkFormat,
  decodedSetup,
  readPiece,
  type SampleData,
  type SampleRun,
} from './sample-run.ts';

/** An ADPCM whose decoder is ours, because a seek has to restore its state and FFmpeg's cannot be saved. */
export interface AdpcmCodec {
  /** FFmpeg's name for it. */
  name: string;
  /** For all channels together. */
  blockBytes: number;
  blockFrames: number;
  /** Empty when every block brings its own. */
  initialState: readonly number[];
  /** Decodes whole blocks to interleaved samples, and leaves in `state` what the next block needs. */
  decode(blocks: Buffer, state: number[], samples: Int16Array): void;
}

/** It runs for every sample, where the shared `clamp` makes decoding up to 40% slower. */
export function clampInteger(value: number, lowest: number, highest: number): number {
  return value < lowest ? lowest : value > highest ? highest : value;
}

export function clampTo16Bits(value: number): number {
  return clampInteger(value, -32768, 32767);
}

/** Keeps the state at the start of every packet reached so far: a few megabytes for ten hours. */
export function adpcmRun(data: SampleData, codecFor: (data: SampleData) => AdpcmCodec): SampleRun {
  checkFormat(data);
  const codec = codecFor(data);
  const { blockBytes, blockFrames, initialState } = codec;
  const packetBlocks = blocksPerPacket(blockFrames);
  const samples = new Int16Array(packetBlocks * blockFrames * data.channels);
  const savedStates = [...initialState];
  let reachedIndex = initialState.length > 0 ? 0 : Infinity;

  function decode(index: number): Buffer {
    const bytes = readPiece(data, index, packetBlocks * blockBytes);
    const blocks = Math.floor(bytes.length / blockBytes);
    const state = savedStates.slice(index * initialState.length, (index + 1) * initialState.length);
    codec.decode(bytes.subarray(0, blocks * blockBytes), state, samples);
    if (index === reachedIndex) {
      savedStates.push(...state);
      reachedIndex++;
    }
    return Buffer.from(samples.buffer, 0, 2 * blocks * blockFrames * data.channels);
  }

  function prepare(index: number): boolean {
    if (index <= reachedIndex) return false;
    decode(reachedIndex);
    return true;
  }

  return {
    data,
    codec: decodedSetup(data, codec.name),
    totalFrames: Math.floor(data.sizeBytes / blockBytes) * blockFrames,
    packetFrames: packetBlocks * blockFrames,
    block: { frames: blockFrames, sizeBytes: blockBytes },
    prepare,
    packetAt(index) {
      while (prepare(index));
      return decode(index);
    },
  };
}

// Released names. New code imports what they lead to.
export { clampInteger as clamp };

import type { SampleRun } from './sample-run.ts';

/** As Rockbox plays a looped track when repeat is off. */
const PASSES = 2;
const FADE_SECONDS = 10;
/** Each pass costs the decoding of a packet, and no music has a loop as short as this. */
const SHORTEST_LOOP_FRAMES = 256;

export interface Loop {
  startFrame: number;
  /** The first frame after the loop. */
  endFrame: number;
}

/**
 * Plays a run of 16-bit samples up to its loop, the loop twice, and then on round it while fading out.
 * A loop that does not fit the run is ignored.
 */
export function looped(run: SampleRun, { startFrame, endFrame }: Loop): SampleRun {
  const loopFrames = endFrame - startFrame;
  if (endFrame > run.totalFrames || loopFrames < SHORTEST_LOOP_FRAMES) return run;
  const { packetFrames, data } = run;
  const { channels, sampleRateHz } = data;
  const fadeFrames = FADE_SECONDS * sampleRateHz;
  const totalFrames = startFrame + PASSES * loopFrames + fadeFrames;
  const samples = new Int16Array(packetFrames * channels);
  const lastIndex = Math.floor((endFrame - 1) / packetFrames);
  return {
    // The size is scaled with the length, so that the bitrate stays that of the file.
    data: { ...data, sizeBytes: (data.sizeBytes * totalFrames) / run.totalFrames },
    codec: run.codec,
    totalFrames,
    packetFrames,
    prepare: (index) => run.prepare?.(Math.min(index, lastIndex)) ?? false,
    packetAt(index) {
      for (let frame = index * packetFrames, to = 0; to < samples.length;) {
        const stored = frame < endFrame ? frame : startFrame + ((frame - startFrame) % loopFrames);
        const packet = run.packetAt(Math.floor(stored / packetFrames));
        const skipped = stored % packetFrames;
        const count = Math.min(packetFrames - skipped, endFrame - stored, (samples.length - to) / channels);
        for (let from = skipped * channels, end = frame + count; frame < end; frame++) {
          const gain = Math.min(1, (totalFrames - frame) / fadeFrames);
          for (let channel = 0; channel < channels; channel++)
            samples[to++] = Math.round(gain * packet.readInt16LE(2 * from++));
        }
      }
      return Buffer.from(samples.buffer);
    },
  };
}

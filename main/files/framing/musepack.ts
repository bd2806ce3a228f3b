export const RATES_HZ = [44100, 48000, 37800, 32000];
export const FRAME_SAMPLES = 1152;
/** The synthesis filter lags by this much. */
export const SYNTHESIS_DELAY_FRAMES = 481;
/** Version 8 writes its numbers in up to this many bytes. */
export const LONGEST_NUMBER_BYTES = 8;

/** From the first 24 bytes of stream version 7. `totalFrames` is without delay and padding, and 0 if unknown. */
export function parseSv7Header(header: Buffer): { rateHz: number; packetCount: number; totalFrames: number } {
  const [packetCount, gapless] = [header.readUInt32LE(4), header.readUInt32LE(20)];
  const lastFrames =
    gapless >>> 31 ? (gapless >>> 20) & 0x7ff || FRAME_SAMPLES : FRAME_SAMPLES - SYNTHESIS_DELAY_FRAMES;
  return {
    rateHz: RATES_HZ[header[10]! & 3]!,
    packetCount,
    totalFrames: packetCount && (packetCount - 1) * FRAME_SAMPLES + lastFrames,
  };
}

/** The most frames that the DSP makes in one go. */
export const BLOCK_FRAMES = 256;
export const REGISTER_COUNT = 128;
export const VOICE_COUNT = 8;
/** How far apart the voices' registers lie, and the echo filter's taps, and a left global volume and its right one. */
export const ROW = 0x10;

/** Within a voice's row, by their customary names. */
export const VOICE = {
  VOL: 0,
  PITCHL: 2,
  PITCHH: 3,
  SRCN: 4,
  ADSR1: 5,
  ADSR2: 6,
  GAIN: 7,
  ENVX: 8,
  OUTX: 9,
} as const;

export const GLOBAL = {
  MVOL: 0x0c,
  EVOL: 0x2c,
  KON: 0x4c,
  KOFF: 0x5c,
  FLG: 0x6c,
  ENDX: 0x7c,
  EFB: 0x0d,
  PMON: 0x2d,
  NON: 0x3d,
  EON: 0x4d,
  DIR: 0x5d,
  ESA: 0x6d,
  EDL: 0x7d,
  FIR: 0x0f,
} as const;

export const FLG = { noiseRate: 0x1f, noEchoWrites: 0x20, mute: 0x40, reset: 0x80 } as const;

export function changesByItself(register: number): boolean {
  const column = register & (ROW - 1);
  return column === VOICE.ENVX || column === VOICE.OUTX || register === GLOBAL.ENDX;
}

export function signedByte(value: number): number {
  return (value << 24) >> 24;
}

export function wrap16(value: number): number {
  return (value << 16) >> 16;
}

export function clamp16(value: number): number {
  return (value << 16) >> 16 === value ? value : (value >> 31) ^ 0x7fff;
}

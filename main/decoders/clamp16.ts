/** Saturates a 32-bit integer to a 16-bit sample. It runs for every sample, so it stays in integers. */
export function clamp16(value: number): number {
  return (value << 16) >> 16 === value ? value : (value >> 31) ^ 0x7fff;
}

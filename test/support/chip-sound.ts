// Runs a chip-music machine, and measures one channel of its sound.

export const RATE_HZ = 48_000;

/** Interleaved stereo. */
export function render(machine, frames) {
  const samples = new Float32Array(2 * frames);
  machine.render(samples);
  return samples;
}

export const sideOf = (samples, side = 0) => samples.filter((_, at) => at % 2 === side);
export const during = (samples, from, to = Infinity) => samples.subarray(from * RATE_HZ, to * RATE_HZ);

/** From the first to the last rise through the upper half of the wave, past the start's thump. */
export function pitchHz(samples, fromSeconds = 0.05) {
  const steady = during(samples, fromSeconds);
  const threshold = steady.reduce((a, b) => Math.max(a, b)) / 2;
  const rises = [];
  let isLow = false;
  steady.forEach((sample, frame) => {
    if (sample < 0) isLow = true;
    if (!isLow || sample < threshold) return;
    isLow = false;
    rises.push(frame - (sample - threshold) / (sample - steady[frame - 1]));
  });
  return ((rises.length - 1) * RATE_HZ) / (rises.at(-1) - rises[0]);
}

/** The amplitude of one frequency, through a Hann window. */
export function amplitudeAt(samples, hz) {
  let [real, imaginary] = [0, 0];
  samples.forEach((sample, frame) => {
    const windowed = sample * (1 - Math.cos((2 * Math.PI * frame) / samples.length));
    real += windowed * Math.cos((2 * Math.PI * hz * frame) / RATE_HZ);
    imaginary += windowed * Math.sin((2 * Math.PI * hz * frame) / RATE_HZ);
  });
  return (2 * Math.hypot(real, imaginary)) / samples.length;
}

import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ffmpeg } from '../../support/audio.ts';
import { decodeFile } from '../../support/decoding.ts';
import { tempDir } from '../../support/temp-dir.ts';

/** The stereo frame that constant levels on a layout's channels are mixed to. */
async function mix(levels, layout) {
  const path = join(tempDir(), 'a.wav');
  const input = Buffer.from(
    Float32Array.from({ length: levels.length * 64 }, (_, at) => levels[at % levels.length]).buffer,
  );
  const shape = layout ? ['-channel_layout', layout] : ['-ac', String(levels.length)];
  ffmpeg(['-f', 'f32le', ...shape, '-i', '-', '-c:a', 'pcm_f32le', path], input);
  const { info, samples } = await decodeFile(path);
  expect(info.channels).toBe(levels.length);
  return [...samples.subarray(0, 2)];
}

test('mono is copied to both sides unscaled', async () => {
  expect(await mix([0.75], 'mono')).toEqual([0.75, 0.75]);
});

test('5.1 is mixed with the weights of ITU-R BS.775', async () => {
  const [left, right] = await mix([0.1, 0.2, 0.3, 0.9, 0.5, 0.6], '5.1');
  expect(left).toBeCloseTo((0.1 + Math.SQRT1_2 * (0.3 + 0.5)) / (1 + Math.SQRT2), 6);
  expect(right).toBeCloseTo((0.2 + Math.SQRT1_2 * (0.3 + 0.6)) / (1 + Math.SQRT2), 6);
});

test.each([
  [3, '3.0'],
  [4, '4.0'],
  [7, '6.1'],
  [8, '7.1'],
  [11, undefined],
])('%i channels as %s keep the centre and do not clip', async (channels, layout) => {
  const levels = (levelOf) => Array.from({ length: channels }, (_, channel) => levelOf(channel));
  expect(
    Math.max(
      ...(await mix(
        levels(() => 1),
        layout,
      )),
    ),
  ).toBeLessThanOrEqual(1);
  const [left, right] = await mix(
    levels((channel) => Number(channel === 2)),
    layout,
  );
  expect(left).toBe(right);
  expect(left).toBeGreaterThan(0.9 / channels);
});

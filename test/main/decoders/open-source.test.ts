import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { firstDifference, noise } from '../../support/audio.ts';
import { decodeFile, rewrite, sweep, worstSeekError } from '../../support/decoding.ts';
import { buildAny, fileWith, STEADY_AAC } from '../../support/fixtures.ts';

const id3 = (claimedBytes, heldBytes) =>
  Buffer.concat([
    Buffer.from('ID3\x03\0\0\0\0'),
    Buffer.of(claimedBytes >> 7, claimedBytes & 127),
    Buffer.alloc(heldBytes),
  ]);
const PREFIXES = {
  'an ID3 tag': id3(300, 300),
  'an ID3 tag that is longer than it says': id3(300, 700),
  'random bytes': Buffer.from(noise(9000).map(Math.cbrt).buffer),
  'a false signature': Buffer.from('Made with tBaK and TTA1\x01\0, or so it says. '),
};

describe.each([
  ['a.flac', '', 'mac'],
  ['a.wv', '', 'ape'],
  ['a.tta', '', 'mp3'],
  ['a.shn', '', 'wav'],
  ['a.dsf', '', 'dff'],
  ['sv7.mpc', '', 'mp3'],
  ['sv8.mpc', '', 'ogg'],
  ['a.wma', '-b:a 192k', 'asf'],
  ['a.rm', '', 'ra'],
  ['a.oma', '', 'aa3'],
  ['a.mka', '-c:a flac', 'm4a'],
  ['a.m4a', `${STEADY_AAC} -movflags faststart`, 'm4b'],
  ['a.mp4', '-c:a ac3 -movflags faststart', 'flac'],
])('%s %s', (name, args, otherExtension) => {
  const fixture = () => buildAny(name, sweep(4 * 44100), args);

  test(`plays and seeks the same behind a tag or junk, also when named .${otherExtension}`, async () => {
    const path = fixture();
    const { info, samples } = await decodeFile(path);
    for (const [prefixName, prefix] of Object.entries({ nothing: Buffer.alloc(0), ...PREFIXES })) {
      for (const copyName of [name, `a.${otherExtension}`]) {
        const copy = fileWith(copyName, Buffer.concat([prefix, readFileSync(path)]));
        const decoded = await decodeFile(copy);
        expect(decoded.info, `${copyName} after ${prefixName}`).toEqual(info);
        expect(firstDifference(decoded.samples, samples)).toBe(-1);
        if (copyName === name) expect(await worstSeekError(copy, samples)).toBe(0);
      }
    }
  });

  test('cut short, it plays what it has and knows how much', async () => {
    const path = fixture();
    const whole = await decodeFile(path);
    const cut = await decodeFile(rewrite(path, (bytes) => bytes.subarray(0, Math.floor(bytes.length * 0.8))));
    expect(cut.frames / whole.frames).toBeGreaterThan(0.5);
    expect(cut.frames).toBeLessThan(whole.frames);
    expect(cut.info.totalFrames).toBe(cut.frames);
    // A lossy codec's last frame lacks its overlap.
    expect(firstDifference(cut.samples, whole.samples)).toBeGreaterThanOrEqual(cut.samples.length - 2 * 2048);
  });
});

test('a chance signature inside MPEG audio behind junk does not become its start', async () => {
  const path = buildAny('a.mp3', sweep(4 * 44100), '-id3v2_version 0');
  const { frames } = await decodeFile(path);
  rewrite(path, (bytes) => Buffer.concat([Buffer.alloc(100), bytes.fill('OggS\0!', 20_300, 20_306)]));
  expect((await decodeFile(path)).frames).toBe(frames);
});

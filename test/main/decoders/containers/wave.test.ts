import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { concat, noise, peakError, referenceDecode } from '../../../support/audio.ts';
import { bytesOf } from '../../../support/bytes.ts';
import { decodeFile, open, rewrite, sweep, worstSeekError } from '../../../support/decoding.ts';
import { build } from '../../../support/fixtures.ts';
import { asStereo, be, chunk, expectExactly, expectToSurviveDamage, pcm16, save } from './builders.ts';

const signal = noise(20_001);
const SHARED = 'pcm_s8 pcm_s16be pcm_s24be pcm_s32be pcm_f32be pcm_f64be pcm_alaw pcm_mulaw';

describe.each([
  ['a.aif', `${SHARED} pcm_u8 pcm_s16le adpcm_ima_qt`],
  ['a.caf', `${SHARED} pcm_s24le pcm_f32le adpcm_ima_qt alac`],
  ['a.snd', SHARED],
])('%s', (name, codecs) => {
  const format = name === 'a.snd' ? '-f au' : '-fflags bitexact';

  test.each(codecs.split(' '))('%s matches ffmpeg and seeks exactly', async (codec) => {
    const path = build(name, sweep(32_000), `${format} -c:a ${codec}`);
    expect((await expectExactly(path, referenceDecode(path))).codec).toBe(codec);
  });

  test('of unknown length plays to its end', async () => {
    await expectExactly(build(name, signal, `${format} -seekable 0`), signal);
  });

  test.each(name === 'a.snd' ? ['pcm_s16be'] : ['pcm_s16be', 'adpcm_ima_qt'])(
    'with %s survives damage',
    async (codec) => {
      const original = readFileSync(build(name, sweep(3000), `${format} -c:a ${codec}`));
      await expectToSurviveDamage(name, original, 8 * original.length);
    },
  );
});

test("AIFF ends at its header's count of frames", async () => {
  const path = rewrite(build('a.aif', signal), (bytes) => {
    bytes.writeUInt32BE(19_000, bytes.indexOf('COMM') + 10);
    return bytes;
  });
  await expectExactly(path, signal.subarray(0, 38_000));
});

describe('SMAF', () => {
  const part = (id, ...body) => chunk(id, bytesOf(...body), be);
  const smaf = (...tracks) => part('MMMD', part('CNTI', [0, 1, 0, 0, 0]), ...tracks, [0, 0]);
  const score = (...chunks) =>
    part('MTR\x05', [2, 0, 2, 2], Buffer.alloc(16), part('Mtsq', [0, 0xff, 0x2f, 0]), ...chunks);
  const wave = (type, data) => part('Mwa\x01', [type], be(2, 12000), data);
  const stereo16 = pcm16(signal).swap16();

  test('an ADPCM track matches ffmpeg', async () => {
    const path = build('a.mmf', sweep(30_000), '-ac 1', 8000);
    await expectExactly(path, asStereo(referenceDecode(path)));
  });

  test('a PCM track is big-endian', async () => {
    const track = part(
      'ATR\0',
      [0, 0, 0x83, 0x30, 2, 2],
      part('Atsq', [0, 0, 0, 0]),
      part('Awa\x01', stereo16),
    );
    expect((await expectExactly(save('a.mmf', smaf(track)), signal)).sampleRateHz).toBe(22050);
  });

  test("a score's waves play one after the other", async () => {
    const waves = part('Mtsp', wave(0x83, stereo16), wave(0x11, [0, 128, 192]), wave(0x01, [0, 128, 192]));
    const expected = concat([signal, asStereo([-1, 0, 0.5, 0, -1, -0.5])]);
    expect((await expectExactly(save('a.mmf', smaf(score(waves))), expected)).sampleRateHz).toBe(12000);
  });

  test('a score without waves says so', async () => {
    await expect(open(save('a.mmf', smaf(score())))).rejects.toThrow(/a\.mmf: .*only a score/);
  });

  test('survives damage', async () => {
    const track = part('ATR\0', [0, 0, 0x11, 0, 2, 2], part('Awa\x01', stereo16.subarray(0, 300)));
    await expectToSurviveDamage('a.mmf', smaf(score(part('Mtsp', wave(0x20, [1, 2, 3]))), track), 500_000);
  });
});

describe('ADX', () => {
  const RATE_HZ = 8000;
  const plain = () => build('a.adx', sweep(32_000, RATE_HZ), '', RATE_HZ);

  function withLoop(path, version, start, end) {
    const bytes = readFileSync(path);
    const loop = bytesOf(be(4, 1), be(4, 1), be(4, start), be(4, 0), be(4, end), be(4, 0));
    const fields = bytesOf(
      bytes.subarray(4, 18),
      [version, 0],
      Buffer.alloc(version === 4 ? 12 : 0),
      loop,
      '\0\0(c)CRI',
    );
    return bytesOf([0x80, 0], be(2, fields.length), fields, bytes.subarray(4 + bytes.readUInt16BE(2)));
  }

  test.each(['-ac 2', '-ac 1', '-ac 1 -seekable 0'])('%s matches ffmpeg and seeks exactly', async (args) => {
    const path = build('a.adx', sweep(32_000), args);
    const reference = referenceDecode(path);
    await expectExactly(path, args === '-ac 2' ? reference : asStereo(reference));
  });

  test("it ends at its header's count of frames", async () => {
    const path = plain();
    const expected = referenceDecode(path).subarray(0, 2 * 31_990);
    await expectExactly(
      rewrite(path, (bytes) => bytes.fill(be(4, 31_990), 12, 16)),
      expected,
    );
  });

  test.each([3, 4])('a loop of version %i plays twice, then fades for ten seconds', async (version) => {
    const source = plain();
    const [start, end, fadeFrames] = [5003, 29_010, 10 * RATE_HZ];
    const stored = referenceDecode(source);
    const loop = stored.subarray(2 * start, 2 * end);
    const fade = Float32Array.from(
      { length: 2 * fadeFrames },
      (_, at) => loop[at % loop.length] * (1 - (at >> 1) / fadeFrames),
    );
    const expected = concat([stored.subarray(0, 2 * start), loop, loop, fade]);
    const path = save('a.adx', withLoop(source, version, start, end));
    const { info, samples, frames } = await decodeFile(path);
    expect([info.totalFrames, frames]).toEqual([expected.length / 2, expected.length / 2]);
    expect(peakError(samples, expected)).toBeLessThan(1 / 32768);
    expect(await worstSeekError(path, samples)).toBe(0);
  });

  test.each([
    [100, 99_000],
    [900, 900],
    [900, 100],
  ])('a loop from %i to %i is ignored', async (start, end) => {
    const source = plain();
    await expectExactly(save('a.adx', withLoop(source, 4, start, end)), referenceDecode(source));
  });

  test.each([8, 9])('encryption of type %i is named', async (type) => {
    await expect(open(rewrite(plain(), (bytes) => bytes.fill(type, 19, 20)))).rejects.toThrow(
      /a\.adx: .*encrypted/,
    );
  });

  test('survives damage', async () => {
    const original = withLoop(build('a.adx', sweep(3200), '', RATE_HZ), 3, 100, 3000);
    // The fade lasts ten seconds at whatever rate the header gives.
    await expectToSurviveDamage('a.adx', original, 31_000_000);
  });
});

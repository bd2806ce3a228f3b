import { closeSync, ftruncateSync, openSync, readFileSync, writeSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { concat, noise, peakError, referenceDecode } from '../../../support/audio.ts';
import { bytesOf } from '../../../support/bytes.ts';
import { decodeFile, open, readSamples, rewrite, sweep, worstSeekError } from '../../../support/decoding.ts';
import { build } from '../../../support/fixtures.ts';
import {
  asStereo,
  be,
  chunk,
  expectExactly,
  expectToSurviveDamage,
  le,
  pcm16,
  randomBytes,
  save,
  wav,
} from './builders.ts';

// ffmpeg counts the padding of Wave64 as samples, so this length needs none.
const signal = noise(20_000);
const PCM = { tag: 1, bits: 16 };
const dataOf = (bytes) => bytes.subarray(bytes.indexOf('data') + 8);
const extensible = (validBits, mask) =>
  bytesOf(le(2, validBits), le(4, mask), Buffer.from('0100000000001000800000aa00389b71', 'hex'));

describe('PCM', () => {
  test.each(['s16le', 's24le', 's32le', 'f32le', 'f64le'])('%s in Wave64 and RF64', async (format) => {
    for (const [name, args] of [
      ['a.w64', ''],
      ['a.wav', ' -rf64 always'],
    ]) {
      const info = await expectExactly(build(name, signal, `-c:a pcm_${format}${args}`), signal);
      expect(info.codec).toBe(`pcm_${format}`);
    }
  });

  test('RIFX is big-endian', async () => {
    await expectExactly(save('a.wav', wav(PCM, pcm16(signal).swap16(), { integer: be })), signal);
  });

  test.each(['0001000000001000', '0000000100000010'])(
    'extensible RIFX whose GUID starts %s',
    async (start) => {
      const extra = bytesOf(be(2, 16), be(4, 3), Buffer.from(`${start}800000aa00389b71`, 'hex'));
      await expectExactly(
        save('a.wav', wav({ tag: 0xfffe, bits: 16, extra }, pcm16(signal).swap16(), { integer: be })),
        signal,
      );
    },
  );

  test('20 bits fill three bytes from the top', async () => {
    const fine = signal.map((sample, index) => sample + (index % 16) / 2 ** 19);
    const data = Buffer.concat([...fine].map((sample) => le(3, (sample * 2 ** 23) & 0xffffff)));
    await expectExactly(save('a.wav', wav({ tag: 1, bits: 20 }, data)), fine);
  });

  test('the speaker mask says where a channel goes', async () => {
    const third = async (mask) => {
      const format = { tag: 0xfffe, channels: 3, bits: 16, extra: extensible(16, mask) };
      return [...(await decodeFile(save('a.wav', wav(format, pcm16([0, 0, 0.5]))))).samples];
    };
    const centre = expect.closeTo(0.5 / (1 + Math.SQRT2));
    expect(await third(0b0111)).toEqual([centre, centre]);
    expect(await third(0b1011)).toEqual([0, 0]);
  });

  test('a size that wrapped round at 4 GiB is put right', async () => {
    const path = save('a.wav', wav(PCM, pcm16(signal)));
    const file = openSync(path, 'r+');
    const dataOffset = readFileSync(path).indexOf('data') + 8;
    ftruncateSync(file, dataOffset + 2 ** 32);
    writeSync(file, pcm16(signal), 0, 2 * signal.length, dataOffset + 2 ** 32);
    closeSync(file);
    const decoder = await open(path);
    decoder.seek(2 ** 30);
    expect(readSamples(decoder)).toEqual(signal);
  });
});

describe('an untidy file', () => {
  const trailer = bytesOf(
    chunk('LIST', bytesOf('INFO', chunk('INAM', bytesOf('Title\0')))),
    chunk('id3 ', randomBytes(900)),
  );

  test.each([2 * signal.length, 0, 0xffffffff, 0x7fffffff, 2 * signal.length + 5000])(
    'whose data claims %i bytes plays no chunk or tag as sound',
    async (size) => {
      for (const after of [[], trailer, bytesOf(trailer, 'TAG'.padEnd(128))]) {
        const bytes = wav(PCM, pcm16(signal), { after });
        bytes.writeUInt32LE(size, bytes.indexOf('data') + 4);
        await expectExactly(save('a.wav', bytes.fill(0, 4, 8)), signal);
      }
    },
  );

  test.each([
    ['an ID3 tag', bytesOf('ID3\x03\0\0', be(4, 100), Buffer.alloc(100))],
    ['junk', bytesOf(randomBytes(3001), 'RIFF')],
  ])('plays from behind %s', async (_, before) => {
    for (const name of ['a.wav', 'a.w64', 'a.aiff', 'a.au', 'a.caf']) {
      await expectExactly(save(name, before, readFileSync(build(name, signal))), signal);
    }
  });

  test.each([[[0]], [[]]])('plays after an odd chunk that is padded with %j', async (padding) => {
    const before = bytesOf(chunk('note', bytesOf('odd')), padding);
    await expectExactly(save('a.wav', wav(PCM, pcm16(signal), { before })), signal);
  });

  test('that is cut within a frame plays its whole frames', async () => {
    await expectExactly(save('a.wav', wav(PCM, pcm16(signal)).subarray(0, -4001)), signal.subarray(0, -2002));
  });

  test('with no samples says so', async () => {
    await expect(open(save('a.wav', wav(PCM, Buffer.alloc(0), { after: trailer })))).rejects.toThrow(
      /no playable audio/,
    );
  });
});

describe('ADPCM', () => {
  test.each([
    [20_001, 20_001],
    [10_000, 20_340],
    [99_999, 20_340],
  ])('a fact chunk of %i frames gives %i', async (fact, frames) => {
    const path = build('a.wav', sweep(20_001), '-c:a adpcm_ima_wav');
    const whole = (await decodeFile(path)).samples;
    rewrite(path, (bytes) => bytes.fill(le(4, fact), bytes.indexOf('fact') + 8, bytes.indexOf('fact') + 12));
    await expectExactly(path, whole.subarray(0, 2 * frames));
  });

  test('the short last block of Microsoft ADPCM plays', async () => {
    const path = rewrite(build('a.wav', sweep(20_001), '-c:a adpcm_ms'), (bytes) => bytes.subarray(0, -500));
    await expectExactly(path, referenceDecode(path));
  });

  test.each([2, 3, 4, 5])('IMA with %i bits', async (bits) => {
    const block = (index) =>
      bytesOf(le(2, 300 * index), [40, 0], le(2, 99), [60, 0], randomBytes(480 + index).subarray(index));
    const data = Buffer.concat(Array.from({ length: 30 }, (_, index) => block(index)));
    const blockFrames = 1 + (240 * 8) / bits;
    const path = save('a.wav', wav({ tag: 0x11, bits, blockAlign: 488, extra: le(2, blockFrames) }, data));
    const { info, samples, frames } = await decodeFile(path);
    expect([info.totalFrames, frames]).toEqual([30 * blockFrames, 30 * blockFrames]);
    // Versions of FFmpeg round the steps differently.
    expect(peakError(samples, referenceDecode(path))).toBeLessThan(0.01);
    expect(await worstSeekError(path, samples)).toBe(0);
  });

  test('OKI, and the same codes as a VOX file', async () => {
    const codes = randomBytes(30_000).map((byte, index) => (index % 9 ? byte & 0xbb : byte));
    const path = save('a.wav', wav({ tag: 0x17, channels: 1, rateHz: 8000, bits: 4 }, codes));
    const expected = asStereo(referenceDecode(path));
    await expectExactly(path, expected);
    const info = await expectExactly(save('a.VOX', codes), expected);
    expect(info).toMatchObject({ codec: 'adpcm_ima_oki', sampleRateHz: 8000, channels: 1 });
    await expect(open(save('a.wav', codes))).rejects.toThrow(/Not an audio file/);
    await expectExactly(save('a.vox', wav(PCM, pcm16(signal))), signal);
  });

  test('a seek far into a VOX file is prepared only as far as it needs', async () => {
    const decoder = await open(save('a.vox', Buffer.alloc(20_000_000, 0x08)));
    while (decoder.indexSome(100_000));
    expect(decoder.indexSome(50_000)).toBe(false);
    expect(decoder.indexSome(39_000_000)).toBe(true);
  });

  test("the blocks of Yamaha's driver each start from their own state", async () => {
    const format = { tag: 0x20, channels: 1, rateHz: 12000, bits: 4 };
    const codes = randomBytes(200).map((byte) => byte & 0xbb);
    const fromZero = asStereo(referenceDecode(save('a.wav', wav(format, codes))));
    const starts = Array.from({ length: 50 }, (_, index) => 100 * index);
    const data = Buffer.concat(starts.map((start) => bytesOf(le(2, start), le(2, 127), codes)));
    const expected = concat(starts.map((start) => fromZero.map((sample) => sample + start / 32768)));
    await expectExactly(save('a.wav', wav({ ...format, blockAlign: 204 }, data)), expected);
  });

  test('SWF as FFmpeg writes it', async () => {
    const path = build('a.wav', sweep(5 * 4096), '-c:a adpcm_swf');
    expect((await expectExactly(path, referenceDecode(path))).codec).toBe('adpcm_swf');
  });

  test.each([2, 3, 4, 5])('SWF with %i bits as one stream of bits, as Rockbox reads it', async (bits) => {
    const blockBits = 2 * (22 + 4095 * bits);
    const data = randomBytes(Math.ceil((2 + 8 * blockBits) / 8)).fill((bits - 2) << 6, 0, 1);
    const format = { tag: 0x5346, bits, extra: le(2, 4096) };
    // FFmpeg reads such a stream when it is given all of it as one block.
    const expected = referenceDecode(save('a.wav', wav({ ...format, blockAlign: data.length }, data)));
    const path = save('a.wav', wav({ ...format, blockAlign: Math.ceil((2 + blockBits) / 8) }, data));
    await expectExactly(path, expected.subarray(0, 2 * 8 * 4096));
  });
});

test.each([
  ['libmp3lame', 'mp3'],
  ['ac3', 'ac3'],
])('%s inside WAV plays and seeks', async (encoder, codec) => {
  const path = build('a.wav', sweep(100_000), `-c:a ${encoder}`);
  const { info, samples, frames } = await decodeFile(path);
  expect([info.codec, info.totalFrames]).toEqual([codec, frames]);
  expect(peakError(referenceDecode(path), samples)).toBeLessThan(2e-3);
  expect(await worstSeekError(path, samples)).toBe(0);
});

test('AC-3 that is passed off as PCM is decoded', async () => {
  const raw = build('a.ac3', sweep(50_000));
  const bursts = readFileSync(build('a.spdif', sweep(50_000), '-c:a ac3'));
  await expectExactly(save('a.wav', wav(PCM, bursts)), (await decodeFile(raw)).samples);
});

test('DTS that is passed off as PCM is decoded', async () => {
  const stream = dataOf(readFileSync(build('a.wav', sweep(50_000), '-c:a dca -strict -2')));
  expect((await open(save('a.wav', wav(PCM, stream.swap16())))).info.codec).toBe('dts');
});

test.each([
  ['a.wav', '-c:a pcm_s24le -rf64 always'],
  ['a.w64', ''],
  ['a.wav', '-c:a adpcm_ms'],
  ['a.wav', '-c:a adpcm_ima_wav'],
  ['a.wav', '-c:a adpcm_yamaha'],
  ['a.wav', '-c:a adpcm_swf'],
])('a damaged %s %s gives audio or a cause', async (name, args) => {
  const original = readFileSync(build(name, sweep(5000), args));
  await expectToSurviveDamage(name, original, 32 * original.length);
});

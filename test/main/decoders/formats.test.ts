import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import {
  concat,
  encode,
  ffmpeg,
  firstDifference,
  noise,
  peakError,
  referenceDecode,
} from '../../support/audio.ts';
import {
  decodeFile,
  open,
  readSamples,
  rewrite,
  rmsError,
  sweep,
  worstSeekError,
} from '../../support/decoding.ts';
import { build, STEADY_AAC } from '../../support/fixtures.ts';
import { tempDir } from '../../support/temp-dir.ts';

const words = (text) => (text ? text.split(' ') : []);

describe('lossless', () => {
  const signal = noise(200_001);

  test.each([
    ['a.flac', '-sample_fmt s16', 'flac', 16],
    ['a.flac', '-sample_fmt s32', 'flac', 24],
    ['a.flac', '-sample_fmt s16 -seekable 0', 'flac', 16],
    ['a.oga', '-c:a flac -sample_fmt s16', 'flac', 16],
    ['a.m4a', '-c:a alac -sample_fmt s16p', 'alac', 16],
    ['a.m4a', '-c:a alac -sample_fmt s32p', 'alac', 24],
    ['a.mp4', '-c:a alac -sample_fmt s16p -f mov', 'alac', 16],
    ['a.wav', '', 'pcm_s16le', 16],
    ['a.wav', '-seekable 0', 'pcm_s16le', 16],
    ['a.wav', '-c:a pcm_s24le', 'pcm_s24le', 24],
    ['a.wav', '-c:a pcm_s32le', 'pcm_s32le', 32],
    ['a.wav', '-c:a pcm_f64le', 'pcm_f64le', 64],
    ['a.aiff', '', 'pcm_s16be', 16],
    ['a.wv', '-sample_fmt s16p', 'wavpack', 16],
    ['a.tta', '-sample_fmt s16', 'tta', 16],
  ])('%s %s reads and seeks bit for bit', async (name, args, codec, bitsPerSample) => {
    const path = build(name, signal, args);
    const { info, samples } = await decodeFile(path);
    expect(info).toMatchObject({
      codec,
      bitsPerSample,
      sampleRateHz: 44100,
      channels: 2,
      totalFrames: 200_001,
    });
    expect(firstDifference(samples, signal)).toBe(-1);
    expect(await worstSeekError(path, signal)).toBe(0);
  });

  test('all 24 bits survive', async () => {
    const fine = noise(5000).map((sample, index) => sample + (index % 255) / 2 ** 23);
    const { samples } = await decodeFile(build('a.flac', fine, '-sample_fmt s32'));
    expect(firstDifference(samples, fine)).toBe(-1);
  });

  test('a float that is not a number becomes silence', async () => {
    const { samples } = await decodeFile(
      build('a.wav', Float32Array.of(0.5, NaN, Infinity, 2), '-c:a pcm_f32le'),
    );
    expect([...samples]).toEqual([0.5, 0, 0, 2]);
  });
});

test.each(['adpcm_ms', 'adpcm_ima_wav', 'adpcm_yamaha', 'pcm_u8', 'pcm_alaw'])(
  'WAV with %s matches ffmpeg and seeks exactly',
  async (codec) => {
    const path = build('a.wav', sweep(100_000), `-c:a ${codec}`);
    const { info, samples, frames } = await decodeFile(path);
    const reference = referenceDecode(path);
    // Versions of FFmpeg round IMA's steps differently.
    expect(peakError(samples, reference)).toBeLessThanOrEqual(codec === 'adpcm_ima_wav' ? 0.005 : 0);
    expect([info.totalFrames, frames]).toEqual([reference.length / 2, reference.length / 2]);
    expect(await worstSeekError(path, samples)).toBe(0);
  },
);

describe.each([
  ['a.mp3', '-b:a 192k', 44100, 'mp3'],
  ['a.mp3', '-q:a 2', 22050, 'mp3'],
  ['a.m4a', STEADY_AAC, 44100, 'aac'],
  ['a.ogg', '-q:a 6', 44100, 'vorbis'],
  ['a.opus', '-b:a 192k', 48000, 'opus'],
])('%s %s at %i Hz', (name, args, rateHz, codec) => {
  const signal = sweep(6 * rateHz + 77, rateHz);

  test('a signal cut in three joins without a gap', async () => {
    // ffmpeg 5.1 notes the wrong padding for an MP3 that is 1 to 46 samples longer than whole frames.
    const cuts = [0, 30_011, 41_234, 100_303];
    const parts = [];
    for (const [index, end] of cuts.slice(1).entries()) {
      const part = signal.subarray(2 * cuts[index], 2 * end);
      const { info, samples, frames } = await decodeFile(build(name, part, args, rateHz));
      expect([info.codec, info.totalFrames, frames]).toEqual([codec, part.length / 2, part.length / 2]);
      parts.push(samples);
    }
    // One frame out of step would give 0.015 or more.
    expect(rmsError(concat(parts), signal.subarray(0, 2 * cuts.at(-1)))).toBeLessThan(0.009);
  });

  test('it matches ffmpeg, knows its length at once, and seeks to the same samples', async () => {
    const path = build(name, signal, args, rateHz);
    const decoder = await open(path);
    expect(decoder.info.totalFrames).toBe(signal.length / 2);
    expect(decoder.info.bitsPerSample).toBeUndefined();
    const samples = readSamples(decoder);
    expect(peakError(referenceDecode(path), samples)).toBeLessThan(1e-5);
    expect(await worstSeekError(path, samples)).toBeLessThan(1e-5);
  });
});

test.each([
  ['a.ac3', ''],
  ['a.aac', STEADY_AAC],
  ['a.mka', '-c:a libopus'],
  ['a.m4a', `${STEADY_AAC} -movflags frag_keyframe+empty_moov`],
])('%s %s plays through the generic path', async (name, args) => {
  const path = build(name, sweep(96_000, 48000), args, 48000);
  const { info, samples, frames } = await decodeFile(path);
  const reference = referenceDecode(path);
  expect([info.totalFrames, frames]).toEqual([reference.length / 2, reference.length / 2]);
  expect(peakError(samples, reference)).toBeLessThan(1e-3);
});

describe.each([
  ['a.flac', ''],
  ['a.wav', ''],
  ['a.mp3', ''],
  ['a.m4a', `${STEADY_AAC} -movflags faststart`],
  ['a.m4a', '-c:a alac -movflags faststart'],
  ['a.ogg', ''],
  ['a.opus', ''],
])('%s %s', (name, args) => {
  const fixture = () => build(name, sweep(5 * 48000, 48000), args, 48000);

  test('the content decides over the extension', async () => {
    const path = fixture();
    const { samples } = await decodeFile(path);
    for (const extension of ['mp3', 'flac', 'm4a', 'mod', 'nsf', 'jpg', 'm3u8']) {
      copyFileSync(path, `${path}.${extension}`);
      expect(firstDifference((await decodeFile(`${path}.${extension}`)).samples, samples)).toBe(-1);
    }
  });

  test('a file cut short plays what it has, and knows how much', async () => {
    const path = fixture();
    const whole = await decodeFile(path);
    const cut = await decodeFile(rewrite(path, (bytes) => bytes.subarray(0, Math.floor(bytes.length * 0.7))));
    expect(cut.frames / whole.frames).toBeGreaterThan(0.5);
    expect(cut.info.totalFrames).toBe(cut.frames);
    expect(firstDifference(cut.samples, whole.samples)).toBe(cut.samples.length);
  });

  test('the audio after damage is played', async () => {
    const path = fixture();
    const whole = await decodeFile(path);
    rewrite(path, (bytes) => bytes.fill(0x55, bytes.length >> 1, (bytes.length >> 1) + 700));
    const { info, samples, frames } = await decodeFile(path);
    expect(info.totalFrames).toBe(frames);
    // MPEG frames carry no time, so one whose header is lost leaves no trace.
    expect(whole.frames - frames).toBeLessThanOrEqual(name === 'a.mp3' ? 3 * 1152 : 0);
    // A stream that is shorter than declared keeps its padding.
    const paddingFrames = name === 'a.mp3' ? (frames - whole.frames + 4 * 1152) % 1152 : 0;
    const tail = samples.subarray(0, 2 * (frames - paddingFrames)).subarray(-40_000);
    expect(peakError(tail, whole.samples.subarray(-40_000))).toBeLessThan(1e-4);
  });

  test('beyond the end there is nothing, and indexing does not move the position', async () => {
    const path = fixture();
    const { samples, frames } = await decodeFile(path);
    const decoder = await open(path);
    for (const frame of [frames, frames + 1e6, Infinity]) {
      decoder.seek(frame);
      expect(decoder.read()).toBeUndefined();
    }
    decoder.seek(0);
    const first = decoder.read().slice();
    while (decoder.indexSome());
    expect(firstDifference(concat([first, readSamples(decoder)]), samples)).toBe(-1);
    expect(decoder.info.totalFrames).toBe(frames);
  });
});

test('a damaged FLAC frame is silence, not noise', async () => {
  const signal = noise(50_000);
  const path = rewrite(build('a.flac', signal, '-sample_fmt s16'), (bytes) =>
    bytes.fill(0x55, 90_000, 90_004),
  );
  const { samples } = await decodeFile(path);
  expect(new Set(samples.filter((sample, index) => sample !== signal[index]))).toEqual(new Set([0]));
});

test.each(['a.flac', 'a.mp3', 'a.m4a'])('a broken cover in %s does not stop the audio', async (name) => {
  const plain = build(name, sweep(20_000));
  const [cover, covered] = [`${plain}.png`, `${plain}.${name}`];
  ffmpeg([...words('-f lavfi -i color=red:s=16x16 -frames:v 1'), cover]);
  ffmpeg(['-i', plain, '-i', cover, ...words('-map 0 -map 1 -c copy -disposition:v attached_pic'), covered]);
  rewrite(covered, (bytes) => bytes.fill(0xff, bytes.indexOf('PNG') - 5, bytes.indexOf('PNG') + 40));
  const { samples } = await decodeFile(covered);
  expect(firstDifference(samples.subarray(0, 36_000), (await decodeFile(plain)).samples)).toBe(36_000);
});

describe('chapters', () => {
  const expected = [
    { title: 'Één', startSeconds: 0, endSeconds: 1.25 },
    { title: '第二', startSeconds: 1.25, endSeconds: 3 },
  ];

  test.each([
    ['a.mp3', '-id3v2_version 3'],
    ['a.mp3', '-id3v2_version 4'],
    ['a.m4b', '-movflags disable_chpl'],
    ['a.mka', '-c:a flac'],
  ])('in %s %s', async (name, args) => {
    const list = join(tempDir(), 'chapters.txt');
    const entries = expected.map(
      ({ title, startSeconds, endSeconds }) =>
        `[CHAPTER]\nTIMEBASE=1/1000\nSTART=${startSeconds * 1000}\nEND=${endSeconds * 1000}\ntitle=${title}\n`,
    );
    writeFileSync(list, `;FFMETADATA1\n${entries.join('')}`);
    const path = encode(join(tempDir(), name), sweep(3 * 44100), { args: ['-i', list, ...words(args)] });
    expect((await decodeFile(path)).info.chapters).toEqual(expected);
    if (name !== 'a.m4b') return;

    // With the reference to the text track spoilt, Nero's list is what remains.
    encode(path, sweep(3 * 44100), { args: ['-i', list] });
    rewrite(path, (bytes) => bytes.fill('free', bytes.lastIndexOf('tref'), bytes.lastIndexOf('tref') + 4));
    expect((await decodeFile(path)).info.chapters).toEqual(expected);
  });

  test.each(['a.flac', 'a.ogg', 'a.opus'])('in the comments of %s', async (name) => {
    const tags = {
      CHAPTER002: '00:00:01.250',
      chapter002name: '第二',
      CHAPTER001: '00:00:00.000',
      CHAPTER001NAME: 'Één',
      CHAPTER003: '01:00:00.000',
    };
    const path = encode(join(tempDir(), name), sweep(3 * 48000), { rateHz: 48000, tags });
    expect((await decodeFile(path)).info.chapters).toEqual(expected);
  });
});

import { truncateSync } from 'node:fs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Demuxer } from '../../../../main/decoders/ffmpeg/demuxer.ts';
import { PacketCodec } from '../../../../main/decoders/ffmpeg/packet-codec.ts';
import { measureFor } from '../../../../main/decoders/ffmpeg/packet-measures.ts';
import { ByteFile } from '../../../../main/files/byte-file.ts';
import { FileError } from '../../../../shared/problem.ts';
import {
  concat,
  ffmpeg,
  firstDifference,
  noise,
  peakError,
  referenceDecode,
} from '../../../support/audio.ts';
import { corpus, hasCorpus } from '../../../support/corpus.ts';
import {
  decodeFile,
  open,
  readSamples,
  rewrite,
  rmsError,
  sweep,
  worstSeekError,
} from '../../../support/decoding.ts';
import { build, buildAny, fileWith, STEADY_AAC } from '../../../support/fixtures.ts';

const signal = sweep(8 * 44100 + 77);
const FILM = '-f lavfi -i testsrc=s=64x48:r=25:d=8';

function spyOn(target, name) {
  const spy = vi.spyOn(target, name);
  onTestFinished(() => spy.mockRestore());
  return spy;
}

test.each([
  ['a.wma', '-c:a libmp3lame', 'mp3'],
  ['a.rm', '', 'ac3'],
  ['a.rmvb', `${FILM} -f rm`, 'ac3'],
  ['aac.rm', '', 'aac'],
  ['atrac3.rm', '', 'atrac3'],
  ['a.oma', '', 'atrac3'],
  ['a.mka', '-c:a libvorbis', 'vorbis'],
  ['a.mka', STEADY_AAC, 'aac'],
  ['a.mka', '-c:a ac3', 'ac3'],
  ['a.mka', `${FILM} -c:v mpeg4 -c:a mp2`, 'mp2'],
  ['a.m4a', `${STEADY_AAC} -movflags frag_keyframe+empty_moov -frag_duration 700000`, 'aac'],
  ['a.mp4', `${FILM} -c:v mpeg4 -c:a libmp3lame`, 'mp3'],
  ['a.mp2', `${FILM} -map 0 -map 1 -f mpeg`, 'mp2'],
  ['a.mp3', `${FILM} -map 0 -map 1 -f vob -c:a ac3`, 'ac3'],
  ['a.wav', `${FILM} -map 0 -map 1 -f avi -c:a libmp3lame`, 'mp3'],
])('%s %s matches ffmpeg, has its true length and seeks exactly', async (name, args, codec) => {
  const path = buildAny(name, signal, args);
  const { info, samples, frames } = await decodeFile(path);
  const dither = codec === 'ac3' ? ['-cons_noisegen', '1'] : [];
  const reference = referenceDecode(path, [], dither);
  expect(info).toMatchObject({ codec, totalFrames: frames });
  expect(peakError(reference, new Float32Array(reference.length))).toBeGreaterThan(0.01);
  // ffmpeg 5.1 keeps the padding that an MP4's edit list takes off.
  expect(reference.length / 2 - frames).toBeLessThanOrEqual(name === 'a.mp4' ? 1152 : 0);
  // It decodes layer 2 to 16 bits.
  expect(peakError(reference, samples)).toBeLessThan(1e-4);
  expect(await worstSeekError(path, samples)).toBeLessThanOrEqual(codec === 'mp2' ? 2 ** -15 : 0);
});

test.each([
  ['a.wma', '-c:a wmav2', 44100],
  ['a.wma', '-c:a wmav2', 32000],
  ['a.asf', '-c:a wmav1', 32000],
  ['a.asf', '-c:a wmav2', 16000],
  ['a.wmv', `${FILM} -c:a wmav2`, 48000],
])('%s %s at %i Hz starts at its first sample, and seeks to the sample', async (name, args, rateHz) => {
  const source = sweep(8 * rateHz + 77, rateHz);
  const path = build(name, source, `${args} -b:a 192k`, rateHz);
  const { info, samples, frames } = await decodeFile(path);
  expect(info.totalFrames).toBe(frames);
  expect(frames - source.length / 2).toBeLessThan(2048);
  // One frame out of step would give 0.015 or more.
  expect(rmsError(samples, source)).toBeLessThan(0.009);
  // Below 44.1 kHz the codec adds faint noise.
  expect(await worstSeekError(path, samples)).toBeLessThanOrEqual(rateHz < 44100 ? 0.005 : 0);
});

test("WMA from another encoder ends at the header's length", async () => {
  const path = rewrite(build('a.wma', sweep(44100), '-b:a 192k'), (bytes) => {
    // A block size in the setup data, which FFmpeg's encoder leaves out.
    bytes[bytes.indexOf(Buffer.from('0a0000000000010000000000', 'hex')) + 3] = 0x88;
    const properties = bytes.indexOf(Buffer.from('a1dcab8c47a9cf11', 'hex'));
    const preRollMs = bytes.readBigUInt64LE(properties + 80);
    bytes.writeBigUInt64LE((preRollMs + 950n) * 10_000n, properties + 64);
    return bytes;
  });
  const { info, frames } = await decodeFile(path);
  expect([info.totalFrames, frames]).toEqual([0.95 * 44100, 0.95 * 44100]);
});

test('ATRAC3 is the same in RealMedia as in OpenMG', async () => {
  const [real, openMg] = [buildAny('atrac3.rm', signal), buildAny('a.oma', signal)];
  expect(firstDifference((await decodeFile(real)).samples, (await decodeFile(openMg)).samples)).toBe(-1);
});

test.each(['flac', 'alac', 'wavpack', 'tta', 'pcm_s16le'])('%s in Matroska is bit for bit', async (codec) => {
  // FFmpeg takes the length of True Audio's last frame from the duration, which ffmpeg rounds to a millisecond.
  const source = noise(7 * 44100 + (codec === 'tta' ? 441 : 13));
  const path = build('a.mka', source, `-c:a ${codec}`);
  const { info, samples } = await decodeFile(path);
  expect(info.totalFrames).toBe(source.length / 2);
  expect(firstDifference(samples, source)).toBe(-1);
  expect(await worstSeekError(path, source)).toBe(0);
});

test("Matroska's codec delay and discard padding are trimmed once", async () => {
  const source = sweep(9 * 48000 + 77, 48000);
  const parts = [];
  for (const part of [source.subarray(0, 2 * 30_011), source.subarray(2 * 30_011)]) {
    const path = build('a.mka', part, '-c:a libopus -b:a 192k', 48000);
    const { info, samples, frames } = await decodeFile(path);
    expect([info.totalFrames, frames]).toEqual([part.length / 2, part.length / 2]);
    expect(await worstSeekError(path, samples)).toBeLessThan(1e-5);
    parts.push(samples);
  }
  // One frame out of step would give 0.015 or more.
  expect(rmsError(concat(parts), source)).toBeLessThan(0.009);
});

test('a seek in silence, where all packets are alike, finds the right one', async () => {
  const source = concat([new Float32Array(2 * 6 * 44100), noise(5000)]);
  const decoder = await open(build('a.mka', source, '-c:a pcm_s16le'));
  decoder.seek(5 * 44100);
  expect(firstDifference(readSamples(decoder), source.subarray(2 * 5 * 44100))).toBe(-1);
});

describe('in a long file', () => {
  const frame = 500 * 8000;
  function longFile(name, args) {
    const path = fileWith(name, '');
    ffmpeg([...`-f lavfi -i anoisesrc=r=8000:d=600:a=0.01:seed=1 ${args}`.split(' '), path]);
    return path;
  }

  test.each([
    ['a.wma', '-b:a 24k'],
    ['a.mka', '-c:a flac -frame_size 512'],
    ['a.wv', '-c:a wavpack'],
  ])('%s is indexed without being decoded, and a seek then reads little', async (name, args) => {
    const decoder = await open(longFile(name, args));
    const [sent, read] = [spyOn(PacketCodec.prototype, 'send'), spyOn(Demuxer.prototype, 'readPacket')];
    while (decoder.indexSome(frame));
    expect(sent.mock.calls.length).toBeLessThan(30);
    read.mockClear();
    decoder.seek(frame);
    expect(decoder.read()).toBeDefined();
    expect(read.mock.calls.length).toBeLessThan(200);
  });

  test('indexing for a seek stops there', async () => {
    const decoder = await open(longFile('a.wma', '-b:a 24k'));
    const read = spyOn(Demuxer.prototype, 'readPacket');
    while (decoder.indexSome(frame / 10));
    const packetsForSeek = read.mock.calls.length;
    while (decoder.indexSome());
    expect(read.mock.calls.length).toBeGreaterThan(10 * packetsForSeek);
  });
});

describe.each(['a.flac', 'a.wma'])('while %s plays', (name) => {
  const fixture = () => build(name, noise(20 * 44100));

  test('a failing drive is reported', async () => {
    const path = fixture();
    const decoder = await open(path);
    // FFmpeg's reads cannot be made to fail, but they end just as they would.
    truncateSync(path, 100_000);
    spyOn(ByteFile.prototype, 'readInto').mockImplementation(() => {
      throw new FileError(path, 'The drive reported an error');
    });
    expect(() => readSamples(decoder)).toThrow(`${path}: The drive reported an error`);
  });

  test('losing the rest of the file is reported', async () => {
    const path = fixture();
    const decoder = await open(path);
    truncateSync(path, 100_000);
    expect(() => readSamples(decoder)).toThrow(/was changed or removed/);
  });
});

test.each([
  ['too few', 0x04],
  ['too many', 0x3f],
])('WavPack whose mask names %s speakers plays, with its centre in the middle', async (_, mask) => {
  const centre = mask === 0x04 ? 0 : 2;
  const path = build('a.wv', noise(5000), `-af pan=quad|c${centre}=c0 -sample_fmt s16p`);
  rewrite(path, (bytes) => {
    const at = bytes.indexOf(Buffer.of(0x4d, 3, 4, 0x33));
    expect(at).toBeGreaterThan(0);
    return bytes.fill(mask, at + 3, at + 4);
  });
  const { info, samples } = await decodeFile(path);
  expect(info).toMatchObject({ channels: 4, totalFrames: 5000 });
  const gain = samples[0] / noise(1)[0];
  expect(gain).toBeGreaterThan(0.25);
  expect(
    peakError(
      samples,
      noise(5000).map((_, at, all) => gain * all[at & ~1]),
    ),
  ).toBeLessThan(1e-4);
});

describe.skipIf(!hasCorpus)('real files', () => {
  const withCodec = (codecs) =>
    corpus.filter(({ codec, use }) => use.includes('decode') && codecs.test(codec));

  // Most of these are too short for a seek to rely on the measure.
  test.each(withCodec(/^(wmav[12]|wmapro|wmalossless|cook)$/))(
    '$file is measured as it decodes',
    ({ path }) => {
      const demuxer = Demuxer.open(new ByteFile(path));
      const codec = new PacketCodec(demuxer.copyCodecParameters());
      onTestFinished(() => [codec, demuxer, demuxer.file].forEach((part) => part.close()));
      const measure = measureFor(demuxer.codecName, codec.setup);
      const framesPerUnit = [];
      while (demuxer.readPacket()) {
        let frames = 0;
        codec.send(demuxer.packet);
        for (let block; (block = codec.receive());) frames += block.samples.length / 2;
        framesPerUnit.push(frames / measure(demuxer));
      }
      // The start has the codec's delay, and the end its padding.
      expect(new Set(framesPerUnit.slice(framesPerUnit.length > 4 ? 2 : 1, -1)).size).toBe(1);
    },
  );

  test.each(withCodec(/^ape$/))('a seek onward within a packet of $file reads on', async ({ path }) => {
    const { samples } = await decodeFile(path);
    const decoder = await open(path);
    const sent = spyOn(PacketCodec.prototype, 'send');
    for (const frame of [100, 30_000]) {
      decoder.seek(frame);
      const read = decoder.read();
      expect(firstDifference(read, samples.subarray(2 * frame, 2 * frame + read.length))).toBe(-1);
    }
    expect(sent).not.toHaveBeenCalled();
  });
});

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { ByteFile } from '../../../main/files/byte-file.ts';
import { readTags } from '../../../main/tags/read-tags.ts';
import { concat, encode, noise, referenceDecode } from '../../support/audio.ts';
import { bytesOf } from '../../support/bytes.ts';
import { suiteDir } from '../../support/temp-dir.ts';
import { id3v1, id3v2, latin1, write } from './builders.ts';

const dir = suiteDir();
const at = (name) => join(dir, name);
const SIGNAL = concat([noise(44100), new Float32Array(44100), noise(44100)]);
const BARE = ['-write_xing', '0', '-id3v2_version', '0'];
const mp3 = (...args) => readFileSync(encode(at('made.mp3'), SIGNAL, { args: [...BARE, ...args] }));
const CBR = mp3('-b:a', '128k');
const decodedFrames = (content) => referenceDecode(write(at('reference.mp3'), content), ['-ac', '1']).length;
const CBR_SECONDS = decodedFrames(CBR) / 44100;
const secondsOf = async (...parts) => (await readTags(write(at('a.mp3'), ...parts))).durationSeconds;

describe('the duration of MPEG audio with no Xing header', () => {
  it.each([
    ['a constant bitrate', 44100, () => CBR],
    ['a variable bitrate', 44100, () => mp3('-q:a', '4')],
    ['MPEG 2 in mono', 22050, () => mp3('-ar', '22050', '-ac', '1', '-b:a', '32k')],
    ['MPEG 2.5', 8000, () => mp3('-ar', '8000')],
    ['layer II', 48000, () => readFileSync(encode(at('a.mp2'), SIGNAL, { args: ['-ar', '48000'] }))],
    ['another bitrate in the middle', 44100, () => bytesOf(CBR, mp3('-b:a', '64k'), CBR)],
  ])('is exact for %s', async (_, rateHz, build) => {
    const content = build();
    expect(await secondsOf(content)).toBeCloseTo(decodedFrames(content) / rateHz, 6);
  });

  it('leaves out tags and junk at either end', async () => {
    const front = [id3v2(3, [['TIT2', latin1('x')]]), 'junk'.repeat(5000)];
    expect(await secondsOf(...front, CBR, Buffer.alloc(3000), id3v1({}))).toBeCloseTo(CBR_SECONDS, 6);
  });

  it('is left to the decoder when there is junk in the middle', async () => {
    expect(await secondsOf(CBR, 'junk'.repeat(50), CBR)).toBeUndefined();
  });

  it("is iTunes' own where that fits the stream", async () => {
    const note = (samples) => {
      const numbers = [0, 528, 1000, samples].map((number) => number.toString(16).padStart(8, '0'));
      return id3v2(3, [['COMM', latin1(`engiTunSMPB\0 ${numbers.join(' ')}`)]]);
    };
    expect(await secondsOf(note(110_250), CBR)).toBe(2.5);
    expect(await secondsOf(note(44_100), CBR)).toBeCloseTo(CBR_SECONDS, 6);
  });

  it('takes little reading at a constant bitrate', async () => {
    // At this rate no frame is padded, so copies join into one regular stream.
    const piece = mp3('-ar', '48000', '-b:a', '320k');
    const reads = vi.spyOn(ByteFile.prototype, 'readInto');
    onTestFinished(() => reads.mockRestore());
    expect(await secondsOf(...Array(50).fill(piece))).toBeCloseTo((50 * decodedFrames(piece)) / 48000, 6);
    expect(reads.mock.results.reduce((sum, { value }) => sum + value, 0)).toBeLessThan(piece.length);
  });
});

it.each([
  [['-q:a', '4'], true],
  [['-b:a', '128k'], undefined],
])('tells from the header whether the bit rate of %j varies', async (args, isVariable) => {
  expect((await readTags(encode(at('headed.mp3'), SIGNAL, { args }))).isVariableBitrate).toBe(isVariable);
});

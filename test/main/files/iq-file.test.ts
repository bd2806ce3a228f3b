import { closeSync, openSync, writeFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { inspectIqFile, readIqSamples } from '../../../main/files/iq-file.ts';
import { readIqName } from '../../../shared/formats/iq-name.ts';
import { ffmpeg } from '../../support/audio.ts';
import { isWindows } from '../../support/system.ts';
import { tempDir } from '../../support/temp-dir.ts';

function write(name, values) {
  const path = join(tempDir(), name);
  writeFileSync(path, values);
  return path;
}

it.each([
  ['g001_433.92M_250k.cu8', 433.92e6, 250e3, 'cu8'],
  ['g002_98.5M_1024k.cs16', 98.5e6, 1024e3, 'cs16'],
  ['gqrx_20240131_120000_98500000_1800000_fc.raw', 98.5e6, 1.8e6, 'cf32'],
  ['SDRSharp_20240131_120000Z_98500000Hz_IQ.wav', 98.5e6, undefined, 'cu8'],
  ['SDRSharp_20140131_120000Z_98500kHz_IQ.wav', 98.5e6, undefined, 'cu8'],
  ['2.4Msps 101.7 MHz.iq', 101.7e6, 2.4e6, 'cu8'],
  ['band 101,7MHz 2,048Msps.iq', 101.7e6, 2.048e6, 'cu8'],
  ['2024-01-31 12.00 car 5km.iq', undefined, undefined, 'cu8'],
])('reads the name %s', (name, centreHz, rateHz, encoding) => {
  expect(readIqName(name)).toEqual({ centreHz, rateHz, encoding });
});

it('gives any stretch of the endless loop', async () => {
  const bytes = Uint8Array.from({ length: 15 }, (_, at) => at);
  const file = await inspectIqFile(write('odd.cu8', bytes));
  await fc.assert(
    fc.asyncProperty(fc.nat(1e9), fc.nat(50), async (first, count) => {
      const wanted = Array.from({ length: 2 * count }, (_, at) => (2 * first + at) % 14);
      expect([...(await readIqSamples(file, first, count))]).toEqual(wanted);
    }),
    { seed: 1, numRuns: 40 },
  );
});

it.skipIf(isWindows)('reads beyond 4 GB', async () => {
  const path = write('sparse.cu8', '');
  const descriptor = openSync(path, 'w');
  writeSync(descriptor, Buffer.of(7, 9), 0, 2, 5e9);
  closeSync(descriptor);
  expect([...(await readIqSamples(await inspectIqFile(path), 2.5e9, 1))]).toEqual([7, 9]);
});

it.each([
  ['a.cs8', Int8Array.of(-128, 127, 64, 0)],
  ['a.cs16', Int16Array.of(-32768, 32767, 16384, 0)],
  ['a.cf32', Float32Array.of(-1, 3, 0.505, 0.001)],
])('turns %s into unsigned bytes', async (name, values) => {
  expect([...(await readIqSamples(await inspectIqFile(write(name, values)), 0, 2))]).toEqual([
    0, 255, 192, 128,
  ]);
});

it.each(['pcm_u8', 'pcm_s16le', 'pcm_f32le'])(
  'takes the rate and the samples of a WAV file in %s',
  async (codec) => {
    const raw = write('raw', Uint8Array.of(100, 110, 140, 150));
    ffmpeg(['-f', 'u8', '-ar', '2048000', '-ac', '2', '-i', raw, '-c:a', codec, `${raw}.wav`]);
    const file = await inspectIqFile(`${raw}.wav`);
    expect(file).toMatchObject({ rateHz: 2_048_000, sampleCount: 2 });
    expect([...(await readIqSamples(file, 0, 2))]).toEqual([100, 110, 140, 150]);
  },
);

it('names what is wrong', async () => {
  await expect(inspectIqFile(write('a.cu8', 'x'))).rejects.toThrow('a.cu8: The recording is empty');
  await expect(inspectIqFile(write('a.wav', 'RIFF0000WAVEfmt '))).rejects.toThrow('Not an IQ recording');
  await expect(inspectIqFile(tempDir())).rejects.toThrow('Not a file');
});

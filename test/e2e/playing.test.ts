import { copyFileSync, mkdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import {
  concat,
  encode,
  firstDifference,
  noise,
  peakError,
  referenceDecode,
  sine,
} from '../support/audio.ts';
import { corpus, hasCorpus } from '../support/corpus.ts';
import { RATE_HZ, cutAlbum, soundStage } from './support/session.ts';
import { RECORDING, hasSoundServer } from './support/sound-server.ts';

const queueOf = async ({ call }) =>
  (await call('queue.page', { offset: 0, limit: 100 })).rows.map(({ path }) => path);

describe.skipIf(!hasSoundServer)('in the real window', RECORDING, () => {
  it('a folder is added, an album reached by keyboard, and three FLAC files come out bit for bit', async () => {
    const { dir, sound, launch } = await soundStage();
    const music = join(dir, 'Music');
    const { signal, tracks } = cutAlbum(join(music, 'Tidal Rooms/Seamless'), 6);
    encode(join(music, 'Amber Coast/Dust/1.flac'), noise(1000, 2));
    encode(join(music, 'Tidal Rooms/Early Days/1.flac'), noise(1000, 3));
    const session = await launch();
    const { page } = session;
    const row = (name) => page.getByRole('option', { name }).first().waitFor();

    await session.answerFolderPicker([music]);
    await page.getByRole('button', { name: /Choose a folder/ }).press('Enter');
    await row(/Tidal Rooms/);
    await expect
      .poll(async () => (await session.call('app.snapshot')).library)
      .toMatchObject({ trackCount: 5, folders: [music] });
    await page.keyboard.press('t');
    await page.keyboard.press('ArrowRight');
    await row(/Seamless/);
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await row(/1 First/);

    const recording = await sound.record();
    await page.keyboard.press('Enter');
    await page.getByRole('heading', { name: 'Second' }).waitFor();
    expect(firstDifference(await recording.soundUntilSilence(), signal)).toBe(-1);
    expect(await queueOf(session)).toEqual(tracks);
  });

  it('a queue of mixed rates keeps its pitch and its length', async () => {
    const { dir, sound, launch } = await soundStage();
    const exact = noise(RATE_HZ / 2);
    const lossless = { args: ['-sample_fmt', 's16'] };
    encode(join(dir, 'mixed/1.flac'), exact, lossless);
    encode(join(dir, 'mixed/2.wav'), sine(96000, 1000, 96000), { rateHz: 96000 });
    encode(join(dir, 'mixed/3.m4a'), sine(22050, 1000, 22050), { rateHz: 22050, args: ['-c:a', 'alac'] });
    encode(join(dir, 'mixed/4.flac'), exact, lossless);
    const session = await launch();
    const recording = await sound.record();
    await session.call('files.open', { items: [join(dir, 'mixed')] });

    const heard = await recording.soundUntilSilence();
    const tone = sine(RATE_HZ, 1000, RATE_HZ);
    expect(firstDifference(heard.subarray(exact.length + 2 * tone.length), exact)).toBe(-1);
    for (const start of [exact.length, exact.length + tone.length]) {
      expect(peakError(heard.subarray(start + 2000), tone.subarray(2000, -2000))).toBeLessThan(1e-3);
    }
  });

  it('a restart brings back the queue, the track and the position', async () => {
    const { dir, sound, launch } = await soundStage();
    const { parts, tracks } = cutAlbum(join(dir, 'album'), 12);
    const before = await launch([tracks[1]]);
    await expect.poll(async () => (await before.player()).positionSeconds).toBeGreaterThan(1.5);
    await before.close();

    const after = await launch();
    const { status, current, positionSeconds } = await after.player();
    expect({ status, path: current.path, queue: await queueOf(after) }).toEqual({
      status: 'paused',
      path: tracks[1],
      queue: tracks,
    });
    expect(positionSeconds).toBeGreaterThan(1.5);
    await after.page.getByRole('region', { name: 'Player' }).getByText('Second').waitFor();

    const recording = await sound.record();
    await after.page.keyboard.press('Space');
    const rest = concat([parts[1].subarray(2 * Math.round(positionSeconds * RATE_HZ)), parts[2]]);
    expect(firstDifference(await recording.soundUntilSilence(), rest)).toBe(-1);
  });

  it.skipIf(!hasCorpus)('real files of the common codecs sound as ffmpeg decodes them', async () => {
    const { dir, sound, launch } = await soundStage();
    const session = await launch();
    await session.page.getByRole('button', { name: /Just browse/ }).click();
    await session.call('settings.update', { replayGain: 'off' });
    mkdirSync(join(dir, 'real'));
    for (const codec of ['flac', 'mp3', 'aac', 'alac', 'vorbis', 'opus', 'pcm_s16le']) {
      const isShortAndWhole = (entry) =>
        entry.use.includes('decode') &&
        entry.channels <= 2 &&
        !entry.decodeWarnings &&
        entry.frames >= entry.sampleRate;
      const [entry] = corpus
        .filter((each) => each.codec === codec && isShortAndWhole(each))
        .sort((a, b) => a.frames / a.sampleRate - b.frames / b.sampleRate);
      const path = join(dir, 'real', basename(entry.path));
      copyFileSync(entry.path, path);
      const recording = await sound.record();
      await session.call('queue.clear');
      await session.call('queue.add', { items: [path], place: 'last' });
      await session.page
        .getByRole('region', { name: 'Player' })
        .getByRole('button', { name: 'Play', exact: true })
        .click();

      const heard = await recording.soundUntilSilence(0.5);
      await recording.stop();
      const expected = referenceDecode(path, [
        '-af',
        entry.channels === 1 ? 'pan=stereo|c0=c0|c1=c0' : 'anull',
        '-ar',
        String(RATE_HZ),
      ]);
      const energyDb = (samples) =>
        10 * Math.log10(samples.reduce((sum, sample) => sum + sample * sample, 0));
      expect(Math.abs(energyDb(heard) - energyDb(expected)), entry.file).toBeLessThan(0.2);
    }
    expect((await session.call('app.snapshot')).problems).toEqual([]);
  });
});

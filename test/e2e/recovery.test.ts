import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { concat, firstDifference } from '../support/audio.ts';
import { RATE_HZ, cutAlbum, soundStage } from './support/session.ts';
import { RECORDING, hasSoundServer } from './support/sound-server.ts';

const positionOf = (session) => async () => (await session.player()).positionSeconds;

describe.skipIf(!hasSoundServer)('the music goes on', RECORDING, () => {
  it('without losing a sample when the decoder process is killed', async () => {
    const { dir, sound, launch } = await soundStage();
    const { signal, tracks } = cutAlbum(join(dir, 'album'), 9);
    const session = await launch();
    const recording = await sound.record();
    await session.call('files.open', { items: [tracks[0]] });
    await expect.poll(positionOf(session)).toBeGreaterThan(0.5);

    const killedPid = await session.decoderPid();
    process.kill(killedPid, 'SIGKILL');
    expect(firstDifference(await recording.soundUntilSilence(), signal)).toBe(-1);
    expect([undefined, killedPid]).not.toContain(await session.decoderPid());
    expect((await session.call('app.snapshot')).problems).toEqual([]);
  });

  it('from where it stopped when the decoder process hangs', async () => {
    const { dir, sound, launch } = await soundStage();
    const { signal, tracks } = cutAlbum(join(dir, 'album'), 9);
    const session = await launch();
    const recording = await sound.record();
    await session.call('files.open', { items: [tracks[0]] });
    await expect.poll(positionOf(session)).toBeGreaterThan(0.5);

    const hungPid = await session.decoderPid();
    process.kill(hungPid, 'SIGSTOP');
    await expect.poll(async () => (await session.player()).status, { timeout: 40_000 }).toBe('stopped');
    expect(firstDifference((await recording.soundUntilSilence()).filter(Boolean), signal)).toBe(-1);
    expect(() => process.kill(hungPid, 0)).toThrow('ESRCH');
  });

  it('past an unplayable file, which is named', async () => {
    const { dir, sound, launch } = await soundStage();
    const { parts, tracks } = cutAlbum(join(dir, 'album'), 3);
    writeFileSync(tracks[1], 'Not music any more');
    const session = await launch();
    const recording = await sound.record();
    await session.call('files.open', { items: [tracks[0]] });
    await session.page.getByText('2 Second.flac').first().waitFor();
    expect(firstDifference(await recording.soundUntilSilence(), concat([parts[0], parts[2]]))).toBe(-1);
    expect((await session.call('app.snapshot')).problems).toMatchObject([{ path: tracks[1] }]);
  });

  it('while the window is out of sight and its thread is busy for longer than the buffer lasts', async () => {
    const { dir, sound, launch } = await soundStage();
    const { signal, tracks } = cutAlbum(join(dir, 'album'), 9);
    const session = await launch();
    const recording = await sound.record();
    await session.call('files.open', { items: [tracks[0]] });
    // The test display has no window manager to minimise it, so it is hidden too.
    await session.app.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows().forEach((window) => (window.minimize(), window.hide())),
    );
    await session.page.evaluate(() => {
      for (const end = Date.now() + 7000; Date.now() < end;);
    });
    expect(firstDifference(await recording.soundUntilSilence(), signal)).toBe(-1);
  });

  it('after the window is reloaded', async () => {
    const { dir, sound, launch } = await soundStage();
    const { signal, tracks } = cutAlbum(join(dir, 'album'), 6);
    const session = await launch();
    const recording = await sound.record();
    await session.call('files.open', { items: [tracks[0]] });
    await expect.poll(positionOf(session)).toBeGreaterThan(0.5);
    await session.page.reload();
    await expect.poll(async () => (await session.player()).status).toBe('stopped');

    const heard = (await recording.soundUntilSilence()).filter(Boolean);
    const lastThreeSeconds = -6 * RATE_HZ;
    expect(firstDifference(heard.subarray(lastThreeSeconds), signal.subarray(lastThreeSeconds))).toBe(-1);
    expect(Math.abs(heard.length - signal.length) / 2 / RATE_HZ).toBeLessThan(0.5);
  });
});

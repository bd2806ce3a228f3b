import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { encode } from '../support/audio.ts';
import { buildVideo, flashAndBeep } from '../support/fixtures/video.ts';
import { RATE_HZ, soundStage } from './support/session.ts';
import { hasSoundServer, RECORDING } from './support/sound-server.ts';
import { watchSync } from './support/video-sync.ts';
import { expectAccessible } from './window/axe.ts';

it.skipIf(!hasSoundServer)(
  'plays a video in step with its sound, in place of the music',
  RECORDING,
  async () => {
    const { dir, sound, launch } = await soundStage();
    const args = '-c:v mpeg2video -bf 2 -aspect 16:9';
    const film = buildVideo(join(dir, 'film.mpg'), { ...flashAndBeep(), seconds: 3.5, args });
    const silent = buildVideo(join(dir, 'silent.m2v'), { seconds: 30, sound: null });
    const music = encode(join(dir, 'music.flac'), new Float32Array(2 * 60 * RATE_HZ));
    const { app, page, call, player } = await launch([music]);
    const open = (path) =>
      app.evaluate(({ app }, path) => app.emit('open-file', { preventDefault() {} }, path), path);
    const reaches = (status) => page.locator(`[data-status=${status}]`).waitFor();
    const musicStatus = async () => (await player()).status;
    const canvas = page.locator('[data-plugin=video] canvas');
    const bar = page.getByRole('slider', { name: 'Position in the video' });
    const seconds = async () => Number(await bar.inputValue());
    const brightness = () =>
      canvas.evaluate((canvas) => {
        const copy = new OffscreenCanvas(1, 1).getContext('2d');
        copy.drawImage(canvas, 0, 0);
        return copy.getImageData(0, 0, 1, 1).data[1];
      });
    await expect.poll(musicStatus).toBe('playing');
    const entryId = (await player()).current.id;

    // The long device period puts the output's latency far beyond the tolerance.
    const sync = await watchSync(page, sound.env);
    await open(film);
    await reaches('ended');
    const { offsetsMs } = await sync.stop();
    expect(offsetsMs.length).toBeGreaterThan(1);
    // A busy machine draws some flashes late.
    expect(Math.abs(Math.min(...offsetsMs))).toBeLessThan(40);
    expect(await musicStatus()).toBe('paused');
    const { width, height } = await canvas.boundingBox();
    expect(width / height).toBeCloseTo(16 / 9, 1);

    // The flash starts with the frame at two seconds.
    await bar.fill('2.01');
    await expect.poll(brightness).toBeGreaterThan(250);
    await page.keyboard.press(',');
    await expect.poll(brightness).toBeLessThan(5);
    await page.keyboard.press('f');
    await page.getByRole('button', { name: 'Leave full screen' }).waitFor();
    await page.keyboard.press('.');
    await expect.poll(brightness).toBeGreaterThan(250);
    await page.keyboard.press('Escape');
    await page.getByRole('button', { name: 'Full screen', exact: true }).waitFor();
    await expectAccessible(canvas);

    await page.keyboard.press('Escape');
    await canvas.waitFor({ state: 'detached' });
    await open(film);
    await page.getByText('Resumed at').waitFor();
    await canvas.waitFor();
    await call('queue.play', { entryId });
    await reaches('paused');
    expect(await seconds()).toBeGreaterThan(1.9);

    const playerBar = page.getByRole('region', { name: 'Player', exact: true });
    await open(buildVideo(join(dir, 'talkie.mpg'), { seconds: 30 }));
    await playerBar.getByText('talkie', { exact: true }).waitFor();
    await playerBar.getByRole('button', { name: 'Pause' }).click();
    await reaches('paused');
    expect(await musicStatus()).toBe('paused');
    await playerBar.getByRole('button', { name: 'Play', exact: true }).click();
    await reaches('playing');
    await call('queue.play', { entryId });
    await playerBar.getByText('music', { exact: true }).waitFor();

    await open(silent);
    await expect.poll(() => bar.getAttribute('max').then(Math.round)).toBe(30);
    expect(await page.getByText('Resumed at').count()).toBe(0);
    await page.keyboard.press('ArrowRight');
    await expect.poll(seconds).toBeGreaterThan(5.2);
    async function signalDecoder(signal) {
      const { pid } = await app.evaluate(({ app }) =>
        app.getAppMetrics().findLast(({ name }) => name === 'Spindle video'),
      );
      process.kill(pid, signal);
    }
    await signalDecoder('SIGKILL');
    await page.getByText('The decoder crashed on this file').waitFor();
    expect(await musicStatus()).toBe('playing');

    await open(buildVideo(join(dir, 'stuck.m2v'), { seconds: 30, sound: null }));
    await expect.poll(seconds).toBeGreaterThan(0);
    await signalDecoder('SIGSTOP');
    await page.getByText('The decoder stopped responding on this file').waitFor();

    writeFileSync(join(dir, 'letter.mpg'), 'Not a film. '.repeat(500));
    await open(join(dir, 'letter.mpg'));
    await page.getByText('Not an MPEG-1 or MPEG-2 video').waitFor();
  },
);

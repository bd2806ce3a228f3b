import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { encode, interleaved } from '../support/audio.ts';
import { spindle } from '../support/cli.ts';
import { RATE_HZ, soundStage } from './support/session.ts';
import { hasSoundServer } from './support/sound-server.ts';

const SECONDS = 100;

/** A slow ramp, so that any sample of a recording tells its place in the track. */
function writeRamp(dir) {
  const ramp = interleaved(SECONDS * RATE_HZ, (frame) => frame / RATE_HZ / SECONDS);
  return encode(join(dir, 'music/ramp.wav'), ramp, { args: ['-c:a', 'pcm_f32le'] });
}

const secondsHeard = (recording) => (recording.samples().findLast(Boolean) ?? 0) * SECONDS;

function controlsOf(session) {
  const position = async () => (await session.player()).positionSeconds;
  return {
    position,
    expectStatus: (status) => expect.poll(async () => (await session.player()).status).toBe(status),
    expectHeardOn: async (recording) =>
      expect.poll(() => secondsHeard(recording)).toBeGreaterThan((await position()) + 0.3),
  };
}

describe.skipIf(!hasSoundServer)('the output', () => {
  it('follows the chosen device and rate, and pauses when its device goes', async () => {
    const { dir, sound, launch } = await soundStage({ hasLongPeriod: false });
    let unplug = await sound.plugIn('Phones');
    const session = await launch();
    const { call, page } = session;
    const { position, expectStatus, expectHeardOn } = controlsOf(session);
    const [card, phones] = [await sound.record(), await sound.record('Phones')];
    await call('files.open', { items: [writeRamp(dir)], startSeconds: 10 });
    await expectHeardOn(card);

    await call('settings.update', { outputDevice: 'Phones' });
    await expectHeardOn(phones);
    // Past any fade in.
    const later = phones.samples().findIndex(Boolean) + RATE_HZ;
    await expect.poll(() => phones.samples().length).toBeGreaterThan(later);
    const takenUpAtSeconds = phones.samples()[later] * SECONDS - 0.5;
    expect(Math.abs(takenUpAtSeconds - secondsHeard(card))).toBeLessThan(0.5);

    await phones.stop();
    await unplug();
    await page.getByText('Paused: Phones was disconnected').waitFor();
    await expectStatus('paused');
    expect((await position()) - secondsHeard(phones)).toBeLessThan(1);

    await call('player.toggle');
    await expectHeardOn(card);
    unplug = await sound.plugIn('Phones');
    const returned = await sound.record('Phones');
    await expectHeardOn(returned);

    await call('settings.update', { outputRateHz: 96_000 });
    await expect.poll(() => contextRates(page)).toContain(96_000);
    await expectHeardOn(returned);
    expect(Math.abs((await position()) - secondsHeard(returned))).toBeLessThan(1);

    await sound.pactl('set-default-sink', 'Phones');
    await call('settings.update', { outputDevice: '', outputRateHz: 0 });
    const unplugSpare = await sound.plugIn('Spare');
    await expectHeardOn(returned);
    await unplugSpare();
    await expectHeardOn(returned);
    await returned.stop();
    await unplug();
    await expectStatus('paused');

    await card.stop();
    await sound.pactl('unload-module', 'module-null-sink');
    await expect.poll(() => page.evaluate(() => navigator.mediaDevices.enumerateDevices())).toEqual([]);
    await sleep(500);
    const keptSeconds = await position();
    await call('player.toggle');
    await page.getByText('There is no sound device to play on').waitFor();
    await expectStatus('paused');
    expect((await position()) - keptSeconds).toBeLessThan(0.5);

    await sound.plugIn('Speakers');
    const speakers = await sound.record('Speakers');
    await call('player.toggle');
    await expectHeardOn(speakers);
  });

  it('is remembered, lets go of the device at rest, and survives system sleep', async () => {
    const { dir, dataDir, sound, launch } = await soundStage({ hasLongPeriod: false });
    await sound.plugIn('Phones');
    const first = await launch();
    await first.call('settings.update', { outputDevice: 'Phones' });
    await first.close();

    const session = await launch();
    const { app, call, page } = session;
    const { position, expectStatus, expectHeardOn } = controlsOf(session);
    const phones = await sound.record('Phones');
    await call('files.open', { items: [writeRamp(dir)] });
    await expectHeardOn(phones);
    expect(
      await page.evaluate(async () => (await navigator.permissions.query({ name: 'microphone' })).state),
    ).toBe('denied');

    const emit = (name) => app.evaluate(({ powerMonitor }, name) => powerMonitor.emit(name), name);
    await emit('suspend');
    await expectStatus('paused');
    const savedSeconds = () => JSON.parse(readFileSync(join(dataDir, 'position.json'))).current.seconds;
    await expect.poll(async () => Math.abs(savedSeconds() - (await position()))).toBeLessThan(0.3);
    await emit('resume');

    const isResting = async () => (await call('app.snapshot')).output.isResting;
    await expect.poll(isResting).toBe(true);
    await page.mouse.move(300, 300);
    await expect.poll(isResting).toBe(false);

    await app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].hide());
    await expect.poll(sound.sinksInUse, { timeout: 25_000, interval: 500 }).toEqual([]);
    await spindle(['ctl', 'play', '--data-dir', dataDir]);
    await expectHeardOn(phones);
    expect((await call('app.snapshot')).problems).toEqual([]);
  });
});

/** The rates of the page's open audio contexts. */
async function contextRates(page) {
  const browser = await page.context().newCDPSession(page);
  const rates = [];
  browser.on('WebAudio.contextCreated', ({ context }) => rates.push(context.sampleRate));
  await browser.send('WebAudio.enable');
  await browser.detach();
  return rates;
}

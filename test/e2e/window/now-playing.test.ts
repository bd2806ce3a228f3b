import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { concat, encode, sine } from '../../support/audio.ts';
import { sheetText } from '../../support/cuesheets.ts';
import { expectAccessible } from './axe.ts';
import { useWindow, writeTrack } from './window.ts';

const RATE_HZ = 8000;
const tone = (seconds, left, right = left) =>
  sine(seconds * RATE_HZ, 200, RATE_HZ, 1).map((sample, at) => sample * (at % 2 ? right : left));
const VERSES = Array.from({ length: 36 }, (_, at) => {
  const stamp = new Date(3000 * (at + 1)).toISOString().slice(14, 22);
  return `[${stamp}]Line ${at + 1}\n`;
}).join('');

const ui = useWindow((musicDir) => {
  // -12 and -24 dB for a minute, then silence, then too loud.
  const samples = concat([tone(60, 0.2512, 0.0631), tone(30, 0), tone(30, 1.2)]);
  for (const name of ['Steps/steps', 'Image/image']) {
    encode(join(musicDir, `${name}.flac`), samples, { rateHz: RATE_HZ, args: ['-sample_fmt', 's16'] });
    writeFileSync(join(musicDir, `${name}.lrc`), VERSES);
  }
  const songs = [
    ['First', 0],
    ['Second', 60 * 75],
  ];
  writeFileSync(join(musicDir, 'Image/image.cue'), sheetText('image.flac', songs));
  writeTrack(join(musicDir, 'Tags/1.flac'), { title: 'Plain', LYRICS: 'Slack water\nמים שקטים!' });
  writeTrack(join(musicDir, 'Tags/2.flac'), {
    title: 'Timed',
    LYRICS: '[00:00.00]Moon <01:50.00>pull\n[01:55.00]',
  });
  writeTrack(join(musicDir, 'Tags/3.flac'), { title: 'Wordless' });
});

const waveform = () => ui.page.getByRole('slider', { name: 'Waveform seek bar' });
const lyrics = () => ui.page.getByRole('region', { name: 'Lyrics' });
const litLine = () => lyrics().locator('[aria-current=true]');
const expectNear = (seconds) => ui.expectPlayer({ positionSeconds: expect.closeTo(seconds, -0.3) });

async function play(path) {
  await ui.call('files.open', { items: [join(ui.musicDir, path)] });
  await ui.button('Now Playing').click();
  await waveform().waitFor();
}

async function pauseAt(seconds) {
  await ui.button('Pause').click();
  await ui.expectPlayer({ status: 'paused' });
  await ui.call('player.seek', { seconds });
}

/** The heights of the bars at these shares of the width, in tenths of the full height. */
const barsAt = (...shares) =>
  ui.page.locator('.shape').evaluate((shape, shares) => {
    const stems = [...shape.style.clipPath.matchAll(/v (\d+)/g)].map(
      ([, stem]) => stem / (shape.clientHeight - 3),
    );
    return shares.map((share) => Math.round(10 * stems[Math.floor(share * stems.length)]));
  }, shares);

/** Where each channel's bar ends, on the scale from -48 dB. */
const meterDb = () =>
  ui.page.locator('.meter canvas').evaluate((canvas) => {
    const { width, height } = canvas;
    const copy = new OffscreenCanvas(width, height).getContext('2d');
    copy.drawImage(canvas, 0, 0);
    return [0, height - 1].map((row) => {
      const opacities = copy.getImageData(0, row, width, 1).data.filter((_, at) => at % 4 === 3);
      return Math.round((48 * ([...opacities, 0].indexOf(0) - width)) / width);
    });
  });

it('meters each channel whatever the volume, lights at full scale, and rests when paused', async () => {
  await play('Steps/steps.flac');
  await expect.poll(meterDb).toEqual([-12, -24]);
  await ui.call('settings.update', { volumeDb: -20 });
  await ui.call('player.seek', { seconds: 61 });
  await expect.poll(meterDb).toEqual([-48, -48]);
  await ui.call('player.seek', { seconds: 1 });
  await expect.poll(meterDb).toEqual([-12, -24]);
  await ui.page.getByRole('img', { name: 'Peak meter', exact: true }).waitFor();
  await ui.call('player.seek', { seconds: 91 });
  await ui.page.getByRole('img', { name: 'reached full scale' }).waitFor();
  await pauseAt(0);
  await expect.poll(meterDb).toEqual([-48, -48]);
});

it('draws the waveform, and seeks by click, drag and key', async () => {
  await play('Steps/steps.flac');
  await pauseAt(0);
  await expect.poll(() => barsAt(0.25, 0.6, 0.9)).toEqual([2, 0, 10]);
  await ui.page.evaluate(() => window.spindle.listen('waveform', () => (window.wasAskedAgain = true)));
  const { x, y, width, height } = await ui.page.locator('.shape').boundingBox();
  const at = (seconds) => [x + (width * seconds) / 120, y + height / 4];
  await ui.page.mouse.move(...at(30.5));
  await ui.page.locator('.hover').getByText('0:30').waitFor();
  await ui.page.mouse.click(...at(30.5));
  await expectNear(30.5);
  await ui.page.mouse.down();
  await ui.page.mouse.move(...at(90.5), { steps: 3 });
  await ui.page.mouse.up();
  await expectNear(90.5);
  await expect.poll(() => waveform().getAttribute('aria-valuetext')).toBe('1:30 of 2:00');
  await waveform().press('ArrowLeft');
  await expectNear(85);
  await ui.press('ControlOrMeta+Shift+A');
  await ui.page.getByRole('main').locator('.range').waitFor();
  await ui.call('settings.update', { repeat: 'off' });
  expect(await ui.page.evaluate(() => window.wasAskedAgain)).toBeUndefined();
});

it('follows timed lyrics, seeks from them, and holds still after scrolling by hand', async () => {
  const isInView = async () => {
    const [line, pane] = [await litLine().boundingBox(), await lyrics().boundingBox()];
    return line.y > pane.y && line.y + line.height < pane.y + pane.height;
  };
  await play('Steps/steps.flac');
  await pauseAt(61);
  await litLine().getByText('Line 20').waitFor();
  await expect.poll(isInView).toBe(true);
  await expectAccessible(lyrics());
  await ui.button('Line 21').click();
  await expectNear(63);
  await litLine().getByText('Line 21').focus();
  await ui.press('ArrowDown', 'Enter');
  await expectNear(66);

  await lyrics().hover();
  await ui.page.mouse.wheel(0, -2000);
  await expect.poll(() => lyrics().evaluate((pane) => pane.scrollTop)).toBe(0);
  await ui.call('player.seek', { seconds: 90 });
  await litLine().getByText('Line 30').waitFor();
  expect(await lyrics().evaluate((pane) => pane.scrollTop)).toBe(0);
  await expect.poll(isInView, { timeout: 15_000 }).toBe(true);

  await ui.button('Lyrics').click();
  await lyrics().waitFor({ state: 'detached' });
  await ui.button('Files').click();
  await ui.press('ControlOrMeta+Y');
  await lyrics().waitFor();
});

it('gives a track of a cuesheet its own stretch of the waveform and of the lyrics', async () => {
  await ui.call('cuesheet.play', { path: join(ui.musicDir, 'Image/image.cue'), index: 1 });
  await ui.heading('Second').waitFor();
  await pauseAt(4);
  await expect.poll(() => barsAt(0.25, 0.6)).toEqual([0, 10]);
  await litLine().getByText('Line 21').waitFor();
  expect(await lyrics().getByRole('button').first().textContent()).toBe('Line 20');
  await ui.button('Line 23').click();
  await expectNear(9);
});

it('shows lyrics from tags, each line in its own direction, and says when there are none', async () => {
  await play('Tags/1.flac');
  await expectAccessible(lyrics().locator(':dir(rtl)').getByText('מים שקטים!'));
  await ui.button('Next').click();
  await litLine().locator('.soft').getByText('pull', { exact: true }).waitFor();
  await ui.button('Instrumental').waitFor();
  await ui.button('Next').click();
  await ui.button('Lyrics').waitFor({ state: 'detached' });
  await ui.press('ControlOrMeta+Y');
  await ui.page.getByText('No lyrics in this track').waitFor();
});

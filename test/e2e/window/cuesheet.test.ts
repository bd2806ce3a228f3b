import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { sheetText } from '../../support/cuesheets.ts';
import { expectAccessible } from './axe.ts';
import { useWindow, writeTrack } from './window.ts';

const TRACKS = 'Tracks of the cuesheet';
const TITLES = ['Slack Water', 'Moon Pull', 'Café Salt'];

const ui = useWindow((musicDir) => {
  writeTrack(join(musicDir, 'Tides/tides.flac'), { REPLAYGAIN_TRACK_GAIN: '-6.50 dB' });
  const songs = [
    [TITLES[0], 2 * 75],
    [TITLES[1], 30 * 75, 'PERFORMER "Null Meridian"', 'REM REPLAYGAIN_TRACK_GAIN -2.15 dB'],
    [TITLES[2], 80 * 75],
  ];
  const head = ['REM GENRE Folk', 'REM DATE 1998', 'PERFORMER "Harbour Almanac"', 'TITLE "Spring Tides"'];
  writeFileSync(join(musicDir, 'Tides/tides.cue'), sheetText('tides.wav', songs, head));
  writeFileSync(join(musicDir, 'Tides/lost.cue'), sheetText('gone.wav', songs, ['OOPS']));
});

const expectTrack = async (index, state = {}) => {
  await ui.expectPlayer({ current: { part: { number: index + 1 } }, ...state });
  await ui.heading(TITLES[index]).waitFor();
};
const positionSeconds = async () => (await ui.call('app.snapshot')).player.positionSeconds;

it('steps through a sheet from its viewer', async () => {
  await ui.startIn('Tides');
  await ui.row('tides.cue').dblclick();
  await expectAccessible(ui.heading('Spring Tides'));
  await ui.expectRows(TRACKS, ['Slack Water 0:30', 'Null Meridian 0:50', 'Café Salt 0:40']);
  await ui.expectFocus(ui.list(TRACKS));
  await ui.press('ArrowDown', 'Enter');
  await expectTrack(1, { status: 'playing', durationSeconds: 50, queueLength: 3 });
  await ui.expectRows('Queue', TITLES);

  await ui.call('player.seek', { seconds: 49.5 });
  await expectTrack(2, { status: 'playing', durationSeconds: 40 });
  await ui.button('Pause').click();
  await ui.call('player.seek', { seconds: 0 });
  await ui.button('Previous').click();
  await expectTrack(1);
  await ui.button('Previous').click();
  await expectTrack(0);
  await ui.button('Next').click();
  await expectTrack(1);

  await ui.button('Track info').click();
  const facts = await ui.page
    .getByRole('dialog')
    .getByText('−2.15 dB')
    .waitFor()
    .then(() => ui.page.getByRole('dialog').innerText());
  expect(facts).toMatch(/Title\s+Moon Pull[^]*Length\s+0:50[^]*Album gain\s+−6.50 dB/);
  await ui.press('Escape');
});

it('goes to any place in the image from Now Playing, also in a track that is not queued', async () => {
  await ui.startIn('Tides');
  await ui.row('tides.cue').dblclick();
  await ui.row('Slack Water', TRACKS).click({ button: 'right' });
  await ui.choose('Play');
  await expectTrack(0, { queueLength: 1 });
  await ui.button('Pause').click();
  const bar = ui.page.getByRole('slider', { name: 'Position in the whole file' });
  await expectAccessible(bar);
  await expect.poll(() => bar.locator('..').locator('.mark').count()).toBe(2);
  const { width, height } = await bar.boundingBox();
  await bar.click({ position: { x: 6 + (width - 12) * 0.75, y: height / 2 } });
  await expectTrack(2, { queueLength: 2, status: 'paused' });
  expect(Math.abs((await positionSeconds()) - 10)).toBeLessThan(1);
});

it('opens an image as its tracks, and lists them once in the database', async () => {
  await ui.startIn('Tides');
  await ui.row(/tides\s*\.flac.*3 tracks/).dblclick();
  await expectTrack(0, { queueLength: 3 });
  await ui.page.getByRole('navigation').getByText('Database').click();
  await ui.row('All Tracks', 'Database').click();
  await ui.expectRows('All Tracks', TITLES);
  await ui.row('Café Salt', 'All Tracks').dblclick();
  await expectTrack(2, { queueLength: 3 });
});

it('says which audio file is missing, and which line is bad', async () => {
  await ui.startIn('Tides');
  await ui.row('lost.cue').dblclick();
  const note = ui.page.getByRole('note');
  await expectAccessible(note);
  expect(await note.innerText()).toMatch(/missing: gone\.wav[^]*Line 1: .*OOPS/);
  await ui.expectRows(TRACKS, Array(3).fill('Missing'));
});

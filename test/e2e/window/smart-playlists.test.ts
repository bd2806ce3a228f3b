import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { linesOf } from '../../support/playlists.ts';
import { launchApp } from '../support/app.ts';
import { expectAccessible } from './axe.ts';
import { driverFor, useWindow, writeAlbums } from './window.ts';

const ui = useWindow(writeAlbums);
const TRACKS = 'Matching tracks';

const dataDir = () => join(ui.home, '..');
const storePath = () => join(dataDir(), 'smart-playlists.json');
const status = (text) => ui.page.getByRole('dialog').getByRole('status').getByText(text);
const type = (text) => ui.page.keyboard.type(text);
const control = (name, rule) =>
  ui.page.getByRole('group', { name: `Rule ${rule}` }).getByLabel(name, { exact: true });

async function restart(whileClosed = () => {}) {
  await ui.close();
  whileClosed();
  Object.assign(ui, driverFor(await launchApp({ dataDir: dataDir(), home: ui.home })));
  await ui.page.getByRole('main').waitFor();
  await ui.press('ControlOrMeta+4');
}

async function open(name) {
  await ui.press('ControlOrMeta+4');
  await ui.row(name, 'Playlists').dblclick();
  await ui.expectFocus(ui.list(TRACKS));
}

describe('a smart playlist', () => {
  it('is made by keyboard, with a count of its matches', async () => {
    await ui.press('ControlOrMeta+Shift+n');
    await ui.expectFocus(ui.page.getByRole('textbox', { name: 'Name' }));
    await type('Favourites');
    await status('6 tracks · 12 min').waitFor();
    await ui.press('Enter');
    await expectAccessible(status('Rule 1 needs some text'));
    await ui.expectFocus(control('Value', 1));
    await type('HARBOUR');
    await status('2 tracks · 4 min').waitFor();

    await ui.press('Tab', 'Tab', 'Enter');
    await ui.expectFocus(control('Field', 2));
    await ui.press('r', 'Tab', 'ArrowDown', 'ArrowDown');
    await status('0 tracks').waitFor();
    await ui.press(...Array(6).fill('Shift+Tab'), 'ArrowDown');
    await status('2 tracks').waitFor();
    await ui.page.getByRole('combobox', { name: 'Sort by' }).press('t');
    await ui.press('ControlOrMeta+Enter');
    await ui.expectRows(TRACKS, ['Café Salt', 'Moon Pull']);
    await ui.expectFocus(ui.list(TRACKS));
    await expectAccessible(ui.heading('Favourites'));
  });

  it('takes in a track as soon as it is rated, and plays', async () => {
    await ui.call('database.rate', { items: [join(ui.musicDir, 'Élan/01 Far Side.flac')], rating: 9 });
    await ui.expectRows(TRACKS, ['Café Salt', 'Far Side', 'Moon Pull']);
    await ui.press('ArrowDown', 'Enter');
    await ui.heading('Far Side').waitFor();
    await ui.expectPlayer({ queueLength: 3 });
    await ui.call('queue.clear');
  });

  it('outlives a restart, and is exported', async () => {
    await restart();
    await expectAccessible(ui.page.getByText('Smart playlist · 3 tracks'));
    await open('Favourites');
    const filePath = join(ui.musicDir, 'Out/Favourites.m3u8');
    mkdirSync(join(ui.musicDir, 'Out'));
    await ui.app.evaluate(({ dialog }, filePath) => {
      dialog.showSaveDialog = async () => ({ filePath });
    }, filePath);
    await ui.button('More actions').click();
    await ui.choose('Export with relative paths…');
    await ui.page.getByText('Exported “Favourites.m3u8”').first().waitFor();
    expect(linesOf(filePath)).toEqual([
      '#EXTM3U',
      '#EXTINF:120,Harbour Almanac - Café Salt',
      '../Tides/02 Café Salt.flac',
      '#EXTINF:120,Null Meridian - Far Side',
      '../Élan/01 Far Side.flac',
      '#EXTINF:120,Harbour Almanac - Moon Pull',
      '../Tides/01 Moon Pull.flac',
    ]);
  });

  it('is duplicated, renamed, queued, deleted and brought back', async () => {
    await ui.button('More actions').click();
    await ui.choose('Duplicate');
    await ui.press('ArrowLeft');
    await ui.expectSelected('Playlists', ['Favourites copy']);
    await ui.press('F2');
    await ui.expectFocus(ui.page.getByRole('textbox', { name: 'Name' }));
    await type('Best\n');
    await ui.expectRows('Playlists', ['Best', 'Favourites']);
    await ui.expectFocus(ui.list('Playlists'));
    await ui.press('ControlOrMeta+e');
    await ui.expectPlayer({ queueLength: 3 });
    await ui.press('Delete');
    await ui.expectRows('Playlists', ['Favourites']);
    await ui.press('ControlOrMeta+z');
    await ui.expectRows('Playlists', ['Best', 'Favourites']);

    await open('Best');
    await ui.button('More actions').click();
    await ui.choose('Delete');
    await ui.expectRows('Playlists', ['Favourites']);
    await ui.button('Undo').click();
    await ui.expectRows('Playlists', ['Best', 'Favourites']);
  });

  it('names a rule from a later version, and keeps it through an edit', async () => {
    const rule = { field: 'mood', test: 'is', values: ['calm'] };
    const stored = () => JSON.parse(readFileSync(storePath(), 'utf8'));
    await restart(() => {
      const content = stored();
      for (const { rules } of content.playlists) rules.push(rule);
      writeFileSync(storePath(), JSON.stringify(content));
    });
    await open('Best');
    await ui.page.getByText('Unknown rule: mood is calm').waitFor();
    await ui.button('Edit rules').click();
    await expectAccessible(ui.page.getByRole('dialog').getByText('Unknown rule: mood is calm'));
    await control('Value', 1).fill('meridian');
    await ui.press('Enter');
    await ui.expectRows(TRACKS, ['Far Side']);
    expect(stored().playlists.find(({ name }) => name === 'Best').rules).toEqual([
      { field: 'artist', test: 'contains', values: ['meridian'] },
      { field: 'rating', test: 'greaterThan', values: [8] },
      rule,
    ]);
  });

  it('lets tracks go when days pass', async () => {
    const laterMs = 3 * 24 * 3600_000;
    const rules = [{ field: 'dateAdded', test: 'inLastDays', values: [2] }];
    const sort = { by: 'random', isDescending: false, seed: 1 };
    await ui.call('smart.save', { playlists: [{ id: 'new', name: 'Fresh', match: 'all', rules, sort }] });
    await ui.page.clock.install();
    await open('Fresh');
    await ui.app.evaluate((_, laterMs) => {
      const { now } = Date;
      Date.now = () => now() + laterMs;
    }, laterMs);
    await ui.page.clock.fastForward(laterMs);
    await expectAccessible(ui.heading('No track matches yet'));
  });
});

import { appendFileSync, existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { linesOf, writePlaylist } from '../../support/playlists.ts';
import { expectAccessible } from './axe.ts';
import { useWindow, writeAlbums } from './window.ts';

const ui = useWindow(writeAlbums);
const ENTRIES = 'Playlist entries';

const folder = () => join(ui.musicDir, 'Playlists');
const expectSaved = (name, locations) =>
  expect.poll(() => linesOf(join(folder(), name)).filter((line) => !line.startsWith('#'))).toEqual(locations);
const notice = (text) => ui.page.getByText(text).first().waitFor();

async function typeName(name) {
  await ui.expectFocus(ui.page.getByRole('dialog').locator('input'));
  await ui.page.keyboard.type(name);
}

async function edit(name) {
  await ui.press('ControlOrMeta+4');
  await ui.row(name, 'Playlists').dblclick();
  await ui.expectFocus(ui.list(ENTRIES));
}

async function chooseAction(label) {
  await ui.button('More actions').click();
  await ui.choose(label);
}

describe('playlists', () => {
  it('are built, saved, reopened and played', async () => {
    await ui.press('ControlOrMeta+4');
    await expectAccessible(ui.heading('No playlists yet'));
    expect(existsSync(folder())).toBe(false);

    await ui.startIn('Arcades');
    await ui.press('Shift+ArrowDown', 'ControlOrMeta+p');
    await typeName('Night drive');
    await expectAccessible(ui.page.getByRole('option', { name: 'New playlist “Night drive”' }));
    await ui.press('Enter');
    await notice('Saved 2 tracks as “Night drive”');
    await ui.press('ArrowLeft');
    await ui.row('Tides').click({ button: 'right' });
    await ui.choose('Add to playlist…');
    await ui.row('Night drive', 'Playlists').click();
    await notice('Added 2 tracks to “Night drive”');

    await edit('Night drive');
    await ui.expectRows(ENTRIES, ['Sunday Tram', 'Warm Brick', 'Moon Pull', 'Café Salt']);
    await expectAccessible(ui.page.getByText('4 tracks · 8 min'));
    await ui.press('End', 'Alt+ArrowUp', 'Alt+ArrowUp', 'Alt+ArrowUp', 'End', 'Delete');
    await ui.expectRows(ENTRIES, ['Café Salt', 'Sunday Tram', 'Warm Brick']);
    await ui.press('ControlOrMeta+z');
    await ui.expectRows(ENTRIES, ['Café Salt', 'Sunday Tram', 'Warm Brick', 'Moon Pull']);
    await ui
      .row('Moon Pull', ENTRIES)
      .dragTo(ui.row('Sunday Tram', ENTRIES), { targetPosition: { x: 90, y: 4 }, steps: 5 });
    await ui.expectRows(ENTRIES, ['Café Salt', 'Moon Pull', 'Sunday Tram', 'Warm Brick']);
    expect(linesOf(join(folder(), 'Night drive.m3u8')).slice(0, 3)).toEqual([
      '#EXTM3U',
      '#EXTINF:120,Harbour Almanac - Café Salt',
      '../Tides/02 Café Salt.flac',
    ]);

    await ui.startIn('Playlists');
    await ui.press('Enter');
    await ui.heading('Café Salt').waitFor();
    await ui.expectRows('Queue', ['Café Salt', 'Moon Pull', 'Sunday Tram', 'Warm Brick']);
    await ui.press('ArrowLeft', 'Shift+F10');
    await ui.choose('Edit playlist');
    await ui.row('Sunday Tram', ENTRIES).dblclick();
    await ui.expectPlayer({ status: 'playing', currentIndex: 2, queueLength: 4 });
  });

  it('take the queue, and replace a namesake only after saying so', async () => {
    await ui.startIn('Tides');
    await ui.press('Enter');
    await ui.heading('Moon Pull').waitFor();
    await ui.press('ControlOrMeta+Shift+s');
    await typeName('a/b');
    await expectAccessible(ui.page.getByText('A name cannot hold'));
    await ui.page.getByRole('textbox', { name: 'Name' }).fill('Tides');
    await ui.press('Enter');
    await notice('Saved 2 tracks as “Tides”');
    await expectSaved('Tides.m3u8', ['../Tides/01 Moon Pull.flac', '../Tides/02 Café Salt.flac']);

    await ui.press('ControlOrMeta+j', 'End', 'Delete');
    await ui.expectRows('Queue', ['Moon Pull']);
    await ui.button('Queue actions').click();
    await ui.choose('Save queue as playlist…');
    await typeName('tides');
    await ui.button('Replace').click();
    await expectSaved('Tides.m3u8', ['../Tides/01 Moon Pull.flac']);
    await notice('Saved 1 track');

    // The queue is now that playlist, whose bookmarks follow it to a new name.
    await ui.call('bookmarks.create');
    await expect.poll(() => readdirSync(folder())).toContain('Tides.m3u8.bmark');
    await ui.press('ControlOrMeta+5');
    await ui.page.getByRole('main').getByRole('option', { name: 'Tides' }).waitFor();
    await ui.call('playlists.rename', { path: join(folder(), 'Tides.m3u8'), name: 'Waves' });
    await ui.page.getByRole('main').getByRole('option', { name: 'Waves' }).waitFor();
  });

  it('mark what cannot play, relocate it, and notice outside edits', async () => {
    mkdirSync(folder(), { recursive: true });
    const lost = ['D:\\Old\\01 Sunday Tram.flac', 'D:\\Old\\03 Zinc Roof.flac'];
    const url = 'http://example.invalid/radio';
    const path = writePlaylist(folder(), [url, ...lost, '../Élan/01 Far Side.flac'], 'Old.m3u');
    await ui.startIn();
    await edit('Old');
    await ui.expectRows(ENTRIES, ['Not supported', 'Missing', 'Missing', 'Far Side']);
    await expectAccessible(ui.page.getByText('4 tracks · 2 missing'));
    await ui.answerFolderPicker([join(ui.musicDir, 'Arcades/01 Sunday Tram.flac')]);
    await ui.press('ArrowDown', 'Enter');
    await notice('Found 2 missing files');

    appendFileSync(path, '../ARCADES/03 zinc roof.flac\n');
    await notice('Another program has changed this playlist');
    await chooseAction('Remove duplicates');
    await expectSaved('Old.m3u', [
      url,
      '../Arcades/01 Sunday Tram.flac',
      '../Arcades/03 Zinc Roof.flac',
      '../Élan/01 Far Side.flac',
    ]);

    const filePath = join(ui.home, 'out.m3u8');
    await ui.app.evaluate(({ dialog }, answer) => void (dialog.showSaveDialog = async () => answer), {
      filePath,
    });
    await chooseAction('Export for a Rockbox player…');
    await notice('Exported “out.m3u8”');
    expect(linesOf(filePath)[1]).toBe('/Music/Arcades/01 Sunday Tram.flac');

    await ui.button('Play').first().click();
    await notice('Is a network address');
    await ui.expectPlayer({ status: 'playing', currentIndex: 1 });
    await ui.expectRows('Queue', ['radio', 'Marmalade Transit', 'Marmalade Transit', 'Null Meridian']);

    await ui.call('files.open', { items: [{ path: url }] });
    await ui.expectPlayer({ status: 'stopped', current: { path: url } });
    await ui.press('ControlOrMeta+1', 'ControlOrMeta+i', 'ControlOrMeta+l');
    await ui.heading(url).waitFor();
  });

  it('take a track that was searched for', async () => {
    await ui.press('ControlOrMeta+k');
    await typeName('zinc');
    await ui.expectRows('Results', ['Zinc Roof']);
    await ui.press('ControlOrMeta+p');
    await ui.heading('Add to playlist').waitFor();
    await typeName('Found');
    await ui.press('Enter');
    await notice('Saved 1 track as “Found”');
    await expectSaved('Found.m3u8', ['../Arcades/03 Zinc Roof.flac']);
  });

  it('are reopened in another encoding', async () => {
    mkdirSync(folder(), { recursive: true });
    writePlaylist(folder(), iconv.encode('ař.mp3\n', 'cp1250'), 'Czech.m3u');
    await ui.startIn();
    await edit('Czech');
    await ui.expectRows(ENTRIES, ['aø.mp3']);
    await ui.button('Reopen as…').click();
    await ui.choose('Central European (CP1250)');
    await ui.expectRows(ENTRIES, ['ař.mp3']);
  });

  it('are created, renamed, duplicated and trashed in a folder that the user chooses', async () => {
    const [chosen, trash] = ['Lists', 'Trash'].map((name) => join(ui.home, name));
    for (const dir of [chosen, trash]) mkdirSync(dir);
    await ui.startIn();
    await ui.press('ControlOrMeta+4');
    await ui.answerFolderPicker([chosen]);
    await ui.button('Choose folder…').click();
    await ui.heading('No playlists yet').waitFor();
    await ui.button('New playlist').click();
    await typeName('Run');
    await ui.press('Enter');
    await expectAccessible(ui.row('0 tracks', 'Playlists'));
    writeFileSync(join(chosen, 'Run.m3u8.bmark'), '');
    await ui.expectFocus(ui.list('Playlists'));
    await ui.press('F2');
    await typeName('Walk');
    await ui.press('Enter');
    await ui.row('Walk', 'Playlists').click({ button: 'right' });
    await ui.choose('Duplicate');
    await ui.expectSelected('Playlists', ['Walk copy']);

    // A test machine need not have a trash.
    await ui.app.evaluate(({ shell }, dir) => {
      const [fs, path] = ['node:fs', 'node:path'].map((name) => process.getBuiltinModule(name));
      shell.trashItem = async (file) => fs.renameSync(file, path.join(dir, path.basename(file)));
    }, trash);
    await ui.press('Home', 'Delete');
    await ui.expectRows('Playlists', ['Walk copy']);
    expect([readdirSync(chosen), readdirSync(trash).sort()]).toEqual([
      ['Walk copy.m3u8'],
      ['Walk.m3u8', 'Walk.m3u8.bmark'],
    ]);
    await ui.call('settings.update', { playlistFolder: '' });
  });
});

import { join } from 'node:path';
import { beforeEach, describe, expect, it } from 'vitest';
import { expectAccessible } from './axe.ts';
import { useWindow, writeAlbums } from './window.ts';

const ui = useWindow(writeAlbums, { isIndexed: false });
const libraryFolders = async () => (await ui.call('app.snapshot')).library.folders;

beforeEach(async () => {
  for (const folder of await libraryFolders()) await ui.call('library.removeFolder', { folder });
  await ui.call('settings.update', { welcomeDone: false });
  await ui.page.reload();
  await ui.heading('Welcome to Spindle').waitFor();
});

describe('the welcome screen', () => {
  it('takes the Music folder with one key, and lands in it', async () => {
    await ui.expectFocus(ui.button(/^Use my Music folder/));
    await expectAccessible(ui.heading('Welcome to Spindle'));
    await ui.press('Enter');
    await ui.expectRows('Files', ['Arcades', 'Élan', 'Tides']);
    await ui.expectFocus(ui.list('Files'));
    expect(await libraryFolders()).toEqual([ui.musicDir]);
  });

  it('stays when the picker is cancelled, and takes a picked folder', async () => {
    await ui.answerFolderPicker([]);
    await ui.button(/^Choose a folder/).click();
    await ui.answerFolderPicker([join(ui.musicDir, 'Tides')]);
    await ui.button(/^Choose a folder/).click();
    await ui.expectRows('Files', ['Moon Pull', 'Café Salt']);
  });

  it('takes a dropped folder', async () => {
    await ui.drop([join(ui.musicDir, 'Tides')], 'Add to library');
    await ui.heading('Tides').waitFor();
    expect(await libraryFolders()).toEqual([join(ui.musicDir, 'Tides')]);
  });

  it('gives way to browsing for good, where drops play or queue', async () => {
    await ui.button(/^Just browse/).click();
    await ui.expectSettings({ welcomeDone: true });
    await ui.drop([join(ui.musicDir, 'Tides')], 'Play now');
    await ui.heading('Moon Pull').waitFor();
    await ui.drop([join(ui.musicDir, 'Élan/01 Far Side.flac')], 'Add to queue');
    await ui.expectRows('Queue', ['Moon Pull', 'Café Salt', 'Far Side']);
    expect(await libraryFolders()).toEqual([]);
  });

  it('leaves folders to be added from the context menu, and removed in Settings', async () => {
    await ui.button(/^Just browse/).click();
    await ui.row(/^Home/).dblclick();
    await ui.row(/^Music/).click({ button: 'right' });
    await ui.choose('Add folder to library');
    await ui.button('Settings').click();
    await ui.page.getByRole('main').getByText('6 tracks').waitFor();
    await ui.button('Remove Music from the library').click();
    await ui.button('Database').click();
    await expectAccessible(ui.heading('The library is empty'));
  });

  it('leaves a way to add a folder in an empty search', async () => {
    await ui.button(/^Just browse/).click();
    await expectAccessible(ui.heading('Places'));
    await ui.call('queue.clear');
    await ui.press('ControlOrMeta+1');
    await expectAccessible(ui.heading('Nothing is playing'));
    await ui.answerFolderPicker([join(ui.musicDir, 'Tides')]);
    await ui.press('ControlOrMeta+k', 'Tab', 'Enter');
    await ui.expectRows('Files', ['Moon Pull', 'Café Salt']);
  });
});

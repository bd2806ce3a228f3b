import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { expectAccessible } from './axe.ts';
import { useWindow, writeAlbums, writeTrack } from './window.ts';

const MARKUP = '<img src=x onerror="document.title=1"><b>{count}</b> &amp;';

const ui = useWindow((musicDir) => {
  writeAlbums(musicDir);
  writeTrack(join(musicDir, 'Odd/c <i>.flac'), { title: MARKUP, artist: `Z ${MARKUP}`, album: MARKUP });
  for (const name of ['a broken.flac', 'b broken.flac'])
    writeFileSync(join(musicDir, 'Odd', name), 'not audio');
});

describe('the library', () => {
  it('lists every track by album artist, jumps to one and plays from there', async () => {
    await ui.startIn();
    await ui.button('Database').click();
    await ui.row('All Tracks', 'Database').click();
    await ui.expectRows('All Tracks', [
      'Moon Pull',
      'Café Salt',
      'Sunday Tram',
      'Warm Brick',
      'Zinc Roof',
      'Far Side',
      MARKUP,
    ]);
    await ui.press('n');
    await ui.expectSelected('All Tracks', ['Far Side']);
    await ui.press('Enter');
    await ui.page.getByText('6 of 7').waitFor();
    await ui.press('ArrowLeft');
    await ui.expectSelected('All Tracks', ['Far Side']);
  });

  it('is searched from anywhere', async () => {
    await ui.startIn();
    await ui.press('ControlOrMeta+k');
    await ui.page.keyboard.type('no such');
    await ui.heading('Nothing matches').waitFor();
    await ui.press('Escape');
    await ui.expectFocus(ui.list('Files'));

    await ui.press('ControlOrMeta+k');
    await ui.page.keyboard.type('harbour');
    await ui.expectRows('Results', ['Harbour Almanac', 'Tides', 'Moon Pull', 'Café Salt']);
    await ui.press('PageDown', 'Enter');
    await ui.heading('Café Salt').waitFor();
    await ui.expectRows('Queue', ['Moon Pull', 'Café Salt']);
  });

  it('shows markup in tags and names as the text it is', async () => {
    await ui.startIn('Odd');
    await ui.row('c <i>.flac').dblclick();
    await ui.page.getByRole('main', { name: 'Now Playing' }).getByRole('heading', { name: MARKUP }).waitFor();
    await ui.row(MARKUP, 'Queue').waitFor();
    expect(await ui.page.locator('b, i, img[src="x"]').count()).toBe(0);
  });
});

describe('problems', () => {
  it('share one toast, are listed, lead to their file and can be cleared', async () => {
    await ui.call('problems.clear');
    await ui.startIn('Odd');
    await ui.press('Enter');
    await ui.page.getByRole('alert').getByText('b broken.flac').waitFor();
    expect(await ui.page.getByRole('alert').textContent()).not.toContain('a broken.flac');
    await ui.button('Problems 2').waitFor();

    await ui.button('Details').click();
    const { problems } = await ui.call('app.snapshot');
    await ui.expectRows('Problems', [`b broken.flac ${problems[0].cause}`, 'a broken.flac']);
    await ui.press('Enter');
    await ui.expectSelected('Files', ['b broken.flac']);

    await ui.button('Problems 2').click();
    await ui.button('Clear').click();
    await ui.expectFocus(ui.page.getByRole('group', { name: 'No problems' }));
  });
});

describe('accessibility', () => {
  it('has no serious finding on any screen', async () => {
    await ui.startIn('Arcades');
    await ui.press('Enter');
    await expectAccessible(ui.heading('Sunday Tram'));
    await ui.press('ArrowLeft', 'Shift+F10');
    await expectAccessible(ui.page.getByRole('menu'));
    await ui.press('Escape', 'ControlOrMeta+3');
    await expectAccessible(ui.button(/^Arcades/));
    await ui.row('All Tracks', 'Database').click();
    await expectAccessible(ui.row('Moon Pull', 'All Tracks'));
    await ui.press('ControlOrMeta+k', 'm');
    await expectAccessible(ui.row('Moon Pull', 'Results'));
    await ui.press('Escape', '?');
    await expectAccessible(ui.heading('Keyboard shortcuts'));
    await ui.press('Escape', 'ControlOrMeta+7');
    await ui.call('files.open', { items: [join(ui.musicDir, 'missing.flac')] });
    await expectAccessible(ui.page.getByRole('alert').getByText('missing.flac'));
  });
});

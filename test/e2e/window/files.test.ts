import { mkdirSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { expectAccessible } from './axe.ts';
import { useWindow, writeAlbums, writeTrack } from './window.ts';

const ui = useWindow((musicDir) => {
  writeAlbums(musicDir);
  const mixed = join(musicDir, 'Mixed');
  writeTrack(join(mixed, 'track 10.flac'));
  writeTrack(join(mixed, 'track 2.flac'));
  for (const name of ['list.m3u', 'notes.xyz']) writeFileSync(join(mixed, name), 'x'.repeat(1200));
  ['track 2.flac', 'notes.xyz', 'list.m3u', 'track 10.flac'].forEach((name, at) =>
    utimesSync(join(mixed, name), 1e9, 1e9 + at * 1e6),
  );
  for (const name of ['Papers', 'Void']) mkdirSync(join(musicDir, name));
  writeFileSync(join(musicDir, 'Papers/tax.xyz'), '');
});

describe('moving through Files', () => {
  it('goes in and plays by keyboard, and comes back by the same rows to the main menu', async () => {
    await ui.startIn();
    await ui.press('End', 'ArrowUp', 'ArrowRight');
    await ui.expectRows('Files', ['01 Moon Pull.flac Harbour Almanac 2:00', '02 Café Salt.flac']);
    await ui.press('ArrowDown', 'Enter');
    await ui.heading('Café Salt').waitFor();
    await ui.expectFocus(ui.page.getByRole('main', { name: 'Now Playing' }));
    await ui.page.getByText('2 of 2').waitFor();
    await expect
      .poll(() => ui.page.getByRole('list', { name: 'Format' }).getByRole('listitem').allTextContents())
      .toEqual(['FLAC', '8 kHz', '16-bit', 'Stereo']);

    await ui.press('ArrowLeft');
    await ui.expectSelected('Files', ['Café Salt']);
    expect(await ui.row('Café Salt').getAttribute('aria-current')).toBe('true');
    await ui.press('Backspace');
    await ui.expectSelected('Files', ['Tides']);
    await ui.press('ArrowLeft');
    await ui.expectSelected('Files', [ui.musicDir]);
    await ui.press('ArrowLeft');
    await ui.expectFocus(ui.button('Files'));
    await ui.press('ArrowDown', 'ArrowRight');
    await ui.expectFocus(ui.list('Database'));
  });

  it('jumps by letters, whatever the accents or the track number', async () => {
    await ui.startIn();
    await ui.press('e');
    await ui.expectSelected('Files', ['Élan']);
    await ui.press('Home', 'Enter');
    await ui.heading('Arcades').waitFor();
    await ui.press('z');
    await ui.expectSelected('Files', ['03 Zinc Roof']);
  });

  it("does the same by mouse, with the breadcrumb and the mouse's back button", async () => {
    await ui.startIn('Tides');
    await ui.page.getByRole('main').getByRole('button', { name: 'Play', exact: true }).click();
    await ui.heading('Moon Pull').waitFor();
    const browser = await ui.page.context().newCDPSession(ui.page);
    for (const type of ['mousePressed', 'mouseReleased']) {
      await browser.send('Input.dispatchMouseEvent', { type, button: 'back', x: 400, y: 300, clickCount: 1 });
    }
    await ui.heading('Tides').waitFor();
    await ui.button('Music').click();
    await ui.expectSelected('Files', ['Tides']);
    await ui.expectFocus(ui.list('Files'));
  });

  it("shows an album's cover, tags and length above its tracks", async () => {
    await ui.startIn('Arcades');
    const screen = ui.page.getByRole('main');
    await screen.getByRole('paragraph').getByText('Marmalade Transit').waitFor();
    await screen.getByText('3 tracks · 6 min').waitFor();
    await expect.poll(() => screen.locator('.large img').evaluate((image) => image.naturalWidth)).toBe(64);
    const opacityOfCorner = (canvas) =>
      canvas.getContext('2d').getImageData(canvas.width - 1, canvas.height - 1, 1, 1).data[3];
    await expect.poll(() => screen.locator('.large canvas:visible').evaluate(opacityOfCorner)).toBe(255);
  });

  it('filters and sorts, and keeps the cursor on its file', async () => {
    await ui.startIn('Mixed');
    await ui.expectRows('Files', ['list.m3u 1.2 kB', 'track 2', 'track 10']);
    await ui.press('End');
    await ui.button('Show files: Supported').click();
    await ui.choose('All');
    await ui.expectRows('Files', ['list.m3u', 'notes.xyz', 'track 2', 'track 10']);
    await ui.button('Sort files: Alphabetical').click();
    await ui.press('ArrowDown', 'Enter');
    await ui.expectRows('Files', ['track 10', 'list.m3u', 'notes.xyz', 'track 2']);
    await ui.expectSelected('Files', ['track 10']);
    await ui.expectFocus(ui.list('Files'));
    await ui.call('settings.update', { showFiles: 'supported', sortFiles: 'name' });
  });

  it('keeps the keyboard after a click on nothing, in the window and in a dialog', async () => {
    await ui.startIn('Arcades');
    for (const name of ['main', 'complementary']) {
      const { x, y, width, height } = await ui.page.getByRole(name).boundingBox();
      await ui.page.mouse.click(x + width / 2, y + (name === 'main' ? height - 10 : 10));
      await ui.expectFocus(ui.list('Files'));
    }
    await ui.press('ControlOrMeta+n');
    await ui.heading('New playlist').click();
    await ui.expectFocus(ui.page.getByRole('textbox', { name: 'Name' }));
    await ui.press('Escape', 'ArrowLeft', 'ArrowLeft');
    await ui.button('Back').and(ui.page.locator(':disabled')).waitFor();
  });

  it('shuffles a folder from its header', async () => {
    await ui.startIn('Arcades');
    await ui.page.getByRole('main').getByRole('button', { name: 'Shuffle' }).click();
    await ui.expectPlayer({ status: 'playing', queueLength: 3 });
    await ui.expectSettings({ shuffle: true });
    await ui.call('settings.update', { shuffle: false });
  });

  it('gives a name that is cut short as a tooltip, and no other', async () => {
    const name = 'Unbroken'.repeat(25);
    writeFileSync(join(ui.musicDir, 'Élan', `${name}.txt`), '');
    await ui.startIn('Élan');
    await ui.row('Far Side').getByText('Far Side').hover();
    expect(await ui.list('Files').locator('[title]').count()).toBe(0);
    await ui.row(name).getByText(name).hover();
    await ui.page.getByTitle(`${name}.txt`).waitFor();
  });

  it('says why a folder shows nothing, and offers the way on', async () => {
    await ui.startIn('Void');
    await expectAccessible(ui.heading('This folder is empty'));
    await ui.press('ArrowLeft');
    await ui.row('Papers').dblclick();
    await ui.page.getByText('The filter hides the one file').waitFor();
    await ui.press('Enter');
    await ui.expectRows('Files', ['tax.xyz']);
    await ui.expectFocus(ui.list('Files'));

    await ui.press('ArrowLeft');
    await ui.row('Void').click();
    rmSync(join(ui.musicDir, 'Void'), { recursive: true });
    await ui.press('Enter');
    await ui.page.getByText('Void: No such file or folder').waitFor();
    await ui.call('settings.update', { showFiles: 'supported' });
  });
});

describe('a folder of 50,000 files', () => {
  it('draws only what is in view, and reaches every row', async () => {
    const folder = join(ui.musicDir, 'Huge');
    mkdirSync(folder);
    for (let number = 1; number <= 50_000; number++) writeFileSync(join(folder, `n${number}.txt`), '');
    await ui.startIn('Huge');
    const rows = ui.list('Files').getByRole('option');
    await ui.page.getByText('50,000 files').waitFor();

    await ui.press('End');
    await ui.expectSelected('Files', ['n50000.txt']);
    expect(await ui.row('n50000.txt').getAttribute('aria-posinset')).toBe('50000');
    expect(await rows.count()).toBeLessThan(40);

    const { height } = await rows.first().boundingBox();
    await ui.row('n49995.txt').hover();
    await ui.page.mouse.wheel(0, -height * 25_000);
    await ui.row('n24995.txt').waitFor();
    await ui.press('ArrowUp');
    await ui.expectSelected('Files', ['n49999.txt']);
  });
});

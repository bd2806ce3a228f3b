import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { expectAccessible } from './axe.ts';
import { useWindow, writeAlbums, writeTrack } from './window.ts';

const ui = useWindow((musicDir) => {
  writeAlbums(musicDir);
  const common = { album: 'Voyage', album_artist: 'Oda Lind', genre: 'Folk', date: 1999 };
  for (const [disc, title, artist] of [
    [1, 'Outward', 'Oda Lind'],
    [2, 'Homeward', 'Guest Choir'],
  ])
    writeTrack(join(musicDir, `Voyage/CD${disc}/1.flac`), { ...common, disc, track: 1, title, artist });
  writeTrack(join(musicDir, 'Winter/1.flac'), { title: 'Frost', album: 'Winter', artist: 'Oda Lind' });
});

async function open(entry) {
  await ui.startIn();
  await ui.press('ControlOrMeta+3');
  await ui.list('Database').getByRole('option', { name: entry, exact: true }).click();
}

const expectCrumbs = (crumbs) =>
  expect
    .poll(() => ui.page.getByRole('navigation', { name: 'Breadcrumb' }).getByRole('listitem').allInnerTexts())
    .toEqual(crumbs);

const expectRating = (title, rating) =>
  expect
    .poll(() => ui.call('database.tracks', { query: { search: title }, offset: 0, limit: 1 }))
    .toMatchObject({ rows: [{ rating }] });

async function search(text) {
  await ui.press('ControlOrMeta+k');
  await ui.page.keyboard.type(text);
}

describe('browsing', () => {
  it('goes from a genre to a track by keys, and back by the same rows', async () => {
    await ui.startIn();
    await ui.press('ControlOrMeta+3');
    await ui.expectFocus(ui.list('Database'));
    await ui.press('g', 'Enter');
    await ui.expectRows('Genre', ['Folk', 'No genre']);
    await ui.press('ArrowRight');
    await ui.expectRows('Folk', ['Guest Choir', 'Oda Lind']);
    await expectAccessible(ui.heading('Folk'));
    await ui.press('ArrowDown', 'Enter');
    await ui.expectRows('Albums', ['Voyage']);
    await ui.press('Enter');
    await ui.expectRows('Tracks', ['Outward', 'Homeward Guest Choir']);
    await ui.page.getByText('Folk · 1999 · 2 tracks · 4 min').waitFor();
    await expectAccessible(ui.page.getByText('Disc 2 · 2 min'));
    await ui.press('ArrowDown', 'Enter');
    await ui.expectPlayer({ currentIndex: 1, queueLength: 2 });
    await ui.heading('Homeward').waitFor();

    await ui.press('ArrowLeft');
    await ui.expectSelected('Tracks', ['Homeward']);
    await ui.press('ArrowLeft', 'Backspace');
    await ui.expectSelected('Folk', ['Oda Lind']);
    await ui.press('ArrowLeft', 'ArrowLeft');
    await ui.expectSelected('Database', ['Genre']);
    await ui.press('ArrowLeft');
    await ui.expectFocus(ui.button('Database'));
  });

  it('walks the grid in two dimensions, and queues a selection', async () => {
    await open('Album');
    const titles = ['Arcades', 'Élan', 'Tides', 'Voyage', 'Winter'];
    await ui.expectRows('Albums', titles);
    await expectAccessible(ui.heading('Album'));
    const tiles = await ui.list('Albums').getByRole('option').all();
    const lefts = await Promise.all(tiles.map(async (tile) => (await tile.boundingBox()).x));
    const columns = new Set(lefts).size;
    expect([2, 3, 4]).toContain(columns);
    await ui.press('ArrowDown');
    await ui.expectSelected('Albums', [titles[columns]]);
    await ui.press('ArrowUp', 'ArrowRight', 'ArrowRight', 'ArrowLeft');
    await ui.expectSelected('Albums', ['Élan']);
    await ui.press('t');
    await ui.expectSelected('Albums', ['Tides']);
    await ui.row('Élan', 'Albums').click({ modifiers: ['ControlOrMeta'] });
    await ui.press('ControlOrMeta+e');
    await ui.expectRows('Queue', ['Far Side', 'Moon Pull', 'Café Salt']);
    await ui.press('Home', 'ArrowLeft');
    await ui.expectSelected('Database', ['Album']);
  });

  it('comes back to the same place in a scrolled grid', async () => {
    const resize = (size) =>
      ui.app.evaluate(
        ({ BrowserWindow }, [width, height]) =>
          BrowserWindow.getAllWindows()[0].setContentSize(width, height),
        size,
      );
    const sizeBefore = await ui.page.evaluate(() => [innerWidth, innerHeight]);
    await resize([720, 480]);
    await ui.page.waitForFunction(() => innerHeight === 480);
    await open('Album');
    const scrolledPx = () => ui.list('Albums').evaluate((grid) => grid.parentElement.scrollTop);
    await ui.expectSelected('Albums', ['Arcades']);
    await ui.press('End');
    await expect.poll(scrolledPx).toBeGreaterThan(50);
    const leftAtPx = await scrolledPx();
    await ui.press('Enter');
    await ui.expectRows('Tracks', ['Frost']);
    await ui.press('Backspace');
    await expect.poll(scrolledPx).toBe(leftAtPx);
    await resize(sizeBefore);
  });

  it('drags an album to the queue', async () => {
    await open('Album');
    await ui.row('Tides', 'Albums').hover();
    await ui.page.mouse.down();
    await ui.page.getByRole('complementary', { name: 'Queue' }).hover({ force: true });
    await ui.page.getByRole('group', { name: 'Add to queue' }).hover({ force: true });
    await ui.page.mouse.up();
    await ui.expectRows('Queue', ['Moon Pull', 'Café Salt']);
  });

  it('draws covers from thumbnails in the data folder', async () => {
    await open('Album');
    await ui.row('Arcades', 'Albums').locator('img[src*="size=tile"]').waitFor();
    await expect.poll(() => readdirSync(join(ui.home, '../thumbnails')).join()).toContain('-384.jpg');
  });

  it('plays and queues a level by mouse, and climbs the breadcrumb', async () => {
    await open('Album Artist');
    await ui.row('Oda Lind', 'Album Artist').click();
    await expectCrumbs(['Database', 'Album Artist', 'Oda Lind']);
    await ui.button('More actions').click();
    await ui.choose('Add to queue');
    await ui.expectPlayer({ queueLength: 3 });
    await ui.button('Album Artist').click();
    await ui.expectSelected('Album Artist', ['Oda Lind']);
    await ui.row('Harbour Almanac', 'Album Artist').click({ button: 'right' });
    await ui.choose('Shuffle');
    await ui.expectPlayer({ queueLength: 2, status: 'playing' });
    await ui.expectSettings({ shuffle: true });
    await ui.call('settings.update', { shuffle: false });
  });

  it('sorts the table by mouse and by keys, and plays in that order', async () => {
    const titles = [
      'Café Salt',
      'Far Side',
      'Frost',
      'Homeward',
      'Moon Pull',
      'Outward',
      'Sunday Tram',
      'Warm Brick',
      'Zinc Roof',
    ];
    await open('All Tracks');
    await ui.button('Title').click();
    await ui.expectRows('All Tracks', titles);
    await ui.button('Title, ascending').press('Enter');
    await ui.expectRows('All Tracks', titles.toReversed());
    await ui.press('ControlOrMeta+o', 'Enter');
    await ui.expectRows('All Tracks', titles);
    await ui.row('Frost', 'All Tracks').getByText('Frost').dblclick();
    await ui.expectPlayer({ currentIndex: 2, queueLength: 9 });
  });
});

describe('search', () => {
  it('opens, plays and queues artists, albums and tracks', async () => {
    await ui.startIn();
    await search('HARB');
    await ui.expectRows('Results', ['Harbour Almanac 1 album', 'Tides', 'Moon Pull', 'Café Salt']);
    await ui.press('Enter');
    await expectCrumbs(['Database', 'Harbour Almanac']);
    await search('elan');
    await ui.press('Shift+Enter');
    await ui.expectRows('Queue', ['Far Side']);
    await search('salt cafe');
    await ui.expectRows('Results', ['Café Salt']);
    await ui.row('Café Salt', 'Results').click({ button: 'right' });
    await ui.choose('Add to queue');
    await ui.expectRows('Queue', ['Far Side', 'Café Salt']);
  });
});

describe('a track', () => {
  it('leads to its album, its artist and its folder, and Back returns', async () => {
    await ui.startIn('Tides');
    await ui.row('Café Salt').click({ button: 'right' });
    await ui.choose('Go to album');
    await ui.expectSelected('Tracks', ['Café Salt']);
    await ui.press('ControlOrMeta+Shift+g');
    await expectCrumbs(['Database', 'Harbour Almanac']);
    await ui.press('Backspace', 'Backspace');
    await ui.expectSelected('Files', ['Café Salt']);
    await ui.press('Enter');
    await ui.page.getByRole('main', { name: 'Now Playing' }).getByRole('button', { name: 'Tides' }).click();
    await ui.row('Moon Pull', 'Tracks').click({ button: 'right' });
    await ui.choose('Show in Files');
    await ui.expectSelected('Files', ['Moon Pull']);
  });

  it('is rated by mouse, menu and keys', async () => {
    await open('Top Rated');
    await expectAccessible(ui.heading('Nothing here'));
    await open('Album');
    await ui.row('Arcades', 'Albums').click();
    const stars = ui.row('Warm Brick', 'Tracks').locator('.stars');
    const { width } = await stars.boundingBox();
    await stars.click({ position: { x: width * 0.65, y: 10 } });
    await ui.row(/Warm Brick.*3\.5 stars/, 'Tracks').waitFor();
    await ui.row('Zinc Roof', 'Tracks').click({ button: 'right' });
    await ui.choose('Rate…');
    await ui.choose('5 stars');
    await expectRating('Zinc Roof', 10);
    await ui.press('Home', 'Alt+2');
    await expectRating('Sunday Tram', 4);
    await ui.press('Alt+2');
    await expectRating('Sunday Tram', 3);

    await ui.press('Enter');
    await ui.page.getByRole('slider', { name: 'Rating' }).press('ArrowLeft');
    await expectRating('Sunday Tram', 2);
    await ui.press('ControlOrMeta+i');
    await expectAccessible(ui.page.getByRole('dialog').getByText('Last played'));
    await open('Top Rated');
    await ui.expectRows('Top Rated', ['Zinc Roof', 'Warm Brick', 'Sunday Tram']);
  });
});

describe('a change on the disk', () => {
  it('leaves the cursor on its row', async () => {
    await open('Album');
    await ui.expectSelected('Albums', ['Arcades']);
    await ui.press('v');
    await ui.expectSelected('Albums', ['Voyage']);
    writeTrack(join(ui.musicDir, 'Bay/1.flac'), { title: 'Buoy', album: 'Bay' });
    await ui.call('library.rescan');
    await ui.row('Bay', 'Albums').waitFor();
    await ui.expectSelected('Albums', ['Voyage']);
  });

  it('makes tracks offline, which are forgotten only when that is confirmed', async () => {
    await ui.startIn();
    rmSync(join(ui.musicDir, 'Winter'), { recursive: true });
    await ui.call('library.rescan');
    await ui.button('Settings').click();
    await expectAccessible(ui.page.getByText('1 track is offline'));
    await ui.button('Show').click();
    await ui.expectRows('Offline Tracks', ['Frost · Oda Lind The file was deleted or moved away']);
    await ui.press('Delete');
    await expectAccessible(ui.heading('Forget 1 offline track?'));
    await ui.press('Enter');
    await ui.button('Forget all…').click();
    await ui.button('Forget').click();
    await ui.heading('No track is offline').waitFor();
  });
});

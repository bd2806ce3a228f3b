import { linkSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { useWindow, writeAlbums } from './window.ts';

const ui = useWindow(writeAlbums);

async function playArcades() {
  await ui.startIn('Arcades');
  await ui.row('Sunday Tram').dblclick();
  await ui.heading('Sunday Tram').waitFor();
  await ui.expectPlayer({ status: 'playing', stream: { codec: 'flac' } });
}

describe('the queue', () => {
  it('takes rows from the context menu, chosen by mouse or by key', async () => {
    await ui.startIn('Arcades');
    await ui.row('Sunday Tram').click();
    await ui.row('Zinc Roof').click({ modifiers: ['ControlOrMeta'] });
    await ui.row('Zinc Roof').click({ button: 'right' });
    await ui.choose('Add to queue');
    await ui.expectRows('Queue', ['Sunday Tram', 'Zinc Roof']);

    await ui.press('ArrowLeft', 'ArrowDown', 'Shift+ArrowDown', 'Shift+F10');
    await ui.expectFocus(ui.page.getByRole('menuitem', { name: 'Play', exact: true }));
    await ui.press('ArrowDown', 'Enter');
    await ui.expectRows('Queue', ['Sunday Tram', 'Far Side', 'Moon Pull', 'Café Salt', 'Zinc Roof']);
    await ui.expectFocus(ui.list('Files'));
  });

  it('takes dragged rows', async () => {
    await ui.startIn('Arcades');
    await ui.row('Warm Brick').click();
    await ui.row('Zinc Roof').click({ modifiers: ['Shift'] });
    await ui.page.mouse.down();
    const { x, y, width, height } = await ui.page.getByRole('complementary', { name: 'Queue' }).boundingBox();
    await ui.page.mouse.move(x + width / 2, y + height * 0.8, { steps: 6 });
    await ui.page.getByRole('group', { name: 'Add to queue' }).hover();
    await ui.page.mouse.up();
    await ui.expectRows('Queue', ['Warm Brick', 'Zinc Roof']);
  });

  it('plays, removes and clears by keyboard without losing the focus', async () => {
    await playArcades();
    await ui.press('ControlOrMeta+j', 'End', 'Enter');
    await ui.heading('Zinc Roof').waitFor();
    await ui.press('w');
    await ui.expectSelected('Queue', ['Warm Brick']);
    await ui.press('Delete');
    await ui.expectRows('Queue', ['Sunday Tram', 'Zinc Roof']);
    await ui.button('Queue actions').press('Enter');
    await ui.press('End', 'Enter');
    await ui.heading('The queue is empty').waitFor();
    await ui.expectFocus(ui.button('Queue actions'));
  });

  it('is reordered by keys and by drag, and each change can be undone', async () => {
    await playArcades();
    // On a busy machine, an event may come after the answer to the call that caused it.
    await ui.app.evaluate(({ BrowserWindow }) => {
      const { webContents } = BrowserWindow.getAllWindows()[0];
      webContents.held = [];
      webContents.send = (...event) => webContents.held.push(event);
    });
    await ui.press('ControlOrMeta+j', 'End', 'Alt+ArrowUp', 'Alt+ArrowUp');
    await ui.expectPlayer({ currentIndex: 1 });
    await ui.app.evaluate(({ BrowserWindow }) => {
      const { webContents } = BrowserWindow.getAllWindows()[0];
      delete webContents.send;
      for (const event of webContents.held) webContents.send(...event);
    });
    await ui.expectRows('Queue', ['Zinc Roof', 'Sunday Tram', 'Warm Brick']);
    await ui.expectSelected('Queue', ['Zinc Roof']);

    const { height } = await ui.row('Warm Brick', 'Queue').boundingBox();
    await ui
      .row('Sunday Tram', 'Queue')
      .dragTo(ui.row('Warm Brick', 'Queue'), { targetPosition: { x: 80, y: height - 4 }, steps: 4 });
    await ui.expectRows('Queue', ['Zinc Roof', 'Warm Brick', 'Sunday Tram']);
    await ui.expectPlayer({ status: 'playing', currentIndex: 2 });

    await ui.press('Home', 'Delete');
    await ui.button('Undo').click();
    await ui.expectRows('Queue', ['Zinc Roof', 'Warm Brick', 'Sunday Tram']);
    await ui.press('ControlOrMeta+z', 'ControlOrMeta+z', 'ControlOrMeta+z');
    await ui.expectRows('Queue', ['Sunday Tram', 'Warm Brick', 'Zinc Roof']);
  });

  it('takes a folder shuffled in, and stops after this track', async () => {
    await playArcades();
    await ui.press('ArrowLeft', 'ArrowLeft');
    await ui.row('Tides').click({ button: 'right' });
    await ui.choose('Add shuffled');
    await ui.expectPlayer({ queueLength: 5, currentIndex: 0 });
    await ui.button('More playback controls').click();
    await ui.choose('Stop after this track');
    await ui.call('player.seek', { seconds: 119.9 });
    await ui.expectPlayer({ status: 'stopped', currentIndex: 1 });
  });

  it('repeats between two points', async () => {
    await playArcades();
    await ui.press('Space', 'Shift+ArrowRight', 'ControlOrMeta+Shift+A', 'Shift+ArrowRight');
    await ui.button('Set B').click();
    await ui.expectPlayer({
      loop: { aSeconds: expect.closeTo(12, -0.7), bSeconds: expect.closeTo(22, -0.7) },
      positionSeconds: expect.closeTo(12, -0.7),
    });
    await ui.button('Repeat: A-B').click();
    await ui.expectPlayer({ loop: undefined });
  });

  it('follows the current track to the end of 200,000 entries', async () => {
    await playArcades();
    const filler = join(ui.home, 'Filler');
    mkdirSync(filler);
    for (let n = 0; n < 1000; n++)
      linkSync(join(ui.musicDir, 'Tides/01 Moon Pull.flac'), join(filler, `${n}.flac`));
    await ui.call('queue.add', {
      items: [...Array(200).fill(filler), join(ui.musicDir, 'Élan')],
      place: 'last',
    });
    await ui.page.getByText('200,004 tracks').waitFor();

    await ui.press('ControlOrMeta+j', 'End');
    await ui.expectSelected('Queue', ['Far Side']);
    await ui.press('Enter');
    await ui.heading('Far Side').waitFor();
    await ui.press('Space', 'Home', 'ArrowLeft');
    await ui.row('Sunday Tram', 'Queue').waitFor();
    // The first press may only go back to the start of the track.
    await ui.press('ControlOrMeta+ArrowLeft', 'ControlOrMeta+ArrowLeft');
    await ui.expectSelected('Queue', ['Moon Pull']);
    await ui.row('Far Side', 'Queue').waitFor();
  });
});

describe('the player bar', () => {
  it('has the menu of the playing track, as Now Playing has', async () => {
    await playArcades();
    await ui.press('Shift+F10');
    await ui.choose('Go to album');
    await ui.expectSelected('Tracks', ['Sunday Tram']);
    await ui.page.getByTitle('Show Now Playing').click({ button: 'right' });
    await ui.choose('Show in Files');
    await ui.expectSelected('Files', ['Sunday Tram']);
  });

  it('answers to the keys', async () => {
    await playArcades();
    await ui.press('Space');
    await ui.expectPlayer({ status: 'paused' });
    await ui.press('ControlOrMeta+ArrowRight');
    await ui.heading('Warm Brick').waitFor();
    await ui.press('Shift+ArrowRight');
    await ui.expectPlayer({ positionSeconds: expect.toSatisfy((seconds) => seconds >= 10) });

    await ui.press(
      '-',
      '-',
      '+',
      'ControlOrMeta+Shift+M',
      'ControlOrMeta+s',
      'ControlOrMeta+r',
      'ControlOrMeta+u',
    );
    // Gain is the cube of the slider's position.
    const volumeDb = expect.closeTo(20 * Math.log10(0.95 ** 3));
    await ui.expectSettings({ volumeDb, muted: true, shuffle: true, repeat: 'all', showQueue: false });
    await ui.list('Queue').waitFor({ state: 'detached' });
    await ui.call('settings.update', {
      volumeDb: 0,
      muted: false,
      shuffle: false,
      repeat: 'off',
      showQueue: true,
    });
  });

  it('answers to the mouse, and leaves the keyboard in the list', async () => {
    await playArcades();
    await ui.button('Back').click();
    await ui.button('Pause').click();
    await ui.expectPlayer({ status: 'paused' });
    await ui.page.getByRole('slider', { name: 'Position' }).click();
    await ui.expectPlayer({ positionSeconds: expect.closeTo(60, -0.5) });
    await ui.page.getByRole('slider', { name: 'Volume' }).click();
    await ui.expectSettings({ volumeDb: expect.closeTo(-18, -0.5) });
    await ui.expectFocus(ui.list('Files'));
  });
});

// Last, because the page keeps its false clock.
it('keeps the offer to undo for as long as it is pointed at', async () => {
  await playArcades();
  await ui.page.clock.install();
  await ui.press('ControlOrMeta+j', 'End', 'Delete');
  await ui.button('Undo').hover();
  await ui.page.clock.fastForward(60_000);
  expect(await ui.button('Undo').count()).toBe(1);
  await ui.page.mouse.move(0, 0);
  await ui.page.clock.fastForward(60_000);
  expect(await ui.button('Undo').count()).toBe(0);
});

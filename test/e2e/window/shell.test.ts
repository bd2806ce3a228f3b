import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { PROJECT_DIR } from '../../../build/setup/paths.ts';
import { sandboxArgs } from '../../../build/setup/window.ts';
import { launchApp } from '../support/app.ts';
import { driverFor, useWindow, writeAlbums } from './window.ts';

const ui = useWindow(writeAlbums);
const dataDir = () => dirname(ui.home);
const logText = () => readFileSync(join(dataDir(), 'logs/spindle.log'), 'utf8');

/** Answers with the item's tick as it was before the click. */
const menuItem = (labels, isClicked = true) =>
  ui.app.evaluate(
    ({ Menu }, [labels, isClicked]) => {
      const item = labels.reduce(({ submenu }, label) => submenu.items.find((each) => each.label === label), {
        submenu: Menu.getApplicationMenu(),
      });
      const { checked } = item;
      if (isClicked) item.click({});
      return checked;
    },
    [labels, isClicked],
  );
const chooseInMenu = (...labels) => menuItem(labels);
const isTicked = (...labels) => menuItem(labels, false);

describe('the system’s menu', () => {
  it('opens files, and plays them in the order chosen', async () => {
    await ui.answerFolderPicker(
      ['Tides/02 Café Salt.flac', 'Élan/01 Far Side.flac'].map((name) => join(ui.musicDir, name)),
    );
    await chooseInMenu('File', 'Open files…');
    await ui.expectRows('Queue', ['Café Salt', 'Far Side']);
    await ui.expectPlayer({ status: 'playing', currentIndex: 0 });
  });

  it('controls the music, and keeps its ticks current', async () => {
    await chooseInMenu('Playback', 'Next');
    await chooseInMenu('Playback', 'Play or pause');
    await ui.expectPlayer({ status: 'paused', currentIndex: 1 });
    await chooseInMenu('Playback', 'Repeat', 'One');
    await chooseInMenu('Playback', 'Mute');
    await ui.expectSettings({ repeat: 'one', muted: true });
    await ui.press('Control+Shift+M');
    await expect.poll(() => isTicked('Playback', 'Mute')).toBe(false);
    expect(await isTicked('Playback', 'Repeat', 'One')).toBe(true);
  });

  it('shows only keys that the window has', async () => {
    const accelerators = await ui.app.evaluate(({ Menu }) =>
      Menu.getApplicationMenu()
        .items.flatMap(({ submenu }) => submenu.items)
        .flatMap(({ role, accelerator }) => (accelerator && !role ? [accelerator] : [])),
    );
    await chooseInMenu('Help', 'Keyboard shortcuts');
    const sheet = ui.page.getByRole('dialog', { name: 'Keyboard shortcuts' });
    await sheet.getByText('Open files…').waitFor();
    const listed = (await sheet.textContent()).replace(/\s/g, '');
    const printed = (key) =>
      key.replace('CmdOrCtrl', 'Ctrl').replace('Left', '←').replace('Right', '→').replaceAll('+', '');
    expect(accelerators.length).toBeGreaterThan(25);
    expect(accelerators.map(printed).filter((key) => !listed.includes(key))).toEqual([]);
    await ui.press('Escape');
  });

  it('leaves what is being typed in a dialog', async () => {
    await chooseInMenu('File', 'New playlist');
    await ui.page.getByRole('dialog').getByRole('textbox').fill('Half a na');
    await chooseInMenu('Edit', 'Search');
    await chooseInMenu('View', 'Problems');
    await ui.page.locator('main[aria-label=Problems]').waitFor();
    expect(await ui.page.getByRole('dialog').getByRole('textbox').inputValue()).toBe('Half a na');
    await ui.press('Escape');
  });

  it('opens from Spindle’s mark', async () => {
    const shown = ui.app.evaluate(
      ({ Menu }) =>
        new Promise((resolve) => {
          const menu = Menu.getApplicationMenu();
          menu.once('menu-will-show', () => setTimeout(() => resolve(menu.closePopup() ?? 'shown')));
        }),
    );
    await ui.button('Spindle menu').click();
    expect(await shown).toBe('shown');
  });
});

describe('files from outside', () => {
  it('arrive from a second launch, as a file manager’s URLs', async () => {
    const urls = ['Arcades/03 Zinc Roof.flac', 'Élan'].map(
      (name) => pathToFileURL(join(ui.musicDir, name)).href,
    );
    const args = [...sandboxArgs(), PROJECT_DIR, `--data-dir=${dataDir()}`, ...urls];
    expect(spawnSync(process.env.SPINDLE_ELECTRON, args, { timeout: 60_000 }).status).toBe(0);
    await ui.expectRows('Queue', ['Zinc Roof', 'Far Side']);
  });

  it('arrive as macOS’s open-file event', async () => {
    await ui.app.evaluate(
      ({ app }, path) => app.emit('open-file', { preventDefault() {} }, path),
      join(ui.musicDir, 'Tides'),
    );
    await ui.expectRows('Queue', ['Moon Pull', 'Café Salt']);
  });
});

describe('the log', () => {
  it('has the versions, the files that failed and the page’s errors, but not what was played', async () => {
    const path = join(ui.musicDir, 'broken.flac');
    writeFileSync(path, 'not audio');
    await ui.call('files.open', { items: [path] });
    await ui.page.evaluate(() => console.error('From the page'));
    await expect.poll(logText).toContain('page: From the page');
    expect(logText()).toMatch(/^\S+ app: Spindle \d.*Electron \d+/);
    expect(logText()).toMatch(/problem: ~.Music.broken\.flac: \w/);
    expect(logText()).not.toMatch(/Moon Pull/);
  });

  it('takes a fault in main, while the music goes on', async () => {
    await ui.call('files.open', { items: [join(ui.musicDir, 'Arcades')] });
    await ui.app.evaluate(() => void setTimeout(() => null.planted));
    await ui.page
      .getByText(/Please attach this file to a bug report/)
      .first()
      .waitFor();
    expect(logText()).toMatch(/fault: TypeError.*planted.*\n +at /);
    await ui.call('player.next');
    await ui.expectPlayer({ status: 'playing', currentIndex: 1 });
  });

  it('is shown from Settings', async () => {
    const shown = ui.app.evaluate(
      ({ shell }) => new Promise((resolve) => (shell.showItemInFolder = resolve)),
    );
    await ui.press('Control+,');
    await ui.button('Show log file').click();
    expect(await shown).toBe(join(dataDir(), 'logs/spindle.log'));
  });
});

it('opens the window where it was closed', async () => {
  const bounds = { x: 140, y: 90, width: 910, height: 620 };
  await ui.app.evaluate(
    ({ BrowserWindow }, bounds) => BrowserWindow.getAllWindows()[0].setBounds(bounds),
    bounds,
  );
  await ui.page.waitForFunction(() => window.outerWidth === 910);
  await ui.close();
  expect(logText()).toMatch(/app: Quit\n$/);
  Object.assign(ui, driverFor(await launchApp({ dataDir: dataDir(), home: ui.home })));
  expect(await ui.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getBounds())).toEqual(
    bounds,
  );
});

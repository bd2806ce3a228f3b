import { join } from 'node:path';
import { expect, it } from 'vitest';
import { spindle } from '../../support/cli.ts';
import { smallTheme, under, writeFiles, zipOf } from '../../support/themes.ts';
import { expectAccessible } from './axe.ts';
import { useWindow } from './window.ts';

const ui = useWindow((musicDir) =>
  writeFiles(musicDir, {
    ...under('.rockbox/', smallTheme('Moss', [16, 64, 32])),
    'Notes/a.txt': '',
    'Plum.zip': zipOf(under('Plum/.rockbox/', smallTheme('Plum', [64, 16, 64]))),
    'Album.zip': zipOf({ '01.mp3': 'music' }),
  }),
);

const pathOf = (name) => join(ui.musicDir, name);
const tile = (name) =>
  ui.page.getByRole('list', { name: 'Themes' }).getByRole('button', { name: new RegExp(`^${name}`) });
const expectActive = (name) => tile(name).and(ui.page.locator('[aria-pressed=true]')).waitFor();
const pixelOf = (name, x, y) =>
  tile(name)
    .locator('canvas')
    .evaluate((canvas, at) => [...canvas.getContext('2d').getImageData(...at, 1, 1).data], [x, y]);

async function showPicker() {
  await ui.press('Control+6');
  await ui.button('Theme settings').click();
}

it('installs a dropped zip through the report, and says when a zip is no theme', async () => {
  await ui.drop([pathOf('Album.zip')], 'Play now');
  await ui.page.getByText('Not a Rockbox theme').waitFor();
  await ui.drop([pathOf('Plum.zip')], 'Play now');
  await expectAccessible(ui.heading('Plum'));
  await ui.page.getByRole('region', { name: 'Changed' }).getByText('Plum.wps').waitFor();
  await ui.button('Undo').click();
  await ui.expectSettings({ wpsFile: '', backdropFile: '' });
});

it('previews themes, and applies them and Spindle’s own look by mouse and by key', async () => {
  await showPicker();
  await expectActive('Spindle');
  await expect.poll(() => pixelOf('Moss', 150, 120)).toEqual([16, 64, 32, 255]);
  await expect.poll(() => pixelOf('Plum', 10, 102)).toEqual([255, 200, 0, 255]);
  await expectAccessible(tile('Moss On Music'));

  await tile('Plum').click();
  await expectActive('Plum');
  await ui.press('ArrowDown', 'Enter');
  await ui.expectSettings({ wpsFile: pathOf('.rockbox/wps/Moss.wps') });
  await ui.press('Control+Shift+L');
  await expectActive('Spindle');
  await ui.button('Undo').click();
  await expectActive('Moss');
  await ui.app.evaluate(({ Menu }) =>
    Menu.getApplicationMenu()
      .items.flatMap(({ submenu }) => submenu.items)
      .find(({ label }) => label === 'Restore Spindle’s look')
      .click({}),
  );
  await expectActive('Spindle');
});

it('removes an installed theme after asking', async () => {
  await tile('Plum').click();
  await ui.press('Delete');
  await expectAccessible(ui.button('Remove'));
  await ui.button('Remove').click();
  await tile('Plum').waitFor({ state: 'detached' });
  await expectActive('Spindle');
});

it('adds a skin from the file dialog, and shows it', async () => {
  await ui.app.evaluate(({ dialog }, path) => {
    dialog.showOpenDialog = async () => ({ filePaths: [path] });
  }, pathOf('.rockbox/wps/Moss.wps'));
  await ui.button('Add theme…').click();
  await ui.expectSettings({ backdropFile: pathOf('.rockbox/backdrops/Moss.bmp') });
  await tile('Moss').waitFor({ state: 'detached' });
});

it('describes a theme’s zip and .cfg', async () => {
  const info = async (name) => JSON.parse((await spindle(['info', '--json', pathOf(name)])).stdout);
  expect(await info('Plum.zip')).toMatchObject({ type: 'theme', themes: ['Plum'], fileCount: 4 });
  expect((await info('.rockbox/themes/Moss.cfg')).themeFiles).toEqual({
    wps: join('wps', 'Moss.wps'),
    backdrop: join('backdrops', 'Moss.bmp'),
  });
});

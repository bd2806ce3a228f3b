import { readFileSync, renameSync } from 'node:fs';
import { extname, join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { FILE_TYPES } from '../../../shared/file-types.ts';
import { writeFixture } from '../../support/fixtures/file-types.ts';
import { nativeRock } from '../../support/fixtures/rock.ts';
import { writeFiles } from '../../support/themes.ts';
import { expectAccessible } from './axe.ts';
import { useWindow } from './window.ts';

const LIST = '#Display last path segments=1\n# mine\n/BOOKS/Dune/\n/Gone.mp3\tOld favourite\n';

const ui = useWindow((musicDir) =>
  writeFiles(musicDir, {
    'Player/.rockbox/config.cfg': '',
    'Player/Books/Dune/notes.txt': 'Spice',
    'Player/shortcuts.link': LIST,
    'Rocks/cut.rock': nativeRock().subarray(0, 100),
    'Rocks/doom.rock': nativeRock({ isBigEndian: true, target: 10, api: 237 }),
    'Rocks/lrcplayer.rock': nativeRock(),
    'Rocks/shortcuts_view.rock': nativeRock(),
  }),
);

const main = () => ui.page.getByRole('main');
const entry = (name) => main().getByRole('button', { name: new RegExp(`^${name}`) });
const listOnPlayer = () => readFileSync(join(ui.musicDir, 'Player/shortcuts.link'), 'utf8');

async function chooseFor(name, ...labels) {
  await ui.row(name).click({ button: 'right' });
  for (const label of labels) await ui.choose(label);
}

it('starts a plugin from its screen, lists its keys and returns to its row', async () => {
  await ui.press('ControlOrMeta+9');
  await ui.expectFocus(entry('Text Viewer'));
  await expectAccessible(ui.heading('Games'));
  await ui.press('s', 'Enter');
  await ui.heading('No shortcuts yet').waitFor();
  await ui.press('?');
  await ui.page.getByRole('dialog').getByRole('heading', { name: 'Shortcuts', exact: true }).waitFor();
  await ui.press('Escape');
  await ui.page.getByRole('dialog').waitFor({ state: 'detached' });
  await ui.heading('No shortcuts yet').waitFor();
  await ui.press('Escape');
  await ui.expectFocus(entry('Shortcuts'));
});

it('starts what a .rock file stands for, and tells of any other', async () => {
  await ui.startIn('Rocks');
  await ui.row('doom').dblclick();
  await expectAccessible(main().getByText(/iriver H320\/H340\), and runs only there/));
  await main().getByText('237 (Rockbox 3.15)').waitFor();
  await ui.press('Escape');
  await ui.row('cut.rock').dblclick();
  await main().getByText('The plugin is cut short').waitFor();
  await ui.press('Escape');
  await ui.row('shortcuts_view').dblclick();
  await ui.heading('No shortcuts yet').waitFor();
  await ui.press('Escape');
  await ui.row('lrcplayer').dblclick();
  await ui.page.getByRole('main', { name: 'Now Playing' }).waitFor();
});

it('lists, removes, restores and follows a player’s shortcuts', async () => {
  await ui.startIn('Player');
  await ui.row('shortcuts').dblclick();
  await ui.expectRows('Shortcuts', ['Dune/ /BOOKS/Dune/', 'Old favourite /Gone.mp3 Missing']);
  await expectAccessible(ui.list('Shortcuts'));
  await ui.press('Delete');
  await ui.expectRows('Shortcuts', ['Old favourite']);
  expect(listOnPlayer()).toBe(LIST.replace('/BOOKS/Dune/\n', ''));
  await ui.press('ControlOrMeta+z');
  await ui.expectSelected('Shortcuts', ['Dune']);
  expect(listOnPlayer()).toBe(LIST);
  await ui.press('Enter');
  await ui.expectRows('Files', ['notes']);
  await chooseFor('notes', 'Add to shortcuts');
  await ui.button('Show').click();
  await ui.expectRows('Shortcuts', ['Dune', 'Old favourite', 'notes.txt']);
  expect(listOnPlayer()).toBe(`${LIST}/Books/Dune/notes.txt\n`);
});

it('keeps other shortcuts in a list of its own', async () => {
  await ui.startIn();
  await chooseFor('Rocks', 'Add to shortcuts');
  await ui.button('Show').click();
  await ui.expectRows('Shortcuts', [join(ui.musicDir, 'Rocks')]);
});

it('opens any file with the text viewer', async () => {
  await ui.startIn('Player');
  await chooseFor('shortcuts', 'Open with…', 'Text Viewer');
  await main().getByText('# mine').waitFor();
  await ui.press('Escape');
  await ui.expectSelected('Files', ['shortcuts']);
});

it('reads no file for the page that the user has not opened', async () => {
  const path = join(ui.musicDir, 'Player/Books/Dune/notes.txt');
  const refusal = { problem: { path, cause: 'Has not been opened' } };
  expect(await ui.call('shortcuts.list', { file: path })).toEqual(refusal);
  expect(await ui.call('plugins.readRock', { path })).toEqual(refusal);
});

describe('in the dark, in the smallest window and with a long name', () => {
  const NAME = `${'Unbroken'.repeat(12)}夜に駆ける أغنية 🎸`;
  const VIEWED = [
    'Settings',
    'Font',
    'Colours',
    'Shortcuts',
    'Text',
    'Image',
    'Rockbox video',
    'Game of Life',
    'CHIP-8',
    'Plugin',
    'Firmware',
  ];
  const content = () => main().locator('[data-focus][tabindex="0"]');

  function fixture(typeName) {
    const type = FILE_TYPES.find(({ name }) => name === typeName);
    const written = writeFixture(type, join(ui.home, typeName), NAME);
    const path = join(ui.home, typeName, NAME + extname(written));
    renameSync(written, path);
    return path;
  }

  async function expectSound(sign) {
    await expectAccessible(sign);
    const outside = await main().evaluate((screen) => {
      const { left, right } = screen.getBoundingClientRect();
      const isOutside = (box) => box.width > 1 && (box.left < left - 1 || box.right > right + 1);
      return [...screen.querySelectorAll('button, input, h1, h2, p')]
        .filter((element) => isOutside(element.getBoundingClientRect()))
        .map((element) => element.outerHTML);
    });
    expect(outside).toEqual([]);
  }

  beforeAll(async () => {
    await ui.call('settings.update', { colourScheme: 'dark', bassDb: 0, eqEnabled: true, eqPrecutDb: 1 });
    await (await ui.app.browserWindow(ui.page)).evaluate((window) => window.setContentSize(720, 480));
    await ui.page.waitForFunction(
      () => innerWidth === 720 && matchMedia('(prefers-color-scheme: dark)').matches,
    );
  });

  it.each(VIEWED)('%s fits, has the focus, gets it back by Tab and leaves by Escape', async (typeName) => {
    await ui.drop([fixture(typeName)], 'Play now');
    await ui.expectFocus(content());
    await expectSound(content());
    await ui.press('Shift+Tab', 'Tab');
    await ui.expectFocus(content());
    await ui.press('Escape');
    await main().getByRole('navigation').getByText(NAME).waitFor({ state: 'detached' });
    await ui.call('settings.update', { fontFile: '' });
  });

  it('a failure fits, and Mod+O opens another file', async () => {
    writeFiles(ui.home, { [`${NAME}.cells`]: 'no pattern', 'dot.cells': 'O' });
    await ui.drop([join(ui.home, `${NAME}.cells`)], 'Play now');
    await expectSound(ui.heading(/^Cannot open/));
    await ui.answerFolderPicker([join(ui.home, 'dot.cells')]);
    await ui.press('ControlOrMeta+o');
    await main().getByRole('navigation').getByText('dot.cells').waitFor();
  });

  it('the radio, Plugins, Settings and the equaliser fit', async () => {
    await ui.drop([fixture('FM presets')], 'Play now');
    await expectSound(ui.list('Presets'));
    await ui.press('ControlOrMeta+9');
    await expectSound(ui.heading('Games'));
    await ui.press('ControlOrMeta+6');
    await expectSound(ui.button('Add theme…'));
    await ui.press('ControlOrMeta+d');
    await expectSound(ui.heading('Equaliser'));
  });
});

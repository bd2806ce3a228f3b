import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { OWN_LOOK } from '../../../shared/settings/theme.ts';
import { spindle } from '../../support/cli.ts';
import { hasCorpus } from '../../support/corpus.ts';
import { BOX_LETTERS } from '../../support/letter-font.ts';
import { bmpFile, fntFile, rockboxFiles } from '../../support/skin-files.ts';
import { expectAccessible } from './axe.ts';
import { useWindow } from './window.ts';

const ODD_LETTER = [
  '#.#.#.',
  '.#.#..',
  '#####.',
  '#...#.',
  '#.#.#.',
  '#...#.',
  '#####.',
  '......',
  '##....',
  '...##.',
];
const FILES = {
  'Boxes.fnt': fntFile({ ...BOX_LETTERS, Ж: ODD_LETTER }),
  'Icons.fnt': fntFile({ ' ': BOX_LETTERS[' '], A: ODD_LETTER }),
  'Mine.colours': '# mine\nfolder:0000AA\nnonsense\nfnt:AA0000\n',
  'icons.bmp': bmpFile(Array.from({ length: 64 }, (_, y) => [y >> 1, y >> 1])),
};

const ui = useWindow((musicDir) => {
  mkdirSync(join(musicDir, 'Looks'), { recursive: true });
  for (const [name, content] of Object.entries(FILES)) writeFileSync(join(musicDir, 'Looks', name), content);
});

const pathOf = (name) => join(ui.musicDir, 'Looks', name);
const styleOf = (locator, name) => locator.evaluate((element, name) => getComputedStyle(element)[name], name);
const bodyStyle = (name) => styleOf(ui.page.locator('body'), name);
const field = (name) => ui.page.getByRole('textbox', { name, exact: true });

async function open(name) {
  await ui.startIn('Looks');
  await ui.row(name).dblclick();
}

/** The ten rows round the baseline of some text in the window's font, with `?` for any shade. */
const pixelsOf = (text, family = undefined) =>
  ui.page.evaluate(
    async ([text, family]) => {
      const { fontSize, fontFamily } = getComputedStyle(document.body);
      const context = new OffscreenCanvas(40, 10).getContext('2d');
      context.font = `${fontSize} ${family ?? fontFamily}`;
      await document.fonts.load(context.font, text);
      context.fillText(text, 0, 9);
      const width = Math.round(context.measureText(text).width);
      const rowAt = (y) => [...context.getImageData(0, y, width, 1).data].filter((_, at) => at % 4 === 3);
      return Array.from({ length: 10 }, (_, y) =>
        rowAt(y)
          .map((ink) => ({ 0: '.', 255: '#' })[ink] ?? '?')
          .join(''),
      );
    },
    [text, family],
  );

it('draws the interface in an opened font, pixel for pixel, and in its own where that has gaps', async () => {
  await open('Boxes.fnt');
  await expect.poll(() => bodyStyle('fontFamily')).toMatch(/^fnt-/);
  await expectAccessible(ui.heading('What it covers'));
  expect(await pixelsOf('ЖaH')).toEqual(
    ODD_LETTER.map((row, y) => row + BOX_LETTERS.a[y] + BOX_LETTERS.H[y]),
  );
  expect(await pixelsOf('é')).toEqual(await pixelsOf('é', '"Inter Variable"'));
});

it('keeps that font without its file, converts it only once, and gives it up on request', async () => {
  const cache = join(dirname(ui.home), 'web-fonts');
  const convertedAt = () => readdirSync(cache).map((id) => statSync(join(cache, id, '0.ttf')).mtimeMs);
  const before = convertedAt();
  rmSync(pathOf('Boxes.fnt'));
  await ui.page.reload();
  await expect.poll(() => bodyStyle('fontFamily')).toMatch(/^fnt-/);
  expect(convertedAt()).toEqual(before);

  writeFileSync(pathOf('Boxes.fnt'), FILES['Boxes.fnt']);
  await open('Boxes.fnt');
  await ui.button('Use Spindle’s font').click();
  await expect.poll(() => bodyStyle('font')).toMatch(/^13.5px .* "Inter Variable"/);
});

it('leaves the interface alone for a font without letters, and names a file that is no font', async () => {
  await open('Icons.fnt');
  await expectAccessible(ui.page.getByRole('note').getByText('lacks some of the letters'));
  await ui.expectSettings({ fontFile: '' });
  const path = pathOf('icons.bmp');
  expect(await ui.call('fonts.convert', { path })).toEqual({
    problem: { path, cause: 'Not a Rockbox font' },
  });
});

it.skipIf(!hasCorpus)('converts every corpus font into files that Chromium accepts', async () => {
  for (const path of rockboxFiles('.fnt')) {
    const { value } = await ui.call('fonts.convert', { path });
    const urls = value.ranges.map((_, at) => `url(/web-fonts/${value.id}/${at}.ttf)`);
    const states = await ui.page.evaluate(
      (urls) => Promise.all(urls.map(async (url) => (await new FontFace('test', url).load()).status)),
      urls,
    );
    expect(new Set(states), path).toEqual(new Set(['loaded']));
  }
});

it('edits colours by keyboard, keeps unsaved ones, saves them and colours the browser', async () => {
  await open('Mine.colours');
  await expectAccessible(ui.page.getByRole('note').getByText('Line 3'));
  await field('Extension to add').focus();
  await ui.page.keyboard.type('*.XYZ\n');
  await ui.expectFocus(field('Hex colour of .xyz'));
  await ui.page.keyboard.type('ffff00');
  await ui.page.getByText('A player ignores this extension').waitFor();
  await ui.page.getByText('shown darker').waitFor();
  await ui.press('ArrowUp');
  await ui.page.keyboard.type('#005500');
  await ui.button('Remove Folders').click();
  expect(await styleOf(ui.page.getByText('Sample.fnt'), 'color')).toBe('rgb(0, 85, 0)');

  await open('Mine.colours');
  await ui.page.getByText('Unsaved changes').waitFor();
  expect(readFileSync(pathOf('Mine.colours'), 'utf8')).toBe(FILES['Mine.colours']);
  await ui.press('Control+s');
  await ui.page.getByText('Saved Mine.colours').waitFor();
  expect(readFileSync(pathOf('Mine.colours'), 'utf8')).toBe('# mine\nnonsense\nfnt:005500\nxyz:FFFF00\n');
  await ui.button('Back').click();
  await expect.poll(() => styleOf(ui.row('Boxes.fnt').getByText('Boxes.fnt'), 'color')).toBe('rgb(0, 85, 0)');

  const { stdout } = await spindle(['info', '--json', pathOf('Mine.colours')]);
  expect(JSON.parse(stdout)).toMatchObject({
    type: 'colours',
    warning: expect.stringContaining('Line 2'),
    colours: [
      { extension: 'fnt', colour: '005500' },
      { extension: 'xyz', colour: 'FFFF00' },
    ],
    ignoredByPlayers: ['xyz'],
  });
});

it('moves unsaved colours from Chromium’s storage to the data folder', async () => {
  const key = `colours:${pathOf('Mine.colours')}`;
  await ui.page.evaluate((key) => localStorage.setItem(key, 'ogg:123456\n'), key);
  await open('Mine.colours');
  expect(await field('Hex colour of .ogg').inputValue()).toBe('123456');
  expect(await ui.page.evaluate(() => localStorage.length)).toBe(0);
  const stored = () => JSON.parse(readFileSync(join(ui.home, '../drafts.json'), 'utf8')).drafts;
  expect(stored()).toEqual({ [key]: 'ogg:123456\n' });
  await ui.button('Revert').click();
  await expect.poll(stored).toEqual({});

  const unopened = `colours:${pathOf('Other.colours')}`;
  await ui.page.evaluate((key) => localStorage.setItem(key, 'mp3:654321\n'), unopened);
  await ui.page.reload();
  await expect.poll(stored).toEqual({ [unopened]: 'mp3:654321\n' });
});

it('makes a new .colours file from Settings', async () => {
  await ui.app.evaluate(
    ({ dialog }, filePath) => (dialog.showSaveDialog = async () => ({ filePath })),
    pathOf('New'),
  );
  await ui.button('Settings').click();
  await ui.page.getByRole('listitem').filter({ hasText: 'A .colours file' }).getByText('New…').click();
  await ui.button('Unknown types').click();
  await ui.button('Save').click();
  await expect.poll(() => readFileSync(pathOf('New.colours'), 'utf8')).toMatch(/^\?\?\?:[\dA-F]{6}\n$/);
  await ui.expectSettings({ coloursFile: pathOf('New.colours') });
});

it('takes on a theme’s colours, font and icons, unless told not to, and leaves no trace of them', async () => {
  await ui.startIn('Looks');
  await ui.call('settings.update', {
    themeColours: {
      background: '003333',
      foreground: '114444',
      selectorStart: 'fde89e',
      selectorText: 'ffffff',
    },
    fontFile: pathOf('Boxes.fnt'),
    iconsFile: pathOf('icons.bmp'),
  });
  const icon = ui.row('Boxes.fnt').locator('canvas');
  await expectAccessible(icon);
  expect(await icon.evaluate((canvas) => [...canvas.getContext('2d').getImageData(0, 0, 1, 1).data])).toEqual(
    [0, 0, 6, 255],
  );
  expect(await bodyStyle('backgroundColor')).toBe('rgb(0, 51, 51)');
  await expect.poll(() => bodyStyle('fontFamily')).toMatch(/^fnt-/);

  const traces = () =>
    ui.page.evaluate(
      () => document.documentElement.style.length + document.querySelectorAll('[role=option] canvas').length,
    );
  for (const changes of [{ themeInWindow: false }, OWN_LOOK]) {
    await ui.call('settings.update', { themeInWindow: true });
    await icon.waitFor();
    await ui.call('settings.update', changes);
    await expect.poll(traces).toBe(0);
  }
});

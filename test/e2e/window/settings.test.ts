import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, it } from 'vitest';
import { DEFAULT_SETTINGS, SETTINGS } from '../../../shared/settings.ts';
import { expectAccessible } from './axe.ts';
import { useWindow, writeTrack } from './window.ts';

const ui = useWindow((musicDir) => writeTrack(join(musicDir, 'Treble Clef.flac'), { title: 'Treble Clef' }));
const role = (kind, name) => ui.page.getByRole(kind, { name, exact: true });
const slider = (name) => ui.page.getByRole('main').getByRole('slider', { name, exact: true });
const expectBand = (index, band) =>
  expect.poll(async () => (await ui.call('app.snapshot')).settings.eqBands[index]).toMatchObject(band);

async function middleOf(locator) {
  await locator.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

async function drag(locator, rightPx, upPx) {
  const { x, y } = await middleOf(locator);
  await ui.page.mouse.move(x, y);
  await ui.page.mouse.down();
  await ui.page.mouse.move(x + rightPx, y - upPx, { steps: 4 });
  await ui.page.mouse.up();
}

beforeEach(async () => {
  await ui.call('settings.update', { ...DEFAULT_SETTINGS, welcomeDone: true });
  await role('navigation', 'Main menu').getByTitle('Files').click();
});

describe('Settings', () => {
  beforeEach(async () => {
    await ui.button('Settings').click();
    await slider('Bass').waitFor();
  });

  it('has a control for every listed setting, and passes axe-core with them all', async () => {
    await ui.call('settings.update', {
      channelMode: 'custom',
      eqEnabled: true,
      crossfeed: 'custom',
      compressorThresholdDb: -6,
      crossfade: 'always',
      spokenMenus: true,
      trayIcon: true,
    });
    const rows = ui.page.locator('[data-row]:has(:is(input, button):not([data-reset]))');
    const listed = Object.keys(SETTINGS).filter((name) => SETTINGS[name].group);
    await expect
      .poll(() => rows.evaluateAll((all) => all.map((row) => row.dataset.row)))
      .toEqual(expect.arrayContaining(listed));
    await expectAccessible(slider('Stereo width'));
  });

  it('is worked by the arrow keys, and shows a row once it applies', async () => {
    await ui.press('PageDown');
    await ui.expectFocus(slider('Volume'));
    await ui.press('ArrowLeft', 'Delete', 'ArrowDown', 'ArrowRight', 'ArrowRight', 'ArrowDown', 'ArrowLeft');
    await ui.expectSettings({ volumeDb: -1, bassDb: 2, trebleDb: -1 });
    await ui.page.getByRole('region', { name: 'Player' }).getByText('−1 dB').waitFor();
    expect(await slider('Stereo width').count()).toBe(0);
    await ui.press('Delete', 'ArrowDown', 'ArrowDown', 'ArrowRight', 'c', 'Enter');
    await ui.press('ArrowDown', 'ArrowLeft', 'ArrowDown', 'ArrowRight');
    await ui.expectSettings({ trebleDb: 0, channelMode: 'custom', stereoWidthPercent: 95, dither: true });
    await ui.press('ArrowLeft');
    await ui.expectFocus(ui.button('Settings'));
  });

  it('is worked by the mouse, with resets of a row and of everything', async () => {
    await drag(slider('Bass'), 400, 0);
    await drag(slider('Balance'), -400, 0);
    await role('switch', 'Dithering').click();
    await ui.expectSettings({ bassDb: 24, balancePercent: -100, dither: true });
    await ui.button('Reset Balance to Centre').click();
    await ui.call('settings.update', { volumeDb: -30 });
    await ui.button('Manage settings').click();
    await ui.button('Manage settings').and(ui.page.locator('[aria-current=true]')).waitFor();
    await ui.button('Reset').click();
    await ui.expectSettings({ bassDb: 0, dither: false, volumeDb: -30 });
    await ui.button('Undo').click();
    await ui.expectSettings({ bassDb: 24, balancePercent: 0, dither: true });
  });

  it('searches as one types, with keys that are shortcuts elsewhere', async () => {
    await ui.page.keyboard.type('fade-in b');
    await ui.heading('Nothing matches').waitFor();
    await ui.press('Backspace', 'd', 'u', 'ArrowDown', 'ArrowRight');
    await ui.expectSettings({ crossfadeInSeconds: 3, volumeDb: 0 });
    await expectAccessible(ui.page.getByText('Unused while “Enable crossfade” is Off').first());
    await ui.press('Escape');
    await slider('Bass').waitFor();
  });

  it('is found by the window’s search, after the music', async () => {
    await ui.press('Control+3', 'Control+k');
    await ui.page.keyboard.type('treble');
    await ui.expectRows('Results', ['Treble Clef', 'Sound settings › Volume and tone']);
    await ui.press('ArrowDown', 'Enter');
    await ui.expectFocus(slider('Treble'));
    await ui.press('Control+k');
    await ui.page.keyboard.type('compressor attack');
    await ui.press('Enter');
    await ui.expectFocus(slider('Compressor: Attack time'));
  });

  it('leads to the equaliser, and back to its row', async () => {
    await ui.button(/^Open equaliser: /).click();
    await ui.expectFocus(slider('Band 1'));
    await ui.press('Backspace');
    await ui.expectFocus(ui.button(/^Open equaliser: /));
  });
});

describe('the equaliser', () => {
  beforeEach(async () => {
    await ui.press('Control+d');
    await ui.expectFocus(slider('Band 1'));
  });

  it('is worked by keys and exact fields', async () => {
    await ui.press('End', 'ArrowLeft', 'ArrowUp', 'ArrowUp', 'Alt+ArrowLeft', 'Alt+ArrowUp');
    await expectBand(8, { gainDb: 1, cutoffHz: 7550, q: 1.1 });
    await ui.expectSettings({ eqEnabled: true });
    await ui.press('Tab', 'Enter', 'h', 'Enter');
    for (const text of ['2.5k', '-99', 'wide']) {
      await ui.press('Tab');
      await ui.page.keyboard.type(text);
    }
    await ui.press('Enter');
    await expectBand(8, { type: 'highShelf', cutoffHz: 2500, gainDb: -24, q: 1.1 });
    expect(await role('textbox', 'Gain').inputValue()).toBe('−24');
    expect(await role('textbox', 'Q').inputValue()).toBe('1.1');
    await ui.button('Back').click();
    await ui.list('Files').waitFor();
  });

  it('is worked by the mouse, and mends a curve that could clip', async () => {
    const { height } = await role('group', 'Response curve').boundingBox();
    await drag(slider('Band 6'), 2, height / 5);
    await expectBand(5, { cutoffHz: 1000, gainDb: 6 });
    await ui.page.mouse.wheel(0, -120);
    await expectBand(5, { q: 1.1 });
    await expectAccessible(ui.button('Set precut to 6 dB'));
    await ui.button('Set precut to 6 dB').click();
    await ui.expectSettings({ eqPrecutDb: 6 });
    const octavePx = (await middleOf(slider('Band 8'))).x - (await middleOf(slider('Band 7'))).x;
    await drag(slider('Band 6'), octavePx, 0);
    await expectBand(5, { cutoffHz: 2000, gainDb: 6 });
    await slider('Band 6').dblclick();
    await expectBand(5, { gainDb: 0 });
  });

  it('imports an AutoEq preset, and saves the curve as a .cfg file', async () => {
    const [source, filePath] = ['ParametricEQ.txt', 'Phones.cfg'].map((name) => join(ui.home, name));
    writeFileSync(source, 'Preamp: -3.5 dB\nFilter 1: ON PK Fc 3100 Hz Gain 3.4 dB Q 2.00\n');
    await ui.answerFolderPicker([source]);
    await ui.button('Import AutoEq…').click();
    await ui.expectSettings({ eqEnabled: true, eqPrecutDb: 3.5 });
    await slider('Band 1').waitFor({ state: 'detached' });
    await ui.button('Back').click();
    await ui.page.locator('[aria-valuetext="+3.4 dB at 3100 Hz, Q 2"]').waitFor();
    await ui.app.evaluate(({ dialog }, filePath) => {
      dialog.showSaveDialog = async () => ({ canceled: false, filePath });
    }, filePath);
    await ui.button('Save .cfg…').click();
    await expect.poll(() => readFileSync(filePath, 'utf8')).toContain(': 3100, 20, 34');
  });

  it('keeps a band’s typed value to that band when another is clicked', async () => {
    await role('textbox', 'Gain').click();
    await ui.page.keyboard.type('4');
    await slider('Band 3').click();
    await expectBand(0, { gainDb: 4 });
    await expectBand(2, { gainDb: 0 });
  });

  it('applies presets, keeps the user’s own, and brings back a curve that one replaced', async () => {
    await ui.call('settings.update', { colourScheme: 'dark' });
    await ui.press('ArrowDown');
    await ui.button('Spoken word').click();
    await expectBand(0, { gainDb: -12 });
    expect(await ui.page.getByText('could clip').count()).toBe(0);
    await ui.button('Undo').click();
    await ui.button('Add preset').click();
    await ui.page.getByRole('dialog').getByRole('textbox').fill('warm');
    await ui.press('Enter');
    await ui.page.getByText('There is a preset of that name already').waitFor();
    await ui.page.getByRole('dialog').getByRole('textbox').fill('Car');
    await ui.press('Enter');
    await ui.button('Reset').click();
    await expectBand(0, { gainDb: 0 });
    await ui.button('Car').click();
    await expectBand(0, { gainDb: -0.5 });
    await expectAccessible(ui.button('Car'));
    await ui.button('Remove preset “Car”').click();
    await ui.expectSettings({ eqPresets: [] });
  });
});

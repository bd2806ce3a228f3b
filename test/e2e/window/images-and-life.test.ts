import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { imageUrl } from '../../../shared/images.ts';
import { imageBytes, jpegWithOrientation, pngWithOrientation } from '../../support/fixtures/image.ts';
import { writeLife } from '../../support/fixtures/life.ts';
import { expectAccessible } from './axe.ts';
import { useWindow } from './window.ts';

/** The quarters in reading order, from where EXIF puts the first row and column for each orientation. */
const QUARTERS = ['RGBW', 'GRWB', 'WBGR', 'BWRG', 'RBGW', 'BRWG', 'WGBR', 'GWRB'];

const ui = useWindow((musicDir) => {
  const jpeg = imageBytes('mjpeg');
  const files = {
    ...Object.fromEntries(QUARTERS.map((_, at) => [`${at + 1}.jpg`, jpegWithOrientation(jpeg, at + 1)])),
    '9 cut.jpg': jpeg.subarray(0, -20),
    '10.gif': pngWithOrientation(imageBytes('png'), 6),
    '11.png': 'Not a picture',
    '.hidden.jpg': jpeg,
  };
  mkdirSync(join(musicDir, 'Art'), { recursive: true });
  for (const [name, content] of Object.entries(files)) writeFileSync(join(musicDir, 'Art', name), content);
  writeLife(join(musicDir, 'Art/glider.cells'));
});

const picture = (name) => ui.page.getByRole('img', { name, exact: true });
const expectText = (text) => ui.page.getByText(text, { exact: true }).waitFor();

/** The colours that are on the screen in the picture's four quarters. */
async function quartersOf(name) {
  const shot = await ui.page.screenshot({ clip: await picture(name).boundingBox() });
  return ui.page.evaluate(async (base64) => {
    const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    const context = new OffscreenCanvas(6, 6).getContext('2d');
    context.drawImage(await createImageBitmap(new Blob([bytes])), 0, 0, 6, 6);
    const colourAt = (x, y) => {
      const [red, green, blue] = [...context.getImageData(x, y, 1, 1).data].map((level) => level >> 7);
      return '?RG?B??W'[red + 2 * green + 4 * blue];
    };
    return colourAt(1, 1) + colourAt(4, 1) + colourAt(1, 4) + colourAt(4, 4);
  }, shot.toString('base64'));
}

it('turns pictures as EXIF says, and steps through them in the order of the browser', async () => {
  await ui.row('Art').dblclick();
  await ui.row(/^1\.jpg/).dblclick();
  for (const [at, quarters] of QUARTERS.entries()) {
    expect(await quartersOf(`${at + 1}.jpg`)).toBe(quarters);
    await expectText(at < 4 ? '48 × 32' : '32 × 48');
    await ui.press('ArrowRight');
  }
  await ui.page.getByText('cut short').waitFor();
  await expectText('9 of 11');
});

it('goes on past a damaged picture in a slideshow', async () => {
  await ui.button(/^Slideshow time/).click();
  await ui.choose('1 s');
  await ui.press('Space');
  await ui.page.getByText('cut short').waitFor({ state: 'detached' });
  await ui.press('Space', 'End', 'PageUp');
  expect(await quartersOf('10.gif')).toBe(QUARTERS[5]);
});

it('zooms about the pointer, pans, and fills the screen', async () => {
  await ui.press('Home');
  const box = () => picture('1.jpg').boundingBox();
  const fitted = await box();
  await expectAccessible(picture('1.jpg'));
  expect(await picture('1.jpg').evaluate((image) => getComputedStyle(image).imageRendering)).toBe(
    'pixelated',
  );
  const x = Math.round(fitted.x + fitted.width / 3);
  await ui.page.mouse.move(x, 300);
  await ui.page.mouse.wheel(0, -300);
  await expect.poll(async () => (await box()).width).toBeCloseTo(2 * fitted.width);
  const zoomed = await box();
  expect((x - zoomed.x) / zoomed.width).toBeCloseTo(1 / 3);
  await ui.page.mouse.down();
  await ui.page.mouse.move(x - 30, 300);
  await ui.page.mouse.up();
  await ui.press('ArrowRight');
  expect((await box()).x).toBe(zoomed.x - 110);
  await ui.press('1');
  expect((await box()).width).toBe(48);

  const isFullScreen = () => ui.page.evaluate(() => document.fullscreenElement !== null);
  await ui.press('F');
  await expect.poll(isFullScreen).toBe(true);
  await ui.press('Escape');
  await expect.poll(isFullScreen).toBe(false);
  await ui.button('Full screen').click();
  await ui.button('Leave full screen').click();
  await expect.poll(isFullScreen).toBe(false);
  await ui.press('F');
  await expect.poll(isFullScreen).toBe(true);
  await ui.press('?');
  await expect.poll(isFullScreen).toBe(false);
  await ui.press('Escape');
  await ui.page.getByRole('dialog').waitFor({ state: 'detached' });
  await ui.press('PageDown');
  await picture('2.jpg').waitFor();
  await ui.press('Escape');
  await ui.expectSelected('Files', ['2.jpg']);
});

it('serves only pictures, and only beside one that was opened', async () => {
  const urls = ['2.jpg', '11.png', 'glider.cells', '.hidden.jpg'].map((name) =>
    imageUrl(join(ui.musicDir, 'Art', name), 0),
  );
  const statuses = await ui.page.evaluate(
    (urls) => Promise.all(urls.map(async (url) => (await fetch(url)).status)),
    urls,
  );
  expect(statuses).toEqual([200, 404, 404, 404]);
});

it('runs a Life pattern, and saves what is drawn by mouse and by keys', async () => {
  await ui.row('glider.cells').dblclick();
  await ui.page.getByText(/^Generation [1-9]/).waitFor();
  await ui.press('R', 'N', 'N');
  await expectText('Generation 2');
  await expectText('Population 5');
  await ui.press('C');
  const board = ui.page.getByRole('application', { name: 'Board' });
  await expectAccessible(board);
  await ui.press('0', 'Enter', 'ArrowRight', 'ArrowRight', 'Enter');
  const { x, y, width, height } = await board.boundingBox();
  await ui.page.mouse.move(x + width / 2, y + height / 2 + 32);
  await ui.page.mouse.down();
  await ui.page.mouse.move(x + width / 2 + 48, y + height / 2 + 32);
  await ui.page.mouse.up();
  await ui.press('N', 'R');

  const path = join(ui.musicDir, 'Drawn');
  await ui.app.evaluate(({ dialog }, filePath) => (dialog.showSaveDialog = async () => ({ filePath })), path);
  await ui.press('Control+s');
  await expectText('Saved Drawn.cells');
  expect(readFileSync(`${path}.cells`, 'utf8')).toBe('!Name: Drawn\nO.O\n.\nOOOO\n');
});

it('keeps an unsaved drawing, on a file or without one, until it is dropped', async () => {
  const startBlank = async () => {
    await ui.press('Control+9');
    await ui.page.getByRole('button', { name: /^Game of Life/ }).click();
    await ui.expectFocus(ui.page.getByRole('application', { name: 'Board' }));
  };
  const reopenGlider = async () => {
    await ui.press('Escape');
    await ui.row('glider.cells').dblclick();
  };
  await reopenGlider();
  await ui.page.getByText(/^Generation [1-9]/).waitFor();
  await ui.press('C', 'Enter', 'ArrowRight', 'Enter', 'N');
  await expectText('Population 0');
  await reopenGlider();
  await expectText('Population 2');
  await ui.press('C');
  await ui.button('Undo').click();
  await expectText('Population 2');
  await ui.button('Revert to the file').click();
  await reopenGlider();
  await expectText('Population 5');

  await startBlank();
  await ui.press('Enter');
  await expect.poll(() => ui.call('drafts.read', { kind: 'life' })).toBe('0 0');
  await ui.page.reload();
  await startBlank();
  await expectText('Population 1');
});

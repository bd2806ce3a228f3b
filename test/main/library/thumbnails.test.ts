import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { DiskCache } from '../../../main/library/thumbnails/disk-cache.ts';
import { Scaler } from '../../../main/library/thumbnails/scaler.ts';
import { Thumbnails } from '../../../main/library/thumbnails/thumbnails.ts';
import { pictureFrom } from '../../../main/tags/pictures.ts';
import { ffmpeg } from '../../support/audio.ts';
import { suiteDir } from '../../support/temp-dir.ts';

const dir = suiteDir();
const scaler = new Scaler();
afterAll(() => scaler.close());

function paint(colour, size, extension = 'png') {
  const path = join(dir, `${colour}-${size}.${extension}`);
  ffmpeg(['-y', '-f', 'lavfi', '-i', `color=${colour}:s=${size}`, '-frames:v', '1', path]);
  return pictureFrom(readFileSync(path));
}

function expectPicture(bytes, pixelCount, colour) {
  const args = ['-v', 'error', '-i', '-', '-f', 'rawvideo', '-pix_fmt', 'rgb24', '-'];
  const rgb = execFileSync('ffmpeg', args, { input: bytes });
  expect(rgb.length / 3).toBe(pixelCount);
  colour.forEach((value, at) => expect(Math.abs(rgb[at] - value)).toBeLessThan(8));
}

function open(name, covers) {
  const scale = vi.fn((picture, sidePx) => scaler.scale(picture, sidePx));
  const parts = { dataDir: join(dir, name), readCover: async (path) => covers[path] };
  return { scale, thumbnails: new Thumbnails({ ...parts, scaler: { scale, close() {} } }) };
}

describe('the scaler', () => {
  it.each(['jpg', 'png', 'bmp', 'webp'])('keeps the shape and the colour of a %s', async (extension) => {
    expectPicture(await scaler.scale(paint('0xc03020', '600x400', extension), 100), 150 * 100, [192, 48, 32]);
  });

  it('never enlarges', async () => {
    expectPicture(await scaler.scale(paint('blue', '40x40'), 100), 40 * 40, [0, 0, 255]);
  });

  it('loses one picture when its process dies', async () => {
    const program = join(dir, 'fragile.mjs');
    const reply = 'sidePx === 1 ? process.exit(1) : process.send({ jpeg: Uint8Array.of(sidePx) })';
    writeFileSync(program, `process.on('message', ({ sidePx }) => ${reply});`);
    const fragile = new Scaler(pathToFileURL(program));
    const answers = await Promise.all([2, 1, 3].map((sidePx) => fragile.scale({}, sidePx)));
    fragile.close();
    expect(answers.map((jpeg) => jpeg?.[0])).toEqual([2, undefined, 3]);
  });
});

describe('thumbnails', () => {
  it('are made once for a picture, outlast a restart and follow a change', async () => {
    const covers = { a: paint('red', '500x500'), b: paint('red', '500x500') };
    const first = open('shared', covers);
    await Promise.all([first.thumbnails.of('a', 'row'), first.thumbnails.of('b', 'row')]);
    await first.thumbnails.close();
    expect(first.scale).toHaveBeenCalledTimes(1);

    const { thumbnails, scale } = open('shared', covers);
    expectPicture((await thumbnails.of('b', 'row')).bytes, 96 * 96, [255, 0, 0]);
    expect(scale).not.toHaveBeenCalled();
    covers.b = paint('blue', '500x500');
    expectPicture((await thumbnails.of('b', 'row')).bytes, 96 * 96, [0, 0, 255]);
    expect(await thumbnails.of('bare', 'row')).toBeUndefined();
    await thumbnails.close();
  });

  it('give way to a picture that cannot be decoded, which is tried once', async () => {
    const torn = { mimeType: 'image/png', bytes: paint('red', '500x500').bytes.slice(0, 30) };
    const { thumbnails, scale } = open('torn', { torn });
    expect([await thumbnails.of('torn', 'tile'), await thumbnails.of('torn', 'tile')]).toEqual([torn, torn]);
    expect(scale).toHaveBeenCalledTimes(1);
  });
});

it('drops from a full cache what was unused for longest', async () => {
  const folder = join(dir, 'full');
  const cache = new DiskCache(folder, 400);
  for (const [at, name] of ['a', 'b', 'c', 'd'].entries()) {
    await cache.write(name, new Uint8Array(100));
    utimesSync(join(folder, name), at + 1, at + 1);
  }
  await cache.read('a');
  await cache.write('e', new Uint8Array(100));
  expect(readdirSync(folder)).toEqual(['a', 'd', 'e']);
});

import { mkdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folderCover, trackCover } from '../../../main/tags/covers.ts';
import { bytesOf } from '../../support/bytes.ts';
import { tempDir } from '../../support/temp-dir.ts';
import { apic, id3v2, image, latin1, write } from './builders.ts';

const PNG = image('png');
const labelled = (label) => bytesOf(PNG, label);
const labelOf = (picture) => picture && Buffer.from(picture.bytes).toString('latin1', PNG.length);
const NAMES = [
  ['TPE1', latin1('AC/DC')],
  ['TALB', latin1('"Live": 1?')],
];

function put(root, name, content) {
  mkdirSync(dirname(join(root, name)), { recursive: true });
  return write(join(root, name), content);
}

describe('trackCover', () => {
  it("follows Rockbox's order, in any case", async () => {
    const root = tempDir();
    const track = put(root, 'a/b/01 Song.mp3', id3v2(3, NAMES));
    const order = [
      'a/b/01 song.bmp',
      "a/b/'Live'_ 1_.jpg",
      'a/b/cover.jpeg',
      'a/b/COVER.JPG',
      'a/b/Cover.png',
      'a/b/Folder.jpg',
      'a/b/front.png',
      ".rockbox/albumart/AC_DC-'Live'_ 1_.jpg",
      "a/'Live'_ 1_.jpg",
      'a/cover.jpg',
    ];
    for (const name of [...order, 'a/folder.jpg', 'a/b/back.jpg']) put(root, name, labelled(name));
    for (const name of order) {
      expect(labelOf(await trackCover(track))).toBe(name);
      rmSync(join(root, name));
    }
    expect(await trackCover(track)).toBeUndefined();
  });

  it('prefers the embedded cover', async () => {
    const root = tempDir();
    put(root, 'cover.jpg', labelled('file'));
    const track = put(root, 'a.mp3', id3v2(3, [['APIC', apic(3, labelled('embedded'))]]));
    expect(labelOf(await trackCover(track))).toBe('embedded');
  });

  it('passes over what is no image, and types the rest by its bytes', async () => {
    const root = tempDir();
    put(root, 'cover.jpg', '<svg onload="alert(1)"/>');
    mkdirSync(join(root, 'cover.png'));
    put(root, 'folder.jpg', PNG);
    expect((await trackCover(put(root, 'a.mp3', ''))).mimeType).toBe('image/png');
  });
});

describe('folderCover', () => {
  it("takes the folder's art, or else its first track's", async () => {
    const root = tempDir();
    expect(await folderCover(root)).toBeUndefined();
    for (const name of ['10.mp3', '2.mp3', '._1.mp3'])
      put(root, name, id3v2(3, [['APIC', apic(3, labelled(name))]]));
    expect(labelOf(await folderCover(root))).toBe('2.mp3');
    put(root, 'Front.PNG', labelled('file'));
    expect(labelOf(await folderCover(root))).toBe('file');
  });
});

import { symlinkSync } from 'node:fs';
import { join, posix, win32 } from 'node:path';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { findDeviceRoot, toDevicePath } from '../../../main/files/device.ts';
import { PathResolver } from '../../../main/files/path-resolver.ts';
import { selfAndAncestors } from '../../../main/files/paths.ts';
import { folderWith } from '../../support/folder.ts';
import { isWindows } from '../../support/system.ts';

/** A machine that holds these files, and notes every path that it is asked about. */
function diskWith(rules, home, files) {
  const kinds = new Map(
    files.flatMap((file) => selfAndAncestors(file, rules).map((path, at) => [path, at ? 'folder' : 'file'])),
  );
  const asked = [];
  const childrenOf = (folder) =>
    [...kinds].flatMap(([path, kind]) =>
      path !== folder && rules.dirname(path) === folder ? [[rules.basename(path), kind]] : [],
    );
  return {
    rules,
    asked,
    home: () => home,
    list: async (folder) => (asked.push(folder), new Map(childrenOf(folder))),
    kindOf: async (path) => (asked.push(path), kinds.get(path)),
    realPath: async (path) => path,
  };
}

const MUSIC = '/home/me/Music';
const linux = () =>
  diskWith(posix, '/home/me', [
    ...[
      'Abba/Gold/01 SOS.mp3',
      'Björk/Jóga.flac',
      'Cafe\u0301.mp3',
      'AC\\DC.mp3',
      '100%25.mp3',
      '100%.mp3',
      '#1 Hit?.mp3',
      ' blank.mp3',
      '"Heroes"',
      'twin.mp3',
      'TWIN.mp3',
      'R.E.M/One.mp3',
      'Lists/beside.mp3',
    ].map((name) => `${MUSIC}/${name}`),
    '/media/me/IPOD/.rockbox/config.cfg',
    '/media/me/IPOD/Music/a.mp3',
    '/media/me/IPOD/top.mp3',
    '/media/me/CARD/Music/a.mp3',
  ]);

describe('PathResolver on POSIX', () => {
  const SOS = 'Abba/Gold/01 SOS.mp3';
  const resolve = (written, referrer = `${MUSIC}/Lists/a.m3u`) =>
    new PathResolver(referrer, linux()).resolve(written);

  it.each([
    [`../${SOS}`, SOS],
    [`${MUSIC}/./x/..//${SOS}`, SOS],
    ['..\\Abba\\Gold\\01 SOS.mp3', SOS],
    ['../ABBA/gold/01 sos.MP3', SOS],
    [`  "../${SOS}"\t`, SOS],
    [`file://${MUSIC}/Abba/Gold/01%20SOS.mp3`, SOS],
    [`FILE://localhost${MUSIC}/${SOS}`, SOS],
    [`file:${MUSIC}/${SOS}`, SOS],
    ['../Abba/Gold/01%20SOS.mp3', SOS],
    [`~/Music/${SOS}`, SOS],
    [`/Users/bob/Music/${SOS}`, SOS],
    ['C:\\Users\\Bob\\My Music\\Abba\\Gold\\01 SOS.mp3', SOS],
    ['file:///D:/Abba/Gold/01%20SOS.mp3', SOS],
    ['\\\\nas\\share\\Abba\\Gold\\01 SOS.mp3', SOS],
    [`/<HDD0>/Music/${SOS}`, SOS],
    [SOS, SOS],
    ['../Bjo\u0308rk/Jo\u0301ga.flac', 'Björk/Jóga.flac'],
    [`file://${MUSIC}/Bj%C3%B6rk/J%F3ga.flac`, 'Björk/Jóga.flac'],
    ['../CAFÉ.mp3', 'Cafe\u0301.mp3'],
    ['../AC\\DC.mp3', 'AC\\DC.mp3'],
    [`file://${MUSIC}/AC%5CDC.mp3`, 'AC\\DC.mp3'],
    ['../100%25.mp3', '100%25.mp3'],
    [`file://${MUSIC}/100%25.mp3`, '100%.mp3'],
    [`file://${MUSIC}/100%.mp3`, '100%.mp3'],
    [`file://${MUSIC}/#1 Hit?.mp3`, '#1 Hit?.mp3'],
    ['../ blank.mp3', ' blank.mp3'],
    ['../"Heroes"', '"Heroes"'],
    ['../TWIN.mp3', 'TWIN.mp3'],
    ['../twin.mp3', 'twin.mp3'],
    ['../R.E.M./One.mp3', 'R.E.M/One.mp3'],
    ['D:\\Rips\\beside.mp3', 'Lists/beside.mp3'],
    ['M:\\beside.mp3', 'Lists/beside.mp3'],
  ])('finds %s', async (written, name) => {
    expect(await resolve(written)).toEqual({ path: `${MUSIC}/${name}`, exists: true });
  });

  it.each([
    ['gone.mp3', `${MUSIC}/Lists/gone.mp3`],
    ['file:///x/a%20b.mp3', '/x/a b.mp3'],
    ['D:\\x\\a.mp3', '/D:/x/a.mp3'],
    // Its folder is there, so the namesake beside the playlist is another track.
    ['../Abba/beside.mp3', `${MUSIC}/Abba/beside.mp3`],
  ])('says where the missing %s would be', async (written, path) => {
    expect(await resolve(written)).toEqual({ path, exists: false });
  });

  it.each(['http://example.invalid/beside.mp3', 'spotify:track:4uLU6h'])('leaves %s alone', async (url) => {
    expect(await resolve(` ${url}`)).toEqual({ path: url, exists: false, isUrl: true });
  });

  it.each([
    ['/Music/a.mp3', 'IPOD/Music/a.mp3'],
    ['/<HDD0>/MUSIC/A.MP3', 'IPOD/Music/a.mp3'],
    ['/<microSD1>/Music/a.mp3', 'CARD/Music/a.mp3'],
    ['E:\\Music\\a.mp3', 'IPOD/Music/a.mp3'],
    ['/home/me/Music/a.mp3', 'IPOD/Music/a.mp3'],
    ['/some/where/top.mp3', 'IPOD/top.mp3'],
    ['/Music/', 'IPOD/Music'],
    ['/', 'IPOD'],
  ])('finds %s on a player', async (written, name) => {
    const resolved = await resolve(written, '/media/me/IPOD/Playlists/a.m3u8');
    expect(resolved).toMatchObject({ path: `/media/me/${name}`, exists: true });
  });

  it('lists each folder once, however many entries are missing', async () => {
    const disk = linux();
    const resolver = new PathResolver(`${MUSIC}/a.m3u`, disk);
    const paths = Array.from({ length: 3000 }, (_, at) => `D:\\Music\\Abba\\${at}\\${at}.mp3`);
    expect(await resolver.countExisting([...paths, SOS])).toBe(1);
    expect(disk.asked.length).toBeLessThan(15);
  });

  it("keeps away from an automounter's hosts", async () => {
    const disk = diskWith(posix, '/home/me', ['/net/host/a.mp3']);
    for (const written of [
      '/net/host/a.mp3',
      '../../net/host/a.mp3',
      'D:\\net\\host\\a.mp3',
      '//net/host/a.mp3',
    ]) {
      const { path } = await new PathResolver('/home/me/a.m3u', disk).resolve(written);
      expect([path, ...disk.asked].filter((each) => each.startsWith('/net/'))).toEqual([]);
    }
    expect((await new PathResolver('/net/host/a.m3u', disk).resolve('/net/host/a.mp3')).exists).toBe(true);
  });
});

describe('PathResolver on Windows', () => {
  const windows = () =>
    diskWith(win32, 'C:\\Users\\Me', [
      'C:\\Users\\Me\\Music\\a.mp3',
      'D:\\Music\\B b.mp3',
      '\\\\nas\\share\\x\\c.mp3',
    ]);

  it.each([
    ['d:/music/b B.mp3', 'D:\\Music\\B b.mp3'],
    ['\\Music\\B b.mp3', 'D:\\Music\\B b.mp3'],
    ['F:\\Music\\B b.mp3', 'D:\\Music\\B b.mp3'],
    ['file:///C:/Users/Me/Music/a.mp3', 'C:\\Users\\Me\\Music\\a.mp3'],
    ['file://C:\\Users\\Me\\Music\\a.mp3', 'C:\\Users\\Me\\Music\\a.mp3'],
    ['\\\\?\\C:\\Users\\Me\\Music\\a.mp3', 'C:\\Users\\Me\\Music\\a.mp3'],
    ['/home/bob/Music/a.mp3', 'C:\\Users\\Me\\Music\\a.mp3'],
  ])('finds %s', async (written, path) => {
    expect(await new PathResolver('D:\\Lists\\a.m3u', windows()).resolve(written)).toEqual({
      path,
      exists: true,
    });
  });

  it('follows a UNC path on the share that the playlist is on', async () => {
    const resolved = await new PathResolver('\\\\nas\\share\\a.m3u', windows()).resolve(
      '//NAS/Share/x/c.mp3',
    );
    expect(resolved).toEqual({ path: '\\\\nas\\share\\x\\c.mp3', exists: true });
  });

  it('neither asks for another share nor gives a path to one', async () => {
    const piece = fc.constantFrom(
      '\\',
      '\\\\',
      '/',
      '..',
      '.',
      '?',
      'UNC',
      'nas',
      'share',
      'file:',
      '%5C',
      '"',
      'C:',
    );
    const written = fc.array(piece, { size: 'medium', maxLength: 12 }).map((pieces) => pieces.join(''));
    const property = fc.asyncProperty(written, async (text) => {
      const disk = windows();
      const { path, isUrl } = await new PathResolver('D:\\Lists\\a.m3u', disk).resolve(text);
      for (const each of isUrl ? disk.asked : [path, ...disk.asked]) expect(each).toMatch(/^[CD]:\\/);
    });
    await fc.assert(property, {
      numRuns: 2000,
      examples: [['\\\\nas\\share\\x\\c.mp3'], ['file://nas/share/x/c.mp3']],
    });
  });
});

describe('on the real disk', () => {
  it.skipIf(isWindows)('follows links, and takes a dangling one as missing', async () => {
    const dir = folderWith(['real/list.m3u', 'real/a.mp3', 'other/']);
    symlinkSync(join(dir, 'real/list.m3u'), join(dir, 'other/list.m3u'));
    symlinkSync(join(dir, 'gone'), join(dir, 'other/b.mp3'));
    const resolver = new PathResolver(join(dir, 'other/list.m3u'));
    expect(await resolver.resolve('A.mp3')).toEqual({ path: join(dir, 'real/a.mp3'), exists: true });
    expect((await resolver.resolve('b.mp3')).exists).toBe(false);
  });

  it("finds a player's root, and spells paths as the player does", async () => {
    const dir = folderWith(['ipod/.rockbox/', 'ipod/Music/a.mp3']);
    expect(await findDeviceRoot(join(dir, 'ipod/Music/a.mp3'))).toBe(join(dir, 'ipod'));
    expect(await findDeviceRoot(dir)).toBeUndefined();
    expect(toDevicePath('E:\\Music\\a.mp3', 'E:\\', win32)).toBe('/Music/a.mp3');
    expect(toDevicePath('D:\\a.mp3', 'E:\\', win32)).toBeUndefined();
  });
});

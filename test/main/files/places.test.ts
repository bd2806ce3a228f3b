import { posix, win32 } from 'node:path';
import { expect, it } from 'vitest';
import { defaultDataDir } from '../../../main/files/data-dir.ts';
import { parseLinuxMounts } from '../../../main/files/drives.ts';
import { isWithin, routeFrom } from '../../../main/files/paths.ts';
import { trailTo } from '../../../main/files/trail.ts';

it('knows what lies within a folder, under both systems’ rules', () => {
  expect(
    ['/music', '/music/a', '/music/..a', '/music2', '/'].map((path) => isWithin('/music', path, posix)),
  ).toEqual([true, true, true, false, false]);
  expect(
    ['c:\\MUSIC\\a', 'D:\\Music\\a', '\\\\nas\\Music'].map((path) => isWithin('C:\\Music', path, win32)),
  ).toEqual([true, false, false]);
});

it('knows no route to another drive or share', () => {
  const from = (folder, target) => routeFrom(folder, target, win32);
  expect(from('\\\\nas\\lists\\new', '\\\\NAS\\Lists\\a.mp3')).toBe('..\\a.mp3');
  expect(from('\\\\nas\\lists\\new', '\\\\nas\\music\\a.mp3')).toBeUndefined();
  expect(from('c:\\Lists', 'C:\\a.mp3')).toBe('..\\a.mp3');
  expect(from('C:\\Lists', 'D:\\a.mp3')).toBeUndefined();
});

it('starts a trail at the nearest root, or else at the top of the drive', () => {
  const roots = [
    { name: 'Home', path: '/home/me' },
    { name: 'Tunes', path: '/home/me/Music' },
  ];
  expect(trailTo('/home/me/Music/Jazz', roots, posix)).toEqual([
    roots[1],
    { name: 'Jazz', path: '/home/me/Music/Jazz' },
  ]);
  expect(trailTo('/home/me', roots, posix)).toEqual([roots[0]]);
  expect(trailTo('\\\\nas\\share\\Jazz', [], win32).map(({ path }) => path)).toEqual([
    '\\\\nas\\share\\',
    '\\\\nas\\share\\Jazz',
  ]);
});

it('lists removable, network and data drives, and no system mounts', () => {
  const table = [
    '/dev/sda2 / ext4 rw 0 0',
    '/dev/sda1 /boot/efi vfat rw 0 0',
    'proc /proc proc rw 0 0',
    'tmpfs /run/user/1000 tmpfs rw 0 0',
    '/dev/sdb1 /run/media/me/SANSA\\040CLIP vfat rw 0 0',
    'nas:/music /srv/music nfs4 ro 0 0',
  ];
  expect(parseLinuxMounts(table.join('\n'))).toEqual([
    { name: 'SANSA CLIP', path: '/run/media/me/SANSA CLIP' },
    { name: 'music', path: '/srv/music', isRemote: true },
  ]);
});

it('puts the data folder where each system keeps them', () => {
  expect(defaultDataDir('linux', {}, '/home/me')).toBe('/home/me/.config/Spindle');
  expect(defaultDataDir('linux', { XDG_CONFIG_HOME: '/x' }, '/home/me')).toBe('/x/Spindle');
  expect(defaultDataDir('darwin', {}, '/Users/me')).toBe('/Users/me/Library/Application Support/Spindle');
  expect(defaultDataDir('win32', { APPDATA: 'D:\\Roaming' }, 'C:\\Users\\me')).toBe('D:\\Roaming\\Spindle');
});

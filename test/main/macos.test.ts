import { posix } from 'node:path';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { toDevicePath } from '../../main/files/device.ts';
import { createDriveLister } from '../../main/files/drives.ts';
import { givenPath } from '../../main/files/given-path.ts';

const { listItems, realpath } = vi.hoisted(() => ({ listItems: vi.fn(), realpath: vi.fn() }));
vi.mock('../../main/files/file-system.ts', async (original) => ({
  ...(await original()),
  listItems,
  realpath,
}));

const { platform } = process;
beforeAll(() => void Object.defineProperty(process, 'platform', { value: 'darwin' }));
afterAll(() => void Object.defineProperty(process, 'platform', { value: platform }));

describe.skipIf(platform === 'win32')('on macOS', () => {
  it('a typed path takes the case and the decomposed accents of the disk, and keeps its links', async () => {
    const onDisk = [
      '/',
      '/private',
      '/private/tmp',
      '/private/tmp/Bjo\u0308rk',
      '/private/tmp/Bjo\u0308rk/a.mp3',
    ];
    const loose = (path) => path.normalize().toLowerCase();
    realpath.mockImplementation(async (path) =>
      onDisk.find((each) => loose(each) === loose(path.replace(/^\/tmp/, '/private/tmp'))),
    );
    expect(await givenPath('/tmp/björk/A.MP3')).toBe('/tmp/Bjo\u0308rk/a.mp3');
  });

  it('a player gets composed accents', () => {
    expect(toDevicePath('/Volumes/CLIP/Bjo\u0308rk', '/Volumes/CLIP', posix)).toBe('/Bj\u00f6rk');
  });

  it('the volumes are listed without the start-up disk or the system’s own', async () => {
    const names = ['.timemachine', 'CLIP', 'Macintosh HD', 'com.apple.TimeMachine.localsnapshots'];
    listItems.mockResolvedValue(names.map((name) => ({ name, isDirectory: () => name !== 'Macintosh HD' })));
    expect((await createDriveLister()()).map(({ path }) => path)).toEqual(['/', '/Volumes/CLIP']);
  });
});

import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, it } from 'vitest';
import { Installer } from '../../../../main/app/players/installer.ts';
import { readFirmwareFile } from '../../../../main/files/players/firmware-file.ts';
import { offerFor } from '../../../../main/files/players/install-plan.ts';
import { install } from '../../../../main/files/players/install.ts';
import { PLAYER_DISK } from '../../../../main/files/players/player-disk.ts';
import { deviceHolding } from '../../../../main/files/players/player-finder.ts';
import {
  archosFirmware,
  flashImage,
  IMAGE,
  mi4Firmware,
  summedFirmware,
  withByteChanged,
  writePlayer,
} from '../../../support/fixtures/firmware.ts';
import { withSlashes } from '../../../support/system.ts';
import { tempDir } from '../../../support/temp-dir.ts';

const NEW = summedFirmware();
const OLD = { '.rockbox/rockbox.ipod': 'old' };

async function setUp({
  name = 'new.ipod',
  bytes = NEW,
  target = 'ipodvideo',
  files = OLD,
  faults = {},
} = {}) {
  const dir = tempDir();
  const root = writePlayer(join(dir, 'PLAYER'), target, files);
  const path = join(dir, name);
  writeFileSync(path, bytes);
  const { player } = await deviceHolding(root);
  const disk = { ...PLAYER_DISK, ...faults };
  const offer = async () => offerFor(await readFirmwareFile(path), player, disk);
  const run = async (seal) => install(path, player, seal ?? (await offer()).plan?.seal, disk);
  /** Every file on the player but its description, with `new` for a copy of `bytes`. */
  const contents = () =>
    Object.fromEntries(
      readdirSync(root, { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile() && entry.name !== 'rockbox-info.txt')
        .map((entry) => join(entry.parentPath, entry.name))
        .map((file) => [
          withSlashes(relative(root, file)),
          bytes.equals(readFileSync(file)) ? 'new' : readFileSync(file, 'latin1'),
        ]),
    );
  return { root, path, player, offer, run, contents };
}

it('keeps the old file beside every earlier backup, and has nothing to do the second time', async () => {
  const earlier = { '.rockbox/ROCKBOX.IPOD.1.BAK': 'oldest' };
  const { offer, run, contents } = await setUp({ files: { ...OLD, ...earlier } });
  await offer();
  expect(contents()).toEqual({ ...OLD, ...earlier });
  await run();
  expect(contents()).toEqual({
    ...earlier,
    '.rockbox/rockbox.ipod': 'new',
    '.rockbox/rockbox.ipod.2.bak': 'old',
  });
  expect((await offer()).refusal).toBe('installed');
});

it.each([
  [{ files: {} }, { '.rockbox/rockbox.ipod': 'new' }],
  [{ files: { 'ROCKBOX.IPOD': 'old' } }, { 'ROCKBOX.IPOD': 'new', 'ROCKBOX.IPOD.1.bak': 'old' }],
  [{ name: 'a.mod', bytes: archosFirmware(), target: 'archosplayer', files: {} }, { 'archos.mod': 'new' }],
  [
    { name: 'rombox.ucl', bytes: flashImage(), target: 'archosondiosp', files: {} },
    { '.rockbox/rombox.ucl': 'new' },
  ],
])('puts the file where the player looks for it (%#)', async (given, expected) => {
  const { run, contents } = await setUp(given);
  await run();
  expect(contents()).toEqual(expected);
});

const RECORDER_IMAGE = flashImage({ plain: Buffer.concat([IMAGE, Buffer.from('/ajbrec.ajz\0')]) });

it.each([
  ['checksum', { bytes: withByteChanged(NEW, 99) }],
  ['otherModel', { target: 'ipodcolor' }],
  ['otherModel', { target: 'sdlapp' }],
  ['otherModel', { bytes: summedFirmware({ tag: 'clzp', modelNumber: 79 }), target: 'sansafuzev2' }],
  ['otherModel', { name: 'a.ucl', bytes: flashImage() }],
  ['otherModel', { name: 'a.ucl', bytes: RECORDER_IMAGE, target: 'archosplayer' }],
  ['unknownModel', { bytes: summedFirmware({ tag: 'new1' }), target: 'sdlapp' }],
  ['bootloader', { name: 'a.mi4', bytes: mi4Firmware({ type: 'RBBL' }), target: 'sansae200' }],
  [
    'unflashable',
    { name: 'a.ucl', bytes: flashImage({ plain: IMAGE.subarray(0, 99) }), target: 'archosplayer' },
  ],
  ['space', { faults: { hasRoomFor: async () => false } }],
])('refuses, and writes nothing: %s (%#)', async (refusal, given) => {
  const { offer, run, contents } = await setUp(given);
  expect((await offer()).refusal).toBe(refusal);
  await expect(run()).rejects.toThrow();
  expect(contents()).toEqual(OLD);
});

it('asks the disk how much room it has', async () => {
  expect(await PLAYER_DISK.hasRoomFor(tempDir(), [1000])).toBe(true);
  expect(await PLAYER_DISK.hasRoomFor(tempDir(), [1000, 2 ** 60])).toBe(false);
});

it('does only what was agreed to', async () => {
  const { path, offer, run, contents } = await setUp();
  const { seal } = (await offer()).plan;
  writeFileSync(path, summedFirmware({ image: IMAGE.subarray(4) }));
  await expect(run(seal)).rejects.toThrow('has changed');
  expect(contents()).toEqual(OLD);
});

const garbling = (path, bytes) => PLAYER_DISK.replace(path, withByteChanged(bytes, 9000));
const full = () => Promise.reject(Object.assign(new Error(), { code: 'ENOSPC' }));

it.each([
  [{ replace: garbling }, OLD, 'read back differently. The old file is back'],
  [
    { replace: (path, bytes) => PLAYER_DISK.replace(path, Buffer.concat([bytes, bytes])) },
    OLD,
    'differently',
  ],
  [{ replace: garbling }, {}, 'read back differently. The player is as it was'],
  [{ replace: full }, OLD, 'The disk is full. The old file is back'],
  [{ holds: async () => false }, OLD, 'The player is as it was'],
])('leaves the player as it was when the disk fails (%#)', async (faults, files, cause) => {
  const { run, contents } = await setUp({ faults, files });
  await expect(run()).rejects.toThrow(cause);
  expect(contents()).toEqual(files);
});

it('says where the old file is when it cannot be put back', async () => {
  async function replace(path) {
    rmSync(path);
    mkdirSync(path);
  }
  const { run, contents } = await setUp({ faults: { replace } });
  await expect(run()).rejects.toThrow('rename rockbox.ipod.1.bak to rockbox.ipod');
  expect(contents()).toEqual({ '.rockbox/rockbox.ipod.1.bak': 'old' });
});

it('installs one at a time, and only on a mounted player', async () => {
  const { root, path, player, contents } = await setUp();
  const installer = new Installer({ find: async () => [player] });
  const [{ plan }] = await installer.offers(path);
  await expect(installer.install(path, join(root, '..'), plan.seal)).rejects.toThrow('no longer plugged in');
  const results = await Promise.allSettled([1, 2].map(() => installer.install(path, root, plan.seal)));
  expect(results.map(({ status }) => status)).toEqual(['fulfilled', 'rejected']);
  expect(contents()).toEqual({ '.rockbox/rockbox.ipod': 'new', '.rockbox/rockbox.ipod.1.bak': 'old' });
});

it('saves an unpacked image only if it is sound', async () => {
  const { root, path, contents } = await setUp({ name: 'a.ucl', bytes: flashImage(), files: {} });
  const installer = new Installer({ find: async () => [] });
  await installer.saveUnpacked(path, join(root, 'good.bin'));
  writeFileSync(path, withByteChanged(flashImage(), 99));
  await expect(installer.saveUnpacked(path, join(root, 'bad.bin'))).rejects.toThrow('damaged');
  expect(contents()).toEqual({ 'good.bin': IMAGE.toString('latin1') });
});

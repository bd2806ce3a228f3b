import { lstatSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { CfgLoader } from '../../../main/app/cfg/loader.ts';
import { readSettingsFile } from '../../../main/files/cfg/read-settings-file.ts';
import { saveCfg } from '../../../main/files/cfg/save-cfg.ts';
import { readTextFile } from '../../../main/files/text/read-text-file.ts';
import { DEFAULT_SETTINGS } from '../../../shared/settings.ts';
import { CORPUS_DIR, hasCorpus } from '../../support/corpus.ts';
import { isWindows } from '../../support/system.ts';
import { tempDir } from '../../support/temp-dir.ts';

const readText = (path, options) => readTextFile(path, { ...options, codePage: 'auto' });
const save = (path) => saveCfg(path, { ...DEFAULT_SETTINGS, bassDb: 5 }, 'sound', readText);

function fileOf(content, name = 'a.cfg') {
  const path = join(tempDir(), name);
  writeFileSync(path, content);
  return path;
}

function loaderWith(changes) {
  const store = {
    current: { ...DEFAULT_SETTINGS, ...changes },
    update: (values) => (store.current = { ...store.current, ...values }),
  };
  return { store, loader: new CfgLoader(store, readText, async () => undefined) };
}

describe('loading', () => {
  it('lowers the volume, but never raises it nor unmutes', async () => {
    const { store, loader } = loaderWith({ volumeDb: -20, muted: true });
    for (const text of ['volume: -5', 'spindle volume db: -5\nspindle muted: off']) {
      const path = fileOf(text);
      await loader.load(path);
      expect(loader.reportOn(path).refusedVolumeDb).toBe(-5);
      expect(store.current).toMatchObject({ volumeDb: -20, muted: true });
    }
    await loader.load(fileOf('volume: -30'));
    expect(store.current).toMatchObject({ volumeDb: -30, muted: true });
  });

  it('undoes what the user has not set since', async () => {
    const { store, loader } = loaderWith({ bassDb: 1 });
    const path = fileOf('bass: 6\ntreble: 6\nbalance: 0');
    await loader.load(path);
    const { before, after, unchanged } = loader.reportOn(path);
    expect([before, after, unchanged]).toEqual([
      { bassDb: 1, trebleDb: 0 },
      { bassDb: 6, trebleDb: 6 },
      { balancePercent: 0 },
    ]);
    store.update({ trebleDb: 2 });
    loader.undo(path);
    expect(store.current).toEqual({ ...DEFAULT_SETTINGS, bassDb: 1, trebleDb: 2 });
  });

  it('applies a text file unasked only if it is a preset', async () => {
    const { store, loader } = loaderWith({});
    expect(await loader.loadIfPreset(fileOf('Guitar: Ann\nBass: 4', 'credits.txt'))).toBe(false);
    expect(store.current).toEqual(DEFAULT_SETTINGS);
    expect(await loader.loadIfPreset(fileOf('Filter 1: ON PK Fc 90 Hz Gain 2 dB Q 1', 'x.txt'))).toBe(true);
    expect(store.current.eqEnabled).toBe(true);
  });

  it.each([
    ['[video]\nwidth=640', 'game.cfg', 'Holds no settings'],
    ['GraphicEQ: 20 -1; 21 -1', 'GraphicEQ.txt', 'ParametricEQ.txt'],
  ])('refuses %j', async (text, name, cause) => {
    await expect(readSettingsFile(fileOf(text, name), readText)).rejects.toThrow(cause);
  });
});

describe('saving', () => {
  it('reads and edits config.cfg.new where there is one', async () => {
    const path = fileOf('bass: 1\n', 'config.cfg');
    writeFileSync(`${path}.new`, 'bass: 2\n');
    expect((await readSettingsFile(path, readText)).changes).toEqual({ bassDb: 2 });
    expect(await save(path)).toBe(`${path}.new`);
    expect(readFileSync(path, 'utf8')).toBe('bass: 1\n');
    expect(readFileSync(`${path}.new`, 'utf8')).toMatch(/^bass: 5\r\n/);
  });

  it.each([
    ['latin1', 'latin1', ''],
    ['utf8', 'utf8', '\ufeff'],
    ['utf16le', 'utf8', '\ufeff'],
  ])('rewrites %s as %s', async (from, to, bom) => {
    const path = fileOf(Buffer.from(`${bom}font: /Café à.fnt\nbass: 1\x1a`, from));
    await save(path);
    expect(readFileSync(path, to)).toMatch(/^font: \/Café à.fnt\r\nbass: 5\r\n/);
  });

  it.skipIf(isWindows)('writes through a link, and leaves a file that is not text alone', async () => {
    const path = fileOf('bass: 1');
    symlinkSync(path, `${path}.link.cfg`);
    await save(`${path}.link.cfg`);
    expect(lstatSync(`${path}.link.cfg`).isSymbolicLink()).toBe(true);
    expect(readFileSync(path, 'utf8')).toMatch(/^bass: 5/);
    const bytes = Buffer.from(Array.from({ length: 999 }, (_, at) => at % 32));
    const binary = fileOf(bytes);
    await expect(save(binary)).rejects.toThrow(binary);
    expect(readFileSync(binary)).toEqual(bytes);
  });
});

describe.skipIf(!hasCorpus)('the corpus', () => {
  const filesIn = (folder) =>
    readdirSync(join(CORPUS_DIR, 'rockbox', folder), { recursive: true })
      .filter((name) => name.endsWith('.cfg'))
      .map((name) => join(CORPUS_DIR, 'rockbox', folder, name));

  it('gives each equaliser preset the numbers in its file, between two shelves', async () => {
    const paths = filesIn('eq');
    expect(paths.length).toBeGreaterThan(30);
    for (const path of paths) {
      const text = readFileSync(path, 'latin1');
      const [precut, ...numbers] = text.replace(/^.*:/gm, '').match(/-?\d+/g).map(Number);
      const { changes, warnings, unknown } = await readSettingsFile(path, readText);
      const bands = changes.eqBands.filter(
        (band, slot) => numbers.length === 30 || [0, 3, 5, 7, 9].includes(slot),
      );
      expect(
        bands.flatMap(({ cutoffHz, q, gainDb }) => [cutoffHz, q * 10, gainDb * 10]),
        path,
      ).toEqual(numbers.map((number) => expect.closeTo(number)));
      expect(bands.map(({ type }) => type).join()).toMatch(/^lowShelf,(peak,)+highShelf$/);
      expect(changes).toMatchObject({ eqEnabled: text.includes('enabled: on'), eqPrecutDb: precut / 10 });
      expect([...warnings, ...unknown]).toEqual([]);
    }
  });

  it('reads the configurations of real players, and their themes', async () => {
    const read = (path) => readSettingsFile(path, readText);
    const [rgNano, xDuoo] = await Promise.all(filesIn('cfg').sort().map(read));
    expect([rgNano.changes, xDuoo.changes]).toEqual([
      {},
      { bassDb: 3, trebleDb: -2, dither: true, talkMenu: false },
    ]);
    expect([rgNano.unknown.length, rgNano.theme.length, xDuoo.unknown.length, xDuoo.theme.length]).toEqual([
      3, 1, 7, 8,
    ]);
    for (const path of filesIn('themes')) expect((await read(path)).theme, path).not.toEqual([]);
  });
});

import { once } from 'node:events';
import {
  existsSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { basename, join } from 'node:path';
import * as fc from 'fast-check';
import { describe, expect, it, onTestFinished } from 'vitest';
import { CfgLoader } from '../../../main/app/cfg/loader.ts';
import { createThemeServices } from '../../../main/app/themes/services.ts';
import { saveCfg } from '../../../main/files/cfg/save-cfg.ts';
import { SettingsStore } from '../../../main/files/settings-store.ts';
import { readTextFile } from '../../../main/files/text/read-text-file.ts';
import { themeCfgsIn } from '../../../main/files/themes/theme-cfg.ts';
import { stepsTo } from '../../../main/files/themes/theme-folder.ts';
import { readThemeZip, ZIP_LIMITS } from '../../../main/files/themes/theme-zip.ts';
import { isOwnLook, lookOf, OWN_LOOK } from '../../../shared/settings/theme.ts';
import { CORPUS_DIR, hasCorpus } from '../../support/corpus.ts';
import { isWindows } from '../../support/system.ts';
import { tempDir } from '../../support/temp-dir.ts';
import { smallTheme, solidBmp, under, writeFiles, zipOf } from '../../support/themes.ts';

const readText = (path, options) => readTextFile(path, { ...options, codePage: 'auto' });
const DOT = solidBmp(4, 4, [1, 2, 3]);

function setUp(files = under('player/.rockbox/', smallTheme())) {
  const dir = writeFiles(tempDir(), files);
  const dataDir = join(dir, 'data');
  const [problems, notes] = [[], []];
  const report = (problem) => problems.push(problem);
  function launch() {
    const settings = new SettingsStore(dataDir, report);
    const themes = createThemeServices({
      dataDir,
      settings,
      readText,
      report,
      note: (problem) => notes.push(problem),
    });
    const quit = () => themes.close().then(() => settings.flush());
    onTestFinished(quit);
    const cfg = new CfgLoader(settings, readText, async () => undefined);
    async function open(path) {
      const collection = await themes.collection();
      if (path.endsWith('.zip')) await cfg.load(await collection.install(path));
      else await (path.endsWith('.cfg') ? cfg.load(path) : collection.openSkin(path));
      await themes.reload();
      return themes.bundle();
    }
    const list = async (places = []) => (await themes.collection()).list(places);
    return { settings, themes, cfg, open, list, quit };
  }
  return {
    dir,
    dataDir,
    problems,
    notes,
    launch,
    at: (name) => join(dir, 'player/.rockbox', name),
    ...launch(),
  };
}

const causes = (bundle) => bundle.warnings.map(({ cause }) => cause);

describe('a theme’s .cfg', () => {
  it('applies what it names, leaves the rest, and is undone', async () => {
    const { at, cfg, open, settings, themes } = setUp();
    settings.update({ iconsFile: at('wps/Moss/dot.bmp'), themeColours: { separator: '808080' } });
    const bundle = await open(at('themes/Moss.cfg'));
    expect(bundle).toMatchObject({
      size: { width: 160, height: 128 },
      colours: { foreground: 'f0fff0', background: '104020', separator: '808080' },
      lists: { selector: 'colour' },
      icons: { path: at('wps/Moss/dot.bmp') },
      backdrop: { path: at('backdrops/Moss.bmp') },
      warnings: [],
    });
    expect([...bundle.skins.wps.images.keys()]).toEqual(['dot.bmp']);
    cfg.undo(at('themes/Moss.cfg'));
    expect(settings.current).toMatchObject({ wpsFile: '', themeFile: '' });
    expect(settings.current.themeColours).toEqual({ separator: '808080' });
    settings.update(OWN_LOOK);
    expect(await themes.reload()).toBeUndefined();
  });

  it('finds names in any case and form, and names what is missing', async () => {
    const config = [
      'wps: MOSS',
      'backdrop: /FunKey/.Rockbox\\Backdrops\\moss.BMP',
      'font: /.rockbox/fonts/Gone.fnt',
      'foreground color: red',
      'rwps: a.rwps',
      'bass: 3',
    ].join('\r\n');
    const files = { ...smallTheme(), 'config.cfg': config };
    const { at, cfg, open, settings } = setUp(under('player/.rockbox/', files));
    await open(at('config.cfg'));
    expect(settings.current).toMatchObject({
      wpsFile: at('wps/Moss.wps'),
      backdropFile: at('backdrops/Moss.bmp'),
      fontFile: '',
      missingFontName: 'Gone.fnt',
      bassDb: 3,
    });
    expect(cfg.reportOn(at('config.cfg'))).toMatchObject({
      warnings: [
        { line: 3, text: expect.stringContaining('Gone.fnt is not in') },
        { line: 4, text: expect.stringContaining('“red” is not a colour') },
      ],
      theme: [{ name: 'rwps' }],
      unknown: [],
    });
  });

  it('clears a skin for the name that stands for a player’s built-in one', async () => {
    const { at, open, settings } = setUp();
    await open(at('themes/Moss.cfg'));
    writeFileSync(at('themes/plain.cfg'), 'wps: /.rockbox/wps/rockbox_failsafe.wps');
    await open(at('themes/plain.cfg'));
    expect(settings.current.wpsFile).toBe('');
  });

  it('is saved so that it loads again, over a file’s own lines', async () => {
    const files = { ...smallTheme('Mösś'), 'themes/mine.cfg': '# Mine\nwps: old\nbass: 2\n' };
    const { at, open, settings } = setUp(under('player/.rockbox/', files));
    await open(at('themes/Mösś.cfg'));
    const look = lookOf(settings.current);
    const path = await saveCfg(at('themes/mine.cfg'), settings.current, 'theme', readText);
    expect(readFileSync(path, 'utf8')).toMatch(
      /^# Mine\r\nwps: \/.rockbox\/wps\/Mösś.wps\r\nbass: 2\r\nsbs: -\r\n.*selector type: bar \(color\)/s,
    );
    settings.update(OWN_LOOK);
    await open(path);
    expect(lookOf(settings.current)).toEqual({ ...look, themeFile: path });
  });
});

describe('a skin', () => {
  it('names its missing files in one problem, which is no news at the next launch', async () => {
    const { dir, open, problems, notes, quit, launch } = setUp({ 'a.wps': '%xl(a,a.bmp,0,0)%Fl(2,b.fnt)' });
    await open(join(dir, 'a.wps'));
    await quit();
    await launch().themes.bundle();
    expect(problems).toMatchObject([{ cause: expect.stringMatching(/a\.bmp.*b\.fnt/) }]);
    expect(notes).toEqual(problems);
  });

  it('brings the colours and backdrop of the theme that names it', async () => {
    const { at, open } = setUp(under('player/.rockbox/', { ...smallTheme('Ash'), ...smallTheme() }));
    expect(await open(at('wps/Moss.wps'))).toMatchObject({
      backdrop: { path: at('backdrops/Moss.bmp') },
      colours: { background: '104020' },
    });
  });

  it('works loose, with pictures in its folder or beside it, and without one that is missing', async () => {
    const { dir, open, problems } = setUp({
      'a.wps': '%xl(a,ONE.bmp,0,0)%xl(b,two.bmp,0,0)%xl(c,three.bmp,0,0)',
      'A/one.bmp': DOT,
      'two.bmp': DOT,
    });
    const { skins } = await open(join(dir, 'a.wps'));
    expect([...skins.wps.images.keys()]).toEqual(['ONE.bmp', 'two.bmp']);
    expect(problems).toEqual([{ path: join(dir, 'a.wps'), cause: 'three.bmp is not in the theme’s folder' }]);
  });
});

describe('a theme’s folder', () => {
  it.skipIf(isWindows)('is all that its .cfg and skins can read', async () => {
    const { at, cfg, dir, dataDir, open, settings } = setUp({
      ...under('player/.rockbox/', { ...smallTheme(), 'notes.txt': 'one\ntwo' }),
      ...under('player/', { 'private.bmp': DOT, 'private.txt': 'private' }),
    });
    symlinkSync(join(dir, 'player/private.bmp'), at('wps/Moss/link.bmp'));
    symlinkSync(join(dir, 'player'), at('out'));
    const names = [
      '../../../private.bmp',
      '..\\..\\..\\private.bmp',
      '/.rockbox/../private.bmp',
      join(dir, 'player/private.bmp'),
      'C:\\private.bmp',
      '\\\\server\\share\\private.bmp',
      '/.rockbox/wps/Moss/link.bmp',
      '/.rockbox/out/private.bmp',
    ];
    for (const name of names) {
      writeFileSync(at('themes/out.cfg'), `backdrop: ${name}`);
      await open(at('themes/out.cfg'));
      expect(settings.current.backdropFile, name).toBe('');
      expect(cfg.reportOn(at('themes/out.cfg')).warnings[0].text, name).toContain('is outside');
    }
    const loads = names.map((name, id) => `%xl(i${id},${name},0,0)`);
    const reads = ['%ft(../private.txt)', '%ft(out/private.txt)', '%?if(%ft(/notes.txt),=,one)<a|b>'];
    writeFileSync(at('wps/Moss.wps'), [...loads, ...reads].join('\n'));
    const bundle = await open(at('wps/Moss.wps'));
    expect(bundle.skins.wps.images.size).toBe(0);
    expect([...bundle.skins.wps.texts.values()]).toEqual([['one', 'two']]);
    expect(causes(bundle).filter((cause) => cause.includes('is outside'))).toHaveLength(names.length + 2);
    expect(readdirSync(dataDir, { recursive: true }).join()).not.toMatch(/private|link/);
  });

  it('is left by no name', async () => {
    const piece = fc.constantFrom('..', '.', '/', '\\', 'a', '.rockbox', 'C:');
    await fc.assert(
      fc.asyncProperty(fc.array(piece, { maxLength: 12 }), async (pieces) => {
        for (const step of stepsTo(pieces.join(''), ['wps']) ?? [])
          expect(step).not.toMatch(/^\.{0,2}$|[/\\]/);
      }),
    );
  });
});

describe('the active look', () => {
  const save = (path, content) => {
    writeFileSync(`${path}~`, content);
    renameSync(`${path}~`, path);
  };

  it('follows its files, and keeps the last good skin', async () => {
    const { at, open, themes, launch, quit, settings } = setUp();
    let latest = await open(at('themes/Moss.cfg'));
    themes.changed.listen((bundle) => (latest = bundle));

    save(at('wps/Moss.wps'), '%xl(a,new.bmp,0,0)\n%ia');
    await expect.poll(() => causes(latest)).toEqual(['new.bmp is not in the theme’s folder']);
    save(at('wps/Moss/New.bmp'), DOT);
    await expect.poll(() => latest.skins.wps.images.get('new.bmp')).toEqual(DOT);

    settings.update({ backdropFile: '' });
    save(at('themes/Moss.cfg'), smallTheme()['themes/Moss.cfg'].replace('104020', '000080'));
    await expect.poll(() => latest.colours.background).toBe('000080');
    expect(latest.backdrop).toBeUndefined();

    save(at('wps/Moss.wps'), '%it\n%?ia<a|b');
    await expect
      .poll(() => latest.faults.wps)
      .toMatchObject({ path: at('wps/Moss.wps'), line: 2, column: expect.any(Number) });
    await quit();
    for (const bundle of [latest, await launch().themes.bundle()])
      expect(bundle.skins.wps.text).toContain('new.bmp');
  });

  it('outlasts its player, and so does its place in the list', async () => {
    const { at, dir, open, list, quit, launch } = setUp();
    expect(await list([join(dir, 'player')])).toMatchObject([{ origin: 'player', place: 'player' }]);
    const before = await open(at('themes/Moss.cfg'));
    await quit();
    rmSync(join(dir, 'player'), { recursive: true });

    const again = launch();
    expect(await again.themes.bundle()).toEqual(before);
    const [entry] = await again.list();
    expect(entry).toMatchObject({ name: 'Moss', origin: 'kept' });
    again.settings.update(OWN_LOOK);
    again.settings.update(entry.look);
    expect((await again.themes.reload()).skins.wps.images).toEqual(before.skins.wps.images);
    await (await again.themes.collection()).remove(entry.path);
    expect(isOwnLook(again.settings.current)).toBe(true);
    expect(await again.list()).toEqual([]);
  });
});

it("gives skins the values of the theme's .cfg, but for its files", async () => {
  const cfg = 'wps: Moss.wps\nScroll Speed: 12 # quick\ntime format: 12hour';
  const { dir, open } = setUp({ 'Moss.cfg': cfg, 'Moss.wps': '%it' });
  const { cfgValues } = await open(join(dir, 'Moss.cfg'));
  expect(cfgValues).toEqual({ 'scroll speed': '12', 'time format': '12hour' });
});

describe('a zip', () => {
  it('is inflated on another thread', async () => {
    const font = Buffer.alloc(100_000, 'glyph');
    const { dir } = setUp({ 'a.zip': zipOf({ 'a.wps': '%it', 'a.fnt': font }) });
    const started = once(process, 'worker');
    const { folders } = await readThemeZip(join(dir, 'a.zip'));
    expect(font.equals(folders[0].files.get('a.fnt'))).toBe(true);
    expect(await Promise.race([started, Promise.resolve([])])).toHaveLength(1);
  });

  const withBackslashes = (files) =>
    Object.fromEntries(Object.entries(files).map(([name, content]) => [name.replaceAll('/', '\\'), content]));
  const { 'themes/Moss.cfg': cfgText, ...withoutCfg } = smallTheme();

  it.each([
    ['as on the theme site', under('.rockbox/', smallTheme())],
    ['wrapped', { ...under('Moss-main/v2/.Rockbox/', smallTheme()), 'Moss-main/README.txt': 'Hello' }],
    ['with backslashes', withBackslashes(under('.rockbox/', smallTheme()))],
    [
      'from a Mac',
      {
        '__MACOSX/.rockbox/wps/._A.wps': '\0',
        '.rockbox/themes/._A.cfg': 'wps: a',
        ...under('.rockbox/', smallTheme()),
      },
    ],
    ['without .rockbox', under('rockbox/', smallTheme())],
    ['without a .cfg', withoutCfg],
    ['with its .cfg on top', { ...withoutCfg, 'Moss.cfg': cfgText }],
    ['of a loose skin', { 'Moss.wps': withoutCfg['wps/Moss.wps'], 'Moss/dot.bmp': DOT }],
    [
      'of loose files',
      { 'Moss.cfg': 'wps: /.rockbox/wps/Moss.wps', 'Moss.wps': withoutCfg['wps/Moss.wps'], 'dot.bmp': DOT },
    ],
  ])('is installed and applied: %s', async (_, files) => {
    const { dir, open, list } = setUp({ 'moss.zip': zipOf(files), 'moss (1).zip': zipOf(files) });
    await open(join(dir, 'moss (1).zip'));
    const { skins, warnings } = await open(join(dir, 'moss.zip'));
    expect([[...skins.wps.images.keys()], warnings]).toEqual([['dot.bmp'], []]);
    expect(await list()).toMatchObject([{ name: 'Moss', origin: 'installed' }]);
  });

  it('may hold several themes, which are removed one by one', async () => {
    const { dir, dataDir, open, list, themes, settings } = setUp({
      'pack.zip': zipOf({
        ...under('a/.rockbox/', { ...smallTheme('Ash'), ...smallTheme('Elm') }),
        ...under('b/', smallTheme()),
      }),
    });
    await open(join(dir, 'pack.zip'));
    const entries = await list();
    expect(entries.map(({ name }) => name)).toEqual(['Ash', 'Elm', 'Moss']);
    const collection = await themes.collection();
    await collection.remove(join(dir, 'pack.zip'));
    await collection.remove(entries[1].path);
    expect(basename(settings.current.wpsFile)).toBe('Ash.wps');
    for (const { path } of entries) await collection.remove(path);
    expect(isOwnLook(settings.current)).toBe(true);
    expect(readdirSync(join(dataDir, 'themes/installed'))).toEqual([]);
    expect(existsSync(join(dir, 'pack.zip'))).toBe(true);
  });

  it('writes nothing outside its folder', async () => {
    const climbing = [
      '../up.bmp',
      '.rockbox/../../../../up.bmp',
      '.rockbox\\..\\..\\up.bmp',
      '/up.bmp',
      'C:\\up.bmp',
    ];
    const files = {
      ...Object.fromEntries(climbing.map((name) => [name, DOT])),
      ...under('.rockbox/', smallTheme()),
    };
    const { dir, open, problems } = setUp({ 'a.zip': zipOf(files) });
    expect((await open(join(dir, 'a.zip'))).skins.wps).toBeDefined();
    expect(readdirSync(dir, { recursive: true }).join()).not.toContain('up.bmp');
    expect(problems).toMatchObject([{ cause: expect.stringContaining('../up.bmp is outside') }]);
  });

  it('says why it is no theme', async () => {
    const many = Array.from({ length: ZIP_LIMITS.fileCount + 1 }, (_, at) => [`${at}.bmp`, '']);
    const swollen = Buffer.from(
      zipOf({ 'a.wps': Buffer.alloc(300_000).map((_, at) => Math.sin(at * at) * 1e6) }),
    );
    swollen.writeUInt32LE(ZIP_LIMITS.unpackedBytes + 1, swollen.lastIndexOf('PK\x01\x02') + 24);
    const zips = {
      'album.zip': [zipOf({ '01.mp3': 'a', 'cover.bmp': DOT, 'eq.cfg': 'bass: 3' }), 'Not a Rockbox theme'],
      'cut.zip': [zipOf(smallTheme()).subarray(0, 200), 'damaged'],
      'empty.zip': ['', 'Not a zip'],
      'many.zip': [zipOf(Object.fromEntries(many)), 'too many files'],
      'swollen.zip': [swollen, 'more than 256 MB'],
    };
    const { dir, open, list } = setUp({});
    for (const [name, [bytes, cause]] of Object.entries(zips)) {
      writeFileSync(join(dir, name), bytes);
      await expect(open(join(dir, name))).rejects.toThrow(new RegExp(`${name}: .*${cause}`));
    }
    expect(await list()).toEqual([]);
  });
});

it.skipIf(!hasCorpus)('applies every theme of the corpus', async () => {
  const folder = join(CORPUS_DIR, 'rockbox/themes');
  const cfgs = (
    await Promise.all(readdirSync(folder).map((name) => themeCfgsIn(join(folder, name, '.rockbox'))))
  ).flat();
  expect(cfgs).toHaveLength(7);
  const { open, cfg, settings } = setUp({});
  for (const path of cfgs) {
    settings.update(OWN_LOOK);
    const { faults, size, warnings } = await open(path);
    expect([faults, cfg.reportOn(path).warnings, warnings], path).toEqual([{}, [], []]);
    expect(size, path).toEqual(
      path.includes('480x360') ? { width: 480, height: 360 } : { width: 320, height: 240 },
    );
  }
});

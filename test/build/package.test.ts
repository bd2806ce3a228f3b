import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { getConfig, validateConfiguration } from 'app-builder-lib/out/util/config/config.js';
import { describe, expect, test } from 'vitest';
import { generatedConfig } from '../../build/package/config.ts';
import { binaryPackagesFor } from '../../build/package/native-modules.ts';
import { stageIn } from '../../build/package/stage.ts';
import { installerScript } from '../../build/package/windows/installer-script.ts';
import { PROJECT_DIR } from '../../build/setup/paths.ts';
import { findOnPath, runQuietly } from '../../build/setup/run.ts';
import lock from '../../package-lock.json' with { type: 'json' };
import { FILE_TYPES } from '../../shared/file-types.ts';
import { tempDir } from '../support/temp-dir.ts';

const configWith = (env) =>
  getConfig(PROJECT_DIR, null, generatedConfig(stageIn('stage'), { version: '45.0.0' }, 'dist', env));
const validate = (config) => validateConfiguration(config, { isEnabled: false });

describe("electron-builder's configuration", () => {
  test('fits its schema, which refuses a misspelt option', async () => {
    const config = await configWith({});
    await validate(config);
    await validate(await configWith({ CSC_LINK: 'certificate.p12' }));
    await expect(validate({ ...config, nsis: { oneclick: true } })).rejects.toThrow(/nsis/);
  });

  test('names files that exist', () => {
    const paths = readFileSync(join(PROJECT_DIR, 'electron-builder.yml'), 'utf8').match(/build\/[\w/.-]*\w/g);
    const present = readdirSync(join(PROJECT_DIR, 'build'), { recursive: true });
    expect(present.map((path) => `build/${path.replaceAll('\\', '/')}`)).toEqual(
      expect.arrayContaining(paths),
    );
  });

  test('has the hardened runtime with a certificate, and an ad hoc signature without', async () => {
    const signed = (await configWith({ CSC_LINK: 'certificate.p12' })).mac;
    expect(signed).toMatchObject({ hardenedRuntime: true, forceCodeSigning: true });
    expect(signed.identity).toBeUndefined();
    expect((await configWith({})).mac).toMatchObject({ identity: '-', hardenedRuntime: false });
  });

  test('offers every extension once on macOS, and the generic ones only as an alternative', async () => {
    const config = await configWith({});
    const { fileAssociations } = config.mac;
    const extensions = new Set(FILE_TYPES.flatMap((type) => type.extensions));
    expect(fileAssociations.map(({ ext }) => ext)).toEqual([...extensions]);
    const rankOf = (extension) => fileAssociations.find(({ ext }) => ext === extension).rank;
    expect(new Set(['txt', 'jpg', 'cfg', 'zip', 'mp4'].map(rankOf))).toEqual(new Set(['Alternate']));
    expect(new Set(['flac', 'cue', 'bmark'].map(rankOf))).toEqual(new Set(['Default']));
    // On Windows, these would overwrite the default programs.
    expect(config.fileAssociations ?? config.win.fileAssociations).toBeUndefined();
  });
});

test.each([
  ['darwin', 'x64'],
  ['darwin', 'arm64'],
  ['win32', 'x64'],
  ['linux', 'x64'],
])('the lock file has binaries for %s on %s', (platform, arch) => {
  const locked = binaryPackagesFor({ platform, arch }).map((name) => lock.packages[`node_modules/${name}`]);
  expect(locked).toMatchObject(Array(2).fill({ os: [platform], cpu: [arch] }));
});

test.skipIf(findOnPath('makensis').length === 0)('the NSIS script compiles without a warning', () => {
  const dir = tempDir();
  writeFileSync(join(dir, 'spindle.nsh'), installerScript());
  writeFileSync(
    join(dir, 'setup.nsi'),
    `Unicode true
    OutFile spindle-test.exe
    !define APP_DESCRIPTION "A jukebox"
    !define isUpdated '1 == 0'
    !include spindle.nsh
    Section
      WriteUninstaller uninstall.exe
      !insertmacro customInstall
    SectionEnd
    Section un.install
      !insertmacro customUnInstall
    SectionEnd`,
  );
  expect(runQuietly('makensis', ['-WX', 'setup.nsi'], { cwd: dir })).toContain('Total size');
});

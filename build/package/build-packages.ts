import { mkdirSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build, type CliOptions } from 'electron-builder';
import { ensureElectron } from '../setup/electron.ts';
import { FALLBACK_ELECTRON_VERSION } from '../setup/fallback-electron.ts';
import { PROJECT_DIR } from '../setup/paths.ts';
import { findOnPath, say } from '../setup/run.ts';
import { generatedConfig } from './config.ts';
import { findPackage } from './installed-packages.ts';
import { buildDeb } from './linux/deb.ts';
import { fillStage, stageIn, type Runtime } from './stage.ts';

export interface PackageOptions {
  outDir: string;
  /** Fails unless the official Electron can be downloaded. */
  isRelease: boolean;
  /** On Linux, makes only the folder and an uncompressed deb. */
  isQuick: boolean;
}

type Pack = (options?: CliOptions) => Promise<string[]>;

/** Builds this system's packages from `out/`, and returns their paths. */
export async function buildPackages(options: PackageOptions): Promise<string[]> {
  const runtime = await chooseRuntime(options.isRelease);
  const workDir = join(options.outDir, 'stage');
  rmSync(workDir, { recursive: true, force: true });
  mkdirSync(workDir, { recursive: true });
  try {
    const stage = stageIn(workDir);
    fillStage(stage, runtime);
    const pack: Pack = (more) =>
      build({
        projectDir: PROJECT_DIR,
        publish: 'never',
        config: generatedConfig(stage, runtime, options.outDir, process.env),
        ...more,
      });
    return await (process.platform === 'linux' ? packForLinux(pack, runtime, workDir, options) : pack());
  } finally {
    rmSync(workDir, { recursive: true, force: true });
  }
}

async function chooseRuntime(isRelease: boolean): Promise<Runtime> {
  const official = findPackage('electron')!;
  if (isRelease || process.platform !== 'linux') return { version: official.version };
  const dir = dirname(await ensureElectron());
  if (dir === join(official.dir, 'dist')) return { version: official.version, dir };
  return {
    version: FALLBACK_ELECTRON_VERSION,
    dir,
    sqliteBindingPath: join(dir, 'resources/app/better_sqlite3.node'),
    warning: `NOT FOR RELEASE: built on a third party's repack of Electron ${FALLBACK_ELECTRON_VERSION}.`,
  };
}

async function packForLinux(
  pack: Pack,
  { warning }: Runtime,
  workDir: string,
  { outDir, isQuick }: PackageOptions,
): Promise<string[]> {
  await pack({ dir: true });
  const appDir = join(outDir, process.arch === 'x64' ? 'linux-unpacked' : `linux-${process.arch}-unpacked`);
  // The command takes the name that an AppImage starts.
  renameSync(join(appDir, 'spindle'), join(appDir, 'spindle-bin'));
  symlinkSync('resources/bin/spindle', join(appDir, 'spindle'));
  if (warning) writeFileSync(join(appDir, 'NOT-FOR-RELEASE.txt'), `${warning}\n`);

  const paths = [appDir];
  if (findOnPath('dpkg-deb').length > 0) {
    paths.push(buildDeb({ appDir, treeDir: join(workDir, 'deb'), outDir, warning, isQuick }));
  } else say('There is no dpkg-deb, so no deb is made.');
  // The AppImage's tools come from the same place as the official Electron.
  if (!warning && !isQuick) paths.push(...(await pack({ prepackaged: appDir })));
  if (warning) say(warning);
  return paths;
}

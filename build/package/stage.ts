import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import manifest from '../../package.json' with { type: 'json' };
import { PROJECT_DIR } from '../setup/paths.ts';
import { NOTICES_NAME, notices } from './notices.ts';
import { installerScript } from './windows/installer-script.ts';

/** The Electron that goes into a package. */
export interface Runtime {
  version: string;
  /** An unpacked copy to use. Without one, electron-builder downloads the official release. */
  dir?: string;
  /** Only the fallback has these: its own build of the add-on, and why it must not be released. */
  sqliteBindingPath?: string;
  warning?: string;
}

/** What electron-builder packs. The native modules are added to `appDir` for each target. */
export interface Stage {
  appDir: string;
  /** Goes beside the archive. */
  resourcesDir: string;
  installerScriptPath: string;
}

export function stageIn(dir: string): Stage {
  return {
    appDir: join(dir, 'app'),
    resourcesDir: join(dir, 'resources'),
    installerScriptPath: join(dir, 'installer.nsh'),
  };
}

export function fillStage({ appDir, resourcesDir, installerScriptPath }: Stage, runtime: Runtime): void {
  for (const path of ['out/main', 'out/preload', 'out/renderer', 'build/icons/icon.png']) {
    cpSync(join(PROJECT_DIR, path), join(appDir, path), { recursive: true });
  }
  const { name, productName, desktopName, version, description, author, license, type, main } = manifest;
  const appManifest = { name, productName, desktopName, version, description, author, license, type, main };
  writeFileSync(join(appDir, 'package.json'), JSON.stringify(appManifest));

  mkdirSync(resourcesDir);
  cpSync(join(PROJECT_DIR, 'LICENSE'), join(resourcesDir, 'LICENSE.txt'));
  writeFileSync(join(resourcesDir, NOTICES_NAME), notices(runtime.version));
  writeFileSync(installerScriptPath, installerScript());
}

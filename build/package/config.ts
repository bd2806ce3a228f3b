import { rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Configuration } from 'electron-builder';
import { ASSOCIATIONS } from './associations.ts';
import { CATEGORIES, SEARCH_KEYS } from './linux/desktop-entries.ts';
import { mimeTypes } from './linux/mime-types.ts';
import { stageNativeModules } from './native-modules.ts';
import type { Runtime, Stage } from './stage.ts';

/** What makes an unpacked Electron run any app that it is given. */
const DEFAULT_APP_FILES = ['resources/app', 'resources/default_app.asar', 'version'];

/** The options that are worked out. electron-builder merges them into electron-builder.yml. */
export function generatedConfig(
  stage: Stage,
  runtime: Runtime,
  outDir: string,
  env: NodeJS.ProcessEnv,
): Configuration {
  const hasCertificate = Boolean(env.CSC_LINK || env.CSC_NAME);
  return {
    directories: { app: stage.appDir, output: outDir },
    electronVersion: runtime.version,
    electronDist: runtime.dir,
    extraResources: [{ from: stage.resourcesDir, to: '.' }],
    // False tells electron-builder to neither rebuild nor collect node_modules.
    beforeBuild: ({ platform, arch }): boolean => {
      const target = { platform: platform.nodeName, arch };
      stageNativeModules(join(stage.appDir, 'node_modules'), target, runtime.sqliteBindingPath);
      return false;
    },
    afterExtract: ({ appOutDir }): void => {
      for (const path of DEFAULT_APP_FILES) rmSync(join(appOutDir, path), { recursive: true, force: true });
    },
    nsis: { include: stage.installerScriptPath },
    mac: {
      fileAssociations: ASSOCIATIONS.map(({ extension, type, isGeneric }) => ({
        ext: extension,
        name: type.name,
        role: 'Viewer',
        rank: isGeneric ? 'Alternate' : 'Default',
      })),
      // Apple silicon runs no unsigned code, and the hardened runtime loads no library that is signed ad hoc.
      ...(hasCertificate ? { forceCodeSigning: true } : { identity: '-', hardenedRuntime: false }),
    },
    // An AppImage has one desktop entry, so it leaves the generic types out.
    linux: { category: CATEGORIES, mimeTypes: mimeTypes().own, desktop: { entry: SEARCH_KEYS } },
  };
}

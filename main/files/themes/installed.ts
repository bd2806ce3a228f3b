import { createHash } from 'node:crypto';
import { dirname, join } from 'node:path';
import { fitName } from '../../../shared/file-names.ts';
import { temporaryPathFor } from '../atomic-write.ts';
import { makeFolder, open, readdir, rename, rm } from '../file-system.ts';
import { isHiddenName, isWithin, stemOf } from '../paths.ts';
import { themeCfgsIn } from './theme-cfg.ts';
import { ROCKBOX_FOLDER, themeRootOf } from './theme-folder.ts';
import type { PackedFolder } from './theme-zip.ts';

const WHOLLY = { recursive: true, force: true };

/** A zip from another system may hold names that Windows refuses. */
const storable = (route: string): string =>
  process.platform === 'win32' ? route.split('/').map(fitName).join('/') : route;

/** The themes that were unpacked from zip files, each in a `.rockbox` of its own. */
export class InstalledThemes {
  readonly #folder: string;

  constructor(dataDir: string) {
    this.#folder = join(dataDir, 'themes', 'installed');
  }

  holds(path: string): boolean {
    return isWithin(this.#folder, path);
  }

  /** Their .cfg files. */
  async list(): Promise<string[]> {
    const names = (await readdir(this.#folder).catch(() => [])).filter((name) => !isHiddenName(name));
    return (
      await Promise.all(names.map((name) => themeCfgsIn(join(this.#folder, name, ROCKBOX_FOLDER))))
    ).flat();
  }

  /** Answers with the .cfg files. The same zip again, or a second download of it, takes the place of the first. */
  async install(zipPath: string, { wrapping, files, cfgs }: PackedFolder): Promise<string[]> {
    const zipName = stemOf(zipPath).replace(/ ?\(\d+\)$/, '');
    const id = createHash('sha256')
      .update([zipName, wrapping, ...cfgs].join('\n'))
      .digest('hex');
    const target = join(this.#folder, id.slice(0, 16));
    const temporary = temporaryPathFor(target);
    const placeOf = (name: string): string =>
      storable(cfgs.includes(name) ? `themes/${stemOf(name)}.cfg` : name);
    try {
      for (const [name, bytes] of files) {
        const path = join(temporary, ROCKBOX_FOLDER, placeOf(name).replace(/^themes\//i, 'themes/'));
        await makeFolder(dirname(path));
        const file = await open(path, 'w');
        await file.writeFile(bytes).finally(() => file.close());
      }
      await rm(target, WHOLLY);
      await rename(temporary, target);
    } finally {
      await rm(temporary, WHOLLY);
    }
    return cfgs.map((name) => join(target, ROCKBOX_FOLDER, placeOf(name)));
  }

  /** The files that themes share go with the last of them. Answers with what was deleted. */
  async remove(cfg: string): Promise<string | undefined> {
    if (!(await this.list()).includes(cfg)) return undefined;
    const root = themeRootOf(cfg);
    const deleted = (await themeCfgsIn(root)).length > 1 ? cfg : dirname(root);
    await rm(deleted, WHOLLY);
    return deleted;
  }
}

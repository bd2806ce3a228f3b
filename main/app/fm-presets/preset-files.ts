import { basename, dirname, join } from 'node:path';
import { fileTypeOf } from '../../../shared/file-types.ts';
import { t } from '../../../shared/messages/catalogue.ts';
import { FileError, problemFrom, type Problem } from '../../../shared/problem.ts';
import type { UnsavedAnswer } from '../../../shared/radio/presets.ts';
import { findDeviceRoot } from '../../files/device.ts';
import { LOCAL_DISK } from '../../files/disk.ts';
import { makeFolder } from '../../files/file-system.ts';
import { PLAYER_PRESETS_FOLDER } from '../../files/fm-presets/fmr-file.ts';
import { copyStationArt, faultOfArtName, saveStationArt } from '../../files/fm-presets/station-art.ts';
import type { CurrentPresets } from './current-presets.ts';

const SUGGESTED_NAME = 'presets.fmr';

/** What is asked of the system. A picker answers with nothing when it is cancelled. */
export interface Desktop {
  pickPresets: (defaultPath?: string) => Promise<string | undefined>;
  pickSavePath: (title: string, defaultPath: string) => Promise<string | undefined>;
  pickPicture: (stationName: string) => Promise<string | undefined>;
  /** Undefined where the file is no picture. */
  bmpOf: (picturePath: string) => Promise<Uint8Array | undefined>;
}

interface Parts {
  presets: CurrentPresets;
  desktop: Desktop;
  /** The tops of the players that are plugged in. */
  playerRoots: () => Promise<string[]>;
  report: (problem: Problem) => void;
}

/** The commands that ask the user for a file. Failures are reported, never thrown. */
export class PresetFiles {
  readonly #parts: Parts;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  async load(): Promise<void> {
    const { presets, desktop } = this.#parts;
    const path = await desktop.pickPresets(presets.state.path ?? (await this.#playerFolder()));
    if (path) await this.#attempt(path, () => presets.open(path));
  }

  /** Where their file is gone or has changed, as when the player has added to it, the user chooses. */
  async save(): Promise<string | undefined> {
    const { presets } = this.#parts;
    const { path } = presets.state;
    if (path === undefined || !(await LOCAL_DISK.kindOf(path))) return this.saveAs();
    if (await presets.isFileAsLeft()) return this.#saveTo(path);
    return this.#askAndSave(t('fmPresets.pick.saveChanged', { name: basename(path) }), path);
  }

  async saveAs(): Promise<string | undefined> {
    const { path = SUGGESTED_NAME } = this.#parts.presets.state;
    const folder = await this.#playerFolder();
    // A dialog cannot start in a folder that is not there.
    if (folder) await makeFolder(folder).catch(() => undefined);
    return this.#askAndSave(t('fmPresets.pick.save'), folder ? join(folder, basename(path)) : path);
  }

  /** A save that is cancelled or fails leaves the presets in place. */
  async answer(answer: UnsavedAnswer): Promise<boolean> {
    const { presets } = this.#parts;
    const path = presets.takeWaiting();
    if (path === undefined || answer === 'cancel') return false;
    if (answer === 'save' && !(await this.save())) return false;
    return this.#attempt(path, () => presets.open(path, { mayDiscard: true }));
  }

  async pickArt(index: number): Promise<void> {
    const { presets, desktop, report } = this.#parts;
    const { path, presets: rows } = presets.state;
    const name = rows[index]?.name;
    if (name === undefined) return;
    const cause = faultOfArtName(name);
    if (cause) return report({ path: path ?? t('fmPresets.title'), cause });
    const fmrPath = path ?? (await this.saveAs());
    const picture = fmrPath && (await desktop.pickPicture(name));
    if (!fmrPath || !picture) return;
    await this.#attempt(picture, async () => {
      const bmp = await desktop.bmpOf(picture);
      if (!bmp) throw new FileError(picture, t('fmPresets.art.unreadable'));
      await this.#attempt(dirname(fmrPath), () => saveStationArt(dirname(fmrPath), name, bmp));
    });
    await presets.refresh();
  }

  /** That of the player which holds the presets' file, or else of any that is mounted. */
  async #playerFolder(): Promise<string | undefined> {
    const { path } = this.#parts.presets.state;
    const root = (path && (await findDeviceRoot(dirname(path)))) ?? (await this.#parts.playerRoots())[0];
    return root && join(root, PLAYER_PRESETS_FOLDER);
  }

  async #askAndSave(title: string, defaultPath: string): Promise<string | undefined> {
    const chosen = await this.#parts.desktop.pickSavePath(title, defaultPath);
    if (!chosen) return undefined;
    if (fileTypeOf(chosen)?.kind === 'fm-presets') return this.#saveTo(chosen);
    const path = `${chosen}.fmr`;
    if (!(await LOCAL_DISK.kindOf(path))) return this.#saveTo(path);
    // The dialog has not asked about replacing a file of the longer name.
    this.#parts.report({ path, cause: t('fmPresets.nameTaken') });
    return undefined;
  }

  async #saveTo(path: string): Promise<string | undefined> {
    const { presets } = this.#parts;
    const { path: earlier = path, presets: rows } = presets.state;
    if (!(await this.#attempt(path, () => presets.saveTo(path)))) return undefined;
    const [from, to] = [dirname(earlier), dirname(path)];
    if (from !== to) {
      const names = rows.map(({ name }) => name);
      await this.#attempt(to, () => copyStationArt(names, from, to));
      await presets.refresh();
    }
    return path;
  }

  /** Answers whether it worked. */
  async #attempt(path: string, work: () => Promise<void>): Promise<boolean> {
    try {
      await work();
      return true;
    } catch (error) {
      this.#parts.report(problemFrom(path, error));
      return false;
    }
  }
}

import { basename, join } from 'node:path';
import { foldName, hasUnfitSigns, isDeviceName } from '../../../shared/file-names.ts';
import { nameOnPlayer } from '../../../shared/formats/fmr.ts';
import { t } from '../../../shared/messages/catalogue.ts';
import { FileError } from '../../../shared/problem.ts';
import { writeFileAtomically } from '../atomic-write.ts';
import { existsSync, listItems, readFile, rename, stat } from '../file-system.ts';

/** A player knows the first two, and prefers them in this order. */
const EXTENSIONS = ['bmp', 'jpg', 'jpeg', 'png'];

/** The pictures in the folder of an .fmr file. A station's name is only compared with theirs, and is never a path. */
export class StationArt {
  readonly #paths: ReadonlyMap<string, string>;

  constructor(paths: ReadonlyMap<string, string> = new Map()) {
    this.#paths = paths;
  }

  /** A folder that cannot be listed has none. */
  static async in(folder: string): Promise<StationArt> {
    const files = (await listItems(folder).catch(() => [])).filter((item) => !item.isDirectory());
    return new StationArt(new Map(files.map(({ name }) => [foldName(name), join(folder, name)])));
  }

  /** A player looks for the name as it has cut it. */
  of(stationName: string): string | undefined {
    if (stationName === '') return undefined;
    return [nameOnPlayer(stationName), stationName]
      .flatMap((stem) => EXTENSIONS.map((extension) => this.#paths.get(foldName(`${stem}.${extension}`))))
      .find((path) => path !== undefined);
  }
}

/** Why a station of this name can have no picture on a player. */
export function faultOfArtName(stationName: string): string | undefined {
  const name = nameOnPlayer(stationName);
  if (name === '') return t('fmPresets.art.unnamed');
  return hasUnfitSigns(name) || isDeviceName(name) ? t('fmPresets.art.unfitName', { name }) : undefined;
}

/** Puts a BMP where a player looks first. One that was there gets `.old` added to its name. */
export async function saveStationArt(folder: string, stationName: string, bmp: Uint8Array): Promise<void> {
  const fault = faultOfArtName(stationName);
  if (fault) throw new FileError(folder, fault);
  const name = `${nameOnPlayer(stationName)}.bmp`;
  const earlier = (await listItems(folder)).find((item) => foldName(item.name) === foldName(name));
  if (earlier) {
    let aside = join(folder, `${earlier.name}.old`);
    for (let number = 2; existsSync(aside); number++) aside = join(folder, `${earlier.name}.old${number}`);
    await rename(join(folder, earlier.name), aside);
  }
  await writeFileAtomically(join(folder, name), bmp);
}

/** Copies the pictures of those stations that have none in the other folder. */
export async function copyStationArt(
  stationNames: readonly string[],
  from: string,
  to: string,
): Promise<void> {
  const [here, there] = await Promise.all([StationArt.in(from), StationArt.in(to)]);
  for (const name of new Set(stationNames)) {
    const path = there.of(name) ? undefined : here.of(name);
    if (path && (await stat(path)).isFile())
      await writeFileAtomically(join(to, basename(path)), await readFile(path));
  }
}

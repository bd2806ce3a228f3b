import { extensionOf, isPlayable } from '../../../shared/file-types.ts';
import { looseName } from '../../files/folder-cache.ts';
import { isHiddenName } from '../../files/paths.ts';

/** Among files of one name, a sheet most likely means the lossless one. */
const PREFERRED_EXTENSIONS = ['flac', 'wv', 'ape', 'tak', 'tta', 'wav', 'aiff', 'aif', 'm4a'];

/** Below a player's root, where it keeps sheets for audio anywhere on it. */
export const DEVICE_SHEETS = '.rockbox/cue';

export const isSheetName = (name: string): boolean => /\.cue$/i.test(name) && !isHiddenName(name);

/** The name without its extension, case and Unicode form. */
export const looseStem = (name: string): string => looseName(name.replace(/(?<=.)\.[a-z\d]{1,5}$/i, ''));

/** The last name of a path that any system may have written. */
const lastNameOf = (written: string): string => written.split(/[/\\]/).at(-1)!;

function rankOf(name: string): number {
  const rank = PREFERRED_EXTENSIONS.indexOf(extensionOf(name));
  return rank < 0 ? PREFERRED_EXTENSIONS.length : rank;
}

/** The audio files of one folder, by the names that a cuesheet may still have for them. */
export class AudioNames {
  readonly #names: readonly string[];
  #byStem: Map<string, string[]> | undefined;

  constructor(names: readonly string[]) {
    this.#names = names;
  }

  /** The file of that name, then those that differ from it in their extension. */
  like(written: string): string[] {
    const name = lastNameOf(written);
    const distanceOf = (other: string): number =>
      other === name ? -2 : looseName(other) === looseName(name) ? -1 : rankOf(other);
    // "Album.wav.flac" is what some converters make of "Album.wav", and a FILE may have no extension.
    const alike = new Set([looseStem(name), looseName(name)].flatMap((stem) => this.#withStem(stem)));
    return [...alike].sort((a, b) => distanceOf(a) - distanceOf(b));
  }

  /** Those after which a sheet is named: `album.flac` for `album.cue` and for `album.flac.cue`. */
  namesakesOf(sheetName: string): string[] {
    const name = sheetName.replace(/\.cue$/i, '');
    return isPlayable(name) ? this.like(name) : this.like(`${name}.cue`);
  }

  #withStem(stem: string): string[] {
    if (!this.#byStem) {
      this.#byStem = new Map();
      for (const name of this.#names.filter((each) => isPlayable(each) && !isHiddenName(each))) {
        const key = looseStem(name);
        this.#byStem.set(key, [...(this.#byStem.get(key) ?? []), name]);
      }
    }
    return this.#byStem.get(stem) ?? [];
  }
}

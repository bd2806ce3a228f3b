import type { Colours, TypeColour } from '../../../shared/formats/colours.ts';
import { parseFnt } from '../../../shared/formats/fnt.ts';
import type { WebFont } from '../../../shared/looks/calls.ts';
import { isFit } from '../../../shared/looks/font/survey.ts';
import { existsSync } from '../../files/file-system.ts';
import { readColours, writeColours } from '../../files/looks/colours-file.ts';
import { MAX_FONT_BYTES, WebFonts } from '../../files/looks/web-fonts.ts';
import { readBounded } from '../../files/plain-file.ts';
import type { SettingsStore } from '../../files/settings-store.ts';
import type { ReadText } from '../../files/text/read-text-file.ts';
import type { KeptFiles } from '../../files/themes/kept-files.ts';

interface Parts {
  dataDir: string;
  settings: Pick<SettingsStore, 'update'>;
  readText: ReadText;
  kept: Pick<KeptFiles, 'copyOf'>;
}

/** Opens fonts and .colours files. */
export class Looks {
  readonly #parts: Parts;
  readonly #webFonts: WebFonts;

  constructor(parts: Parts) {
    this.#parts = parts;
    this.#webFonts = new WebFonts(parts.dataDir);
  }

  async webFont(path: string): Promise<WebFont> {
    return this.#webFonts.of(await this.#fontBytes(path));
  }

  /** A font that cannot carry the interface changes nothing. The viewer shows while the font is converted. */
  async openFont(path: string): Promise<void> {
    if (isFit(parseFnt(await this.#fontBytes(path))))
      this.#parts.settings.update({ fontFile: path, openedFontFile: path });
  }

  colours(path: string): Promise<Colours> {
    return readColours(this.#orCopy(path), this.#parts.readText);
  }

  async openColours(path: string): Promise<void> {
    const { entries } = await this.colours(path);
    if (entries.length > 0) this.#parts.settings.update({ coloursFile: path });
  }

  async saveColours(path: string, entries: TypeColour[]): Promise<Colours> {
    await writeColours(path, entries, this.#parts.readText);
    return this.colours(path);
  }

  #fontBytes(path: string): Promise<Uint8Array> {
    return readBounded(this.#orCopy(path), MAX_FONT_BYTES);
  }

  #orCopy(path: string): string {
    const copy = this.#parts.kept.copyOf(path);
    return existsSync(path) || !existsSync(copy) ? path : copy;
  }
}

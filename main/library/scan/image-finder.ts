import { basename, dirname } from 'node:path';
import type { Problem } from '../../../shared/problem.ts';
import type { TrackPart } from '../../../shared/track.ts';
import type { ReadText } from '../../files/text/read-text-file.ts';
import type { ImageHeader } from '../../tags/cuesheets/embedded.ts';
import { rememberSheets, type SheetClaim, type SheetsIn } from '../../tags/cuesheets/folder-sheets.ts';
import { chooseImage } from '../../tags/cuesheets/image.ts';
import { partsOf } from '../../tags/cuesheets/parts.ts';
import type { FileStamp } from '../store/track-store.ts';

/** Tells, for one scan, which files are images. Each folder's sheets are read once, when first needed. */
export class ImageFinder {
  readonly #sheetsIn: SheetsIn;
  readonly #onProblem: (problem: Problem) => void;

  constructor(readText: ReadText, onProblem: (problem: Problem) => void) {
    this.#sheetsIn = rememberSheets(readText);
    this.#onProblem = onProblem;
  }

  async claimsOn({ path, sheetStamp }: FileStamp): Promise<SheetClaim[]> {
    if (sheetStamp === undefined) return [];
    const { claims, problems } = await this.#sheetsIn(dirname(path));
    // Taken out, so that each is reported once.
    for (const problem of problems.splice(0)) this.#onProblem(problem);
    return claims.get(basename(path)) ?? [];
  }

  /** Undefined for a file that is one track. */
  async partsOf(file: FileStamp, header: ImageHeader): Promise<TrackPart[] | undefined> {
    const image = chooseImage(await this.claimsOn(file), header);
    return image && partsOf(image.sheet, image.tracks);
  }
}

import { CELLS_LIMITS, parseCells, type WrittenPattern } from '../../shared/formats/cells.ts';
import { errorAbout } from '../../shared/problem.ts';
import type { ReadText } from './text/read-text-file.ts';

/** Every failure is a `FileError`. */
export async function readCells(path: string, readText: ReadText): Promise<WrittenPattern> {
  const { lines } = await readText(path, CELLS_LIMITS);
  try {
    return parseCells(lines);
  } catch (error) {
    throw errorAbout(path, error);
  }
}

import type { CueSheet, CueTrack } from '../../../shared/formats/cue.ts';
import type { ImageHeader } from './embedded.ts';
import type { SheetClaim } from './folder-sheets.ts';

/** An audio file that a sheet divides into tracks. */
export interface Image {
  /** Absent where the sheet is embedded. */
  sheetPath?: string;
  sheet: CueSheet;
  /** Those of the sheet that lie in this file. */
  tracks: CueTrack[];
}

/** Every sheet for a file, the best first. FLAC's block comes last, since it has no titles. */
export function sheetsInOrder(beside: readonly SheetClaim[], { embeddedSheet: sheet }: ImageHeader): Image[] {
  const claims: SheetClaim[] = [...beside];
  if (sheet) claims.splice(sheet.isFlacBlock ? claims.length : 0, 0, { sheet, file: sheet.tracks[0]!.file });
  return claims.map(({ file, ...claim }) => ({
    ...claim,
    tracks: claim.sheet.tracks.filter((track) => track.file === file),
  }));
}

/**
 * The first sheet that fits the file. One that runs far past its end is another file's, as when a track keeps
 * the tags of the image that it was cut from. A last track that was not ripped is left out.
 */
export function chooseImage(beside: readonly SheetClaim[], header: ImageHeader): Image | undefined {
  for (const image of sheetsInOrder(beside, header)) {
    const tracks = image.tracks.filter(
      ({ startSeconds }) => startSeconds < (header.durationSeconds ?? Infinity),
    );
    const isOneOfSeveralFiles = image.tracks.length < image.sheet.tracks.length;
    if (tracks.length >= Math.max(image.tracks.length - 1, isOneOfSeveralFiles ? 1 : 2))
      return { ...image, tracks };
  }
  return undefined;
}

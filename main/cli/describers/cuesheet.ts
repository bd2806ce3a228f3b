import { basename, dirname } from 'node:path';
import { describeFault, type CueSheet, type CueTrack } from '../../../shared/formats/cue.ts';
import { headerOf } from '../../playback/selection/images.ts';
import { chooseImage, sheetsInOrder } from '../../tags/cuesheets/image.ts';
import { cueTagsOf } from '../../tags/cuesheets/parts.ts';
import { readSheetFile, type AudioFile } from '../../tags/cuesheets/sheet-file.ts';
import type { Describer, DescriberContext } from './describer.ts';

type MeasuredFile = AudioFile & { durationSeconds?: number };

const unlessEmpty = <Value extends object>(value: Value): Value | undefined =>
  Object.keys(value).length > 0 ? value : undefined;

function fieldsOf(
  sheet: CueSheet,
  tracks: readonly CueTrack[],
  audioOf: (track: CueTrack) => MeasuredFile,
): Record<string, unknown> {
  return {
    title: sheet.tags.title,
    performer: sheet.tags.artist?.join('; '),
    year: sheet.tags.year,
    genre: sheet.tags.genre?.join('; '),
    replayGain: unlessEmpty(sheet.replayGain),
    warnings: unlessEmpty(sheet.faults.map(describeFault)),
    tracks: tracks.map((track) => {
      const tags = cueTagsOf(sheet, track);
      const { path, exists, durationSeconds = 0 } = audioOf(track);
      return {
        number: track.number,
        title: tags.title,
        performer: tags.artist?.join('; '),
        file: track.file === '' && !exists ? undefined : path,
        exists,
        start: track.startSeconds,
        end: track.endSeconds ?? (durationSeconds > track.startSeconds ? durationSeconds : undefined),
        replayGain: unlessEmpty(track.replayGain),
        tags,
      };
    }),
  };
}

export const describeCuesheet: Describer = async (path, { reader, readText }) => {
  const { sheet, audioFiles } = await readSheetFile(path, readText);
  const measured = new Map<string, MeasuredFile>();
  for (const [name, file] of audioFiles) {
    // Audio that cannot be read leaves only the end of its last track unknown.
    const details = file.exists ? await reader.details(file.path).catch(() => undefined) : undefined;
    measured.set(name, { ...file, durationSeconds: details?.durationSeconds });
  }
  return fieldsOf(sheet, sheet.tracks, ({ file }) => measured.get(file)!);
};

/** The sheet that divides an audio file. Failing that, one in its tags that does not. */
export async function describeSheetOf(
  path: string,
  durationSeconds: number | undefined,
  context: DescriberContext,
): Promise<Record<string, unknown> | undefined> {
  const header = await headerOf(path, context);
  const used = chooseImage((await context.sheetsIn(dirname(path))).claims.get(basename(path)) ?? [], header);
  const image = used ?? sheetsInOrder([], header)[0];
  if (!image) return undefined;
  const fields = fieldsOf(image.sheet, image.tracks, () => ({ path, exists: true, durationSeconds }));
  return {
    path: image.sheetPath,
    embedded: image.sheetPath === undefined,
    used: used !== undefined,
    ...fields,
  };
}

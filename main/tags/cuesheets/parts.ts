import type { Tags } from '../../../shared/audio-info.ts';
import type { CueSheet, CueTrack } from '../../../shared/formats/cue.ts';
import { t } from '../../../shared/messages/catalogue.ts';
import type { TrackPart } from '../../../shared/track.ts';

/** The track's own fields, over those that it inherits from the album. */
export function cueTagsOf(sheet: CueSheet, track: CueTrack): Tags {
  const { title: album, ...inherited } = sheet.tags;
  return {
    ...inherited,
    ...(album !== undefined && { album }),
    ...(inherited.artist && { albumartist: inherited.artist }),
    track: track.number,
    ...track.tags,
  };
}

/** Some of a sheet's tracks as the player takes them. Between them, those of one file hold all of its audio. */
export function partsOf(sheet: CueSheet, tracks: readonly CueTrack[] = sheet.tracks): TrackPart[] {
  const counts = new Map<string, number>();
  return tracks.map((track) => {
    const { file, startSeconds, fromSeconds, endSeconds } = track;
    const number = (counts.get(file) ?? 0) + 1;
    counts.set(file, number);
    const replayGain = { ...sheet.replayGain, ...track.replayGain };
    return {
      number,
      startSeconds: fromSeconds,
      ...(endSeconds !== undefined && { endSeconds }),
      ...(fromSeconds < startSeconds && { leadInSeconds: startSeconds - fromSeconds }),
      tags: { title: t('cue.untitled', { number: track.number }), ...cueTagsOf(sheet, track) },
      ...(Object.keys(replayGain).length > 0 && { replayGain }),
    };
  });
}

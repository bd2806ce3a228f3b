import { partAt, type CuesheetCalls } from '../../shared/cuesheets.ts';
import { describeFault } from '../../shared/formats/cue.ts';
import { problemFrom } from '../../shared/problem.ts';
import { isSameTrack, type Track, type TrackPart } from '../../shared/track.ts';
import { describeMissing, tracksOfSheet } from '../playback/selection/cuesheet.ts';
import { selectItem } from '../playback/selection/select.ts';
import { readSheetFile } from '../tags/cuesheets/sheet-file.ts';
import type { CallHandlers } from './ipc.ts';
import type { Services } from './services.ts';

export function createCuesheetHandlers({
  opener,
  player,
  queue,
}: Services): Pick<CallHandlers, keyof CuesheetCalls> {
  /** The queue's own come before the file's, since they may be from another sheet. */
  async function partsIn(path: string): Promise<TrackPart[]> {
    const { tracks } = await selectItem(path, opener.context);
    const all = [...tracks, ...queue.entries].flatMap((track) => (track.path === path && track.part) || []);
    return [...new Map(all.map((part) => [part.number, part])).values()].sort(
      (a, b) => a.startSeconds - b.startSeconds,
    );
  }

  /** Where it is queued more than once, the place nearest to the current one. */
  function placeOf(track: Track): number | undefined {
    const { currentIndex } = player.state;
    const places = queue.entries.flatMap((entry, index) => (isSameTrack(entry, track) ? index : []));
    return places.sort((a, b) => Math.abs(a - currentIndex) - Math.abs(b - currentIndex))[0];
  }

  return {
    'cuesheet.read': async ({ path }) => {
      try {
        const file = await readSheetFile(path, opener.context.readText);
        const { sheet, encoding } = file;
        const faults = sheet.faults.map(describeFault);
        return {
          value: {
            tags: sheet.tags,
            tracks: tracksOfSheet(file),
            encoding,
            missing: describeMissing(file),
            faults,
          },
        };
      } catch (error) {
        return { problem: problemFrom(path, error) };
      }
    },
    'cuesheet.play': async ({ path, index }) => {
      const selecting = selectItem(path, opener.context).then((selection) => {
        const first = selection.tracks[index ?? -1];
        return first
          ? { ...selection, firstIndex: index, startSeconds: first.part?.leadInSeconds }
          : selection;
      });
      return (await opener.play(selecting)).hasStarted;
    },
    'cuesheet.imageParts': () => {
      const { current } = player.state;
      return current?.part ? partsIn(current.path) : [];
    },
    'cuesheet.seekInImage': async ({ seconds }) => {
      const path = player.state.current?.path;
      const part = path === undefined ? undefined : partAt(await partsIn(path), seconds);
      const { current, status } = player.state;
      if (!part || !current || current.path !== path) return;
      const [track, ownSeconds] = [{ path, part }, Math.max(0, seconds - part.startSeconds)];
      if (isSameTrack(current, track)) return player.seek(ownSeconds);
      if (placeOf(track) === undefined) player.add([track], 'next');
      player.cue(placeOf(track)!, ownSeconds);
      if (status === 'playing') player.play();
    },
  };
}

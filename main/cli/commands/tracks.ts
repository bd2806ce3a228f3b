import { basename } from 'node:path';
import { formatClock } from '../../../shared/clock.ts';
import type { LibraryTrack } from '../../../shared/library.ts';
import { UsageError, type Invocation } from '../command.ts';
import { printable } from '../text.ts';
import { withLibrary } from '../with-library.ts';

export function run({ operands, flags, dataDir, print, fail, warn }: Invocation): Promise<void> {
  if (operands.length > 0)
    throw new UsageError(`tracks takes no operand. To search, use --search "${operands.join(' ')}"`);
  return withLibrary({ dataDir, fail, warn }, (library) => {
    for (const track of library.lists.allTracks({ search: String(flags.search ?? '') })) {
      const { id, path, durationSeconds: duration, tags, rating, playCount, lastPlayedMs, part } = track;
      const lastPlayed = lastPlayedMs === undefined ? undefined : lastPlayedMs / 1000;
      print(
        {
          id,
          path,
          part: part?.number,
          start: part?.startSeconds,
          duration,
          tags,
          rating,
          playCount,
          lastPlayed,
        },
        () => describe(track),
      );
    }
  });
}

/** Tab-separated: artist, album, track, title, length, path. */
function describe({ path, tags, durationSeconds }: LibraryTrack): string {
  const length = durationSeconds === undefined ? '' : formatClock(durationSeconds);
  const columns = [
    tags.artist?.join('; '),
    tags.album,
    tags.track,
    tags.title ?? basename(path),
    length,
    path,
  ];
  return columns.map((column) => printable(String(column ?? ''))).join('\t');
}

import { EMPTY_M3U, createEntry, withEntriesAdded } from '../../../shared/formats/m3u.ts';
import { errorAbout } from '../../../shared/problem.ts';
import type { Track } from '../../../shared/track.ts';
import { exportPlaylist, type ExportJob } from '../../files/playlists/export-playlist.ts';
import { absoluteLocation } from '../../files/playlists/locations.ts';
import type { Services } from '../services.ts';
import { newEntriesOf } from './new-entries.ts';

export interface Exported {
  path: string;
  notOnDeviceCount: number;
}

/** Every failure is a `FileError`. */
export async function writeExport(
  { library, encodings }: Pick<Services, 'library' | 'encodings'>,
  job: Omit<ExportJob, 'libraryFolders'>,
): Promise<Exported> {
  const path = job.targetPath;
  const libraryFolders = library.status().folders;
  const notOnDeviceCount = await exportPlaylist({ ...job, libraryFolders }).catch((error: unknown) => {
    throw errorAbout(path, error);
  });
  encodings.set(path, undefined);
  return { path, notOnDeviceCount };
}

/** For tracks of the library that are in no playlist file. */
export async function exportTracks(
  parts: Pick<Services, 'library' | 'encodings' | 'summaries'>,
  tracks: readonly Track[],
  target: Pick<ExportJob, 'targetPath' | 'style'>,
): Promise<Exported> {
  const entries = await newEntriesOf(tracks, {
    indexed: (path) => parts.library.trackAt(path),
    read: (path) => parts.summaries.of(path),
  });
  const written = entries.map(({ path, details }) => createEntry(absoluteLocation(path), details));
  return writeExport(parts, {
    ...target,
    m3u: withEntriesAdded(EMPTY_M3U, written),
    resolved: entries.map(({ path }) => ({ path, exists: true })),
  });
}

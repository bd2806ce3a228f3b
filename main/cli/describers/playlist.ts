import { detailsOf } from '../../../shared/formats/m3u.ts';
import { partOfEntry } from '../../files/playlists/entry-parts.ts';
import { readPlaylist, resolveEntries } from '../../files/playlists/read-playlist.ts';
import type { Describer } from './describer.ts';

export const describePlaylist: Describer = async (path, { readText, libraryFolders }) => {
  const { m3u, text } = await readPlaylist(path, readText);
  const resolved = await resolveEntries(path, m3u.entries, libraryFolders);
  const entries = m3u.entries.map((entry, index) => {
    const { title, seconds } = detailsOf(entry);
    const part = partOfEntry(entry, index);
    const { path: file, exists, isUrl } = resolved[index]!;
    return {
      path: file,
      exists,
      url: isUrl,
      title: title ?? (part?.subsong && part.tags.title),
      duration: seconds ?? part?.subsong?.playSeconds,
      subsong: part?.subsong?.number,
      start: part?.subsong ? undefined : part?.startSeconds,
      end: part?.endSeconds,
    };
  });
  return { encoding: text.encoding, entries };
};

// What one track's path and tags say about its album.
import { basename, dirname, join } from 'node:path';
import type { Filing, Tags } from '../../../shared/audio-info.ts';
import { stemOf } from '../../files/paths.ts';
import { nameKey, sortKey } from './keys.ts';

const DISC = String.raw`(?:cd|dis[ck]|disque)[\s._#-]*(\d{1,3})(?!\d)`;
const DISC_FOLDER = new RegExp(`^${DISC}`, 'i');
/** "X (Disc 2)", "X [CD 2 of 3]", "X (disc 2: Live)", "X - CD2". */
const DISC_SUFFIX = new RegExp(
  String.raw`(?:[([]${DISC}[^()[\]]*[)\]]|(?<=[\s,:._–-])${DISC}(?:\s?(?:of|/)\s?\d+)?)\s*$`,
  'i',
);
/** What rippers write when they know nothing. Such tracks have only their folder in common. */
const PLACEHOLDER_TITLE =
  /^[[<(]?(?:unknown(?: album| title| disc)?|no title|untitled|non-album tracks)[\]>)]?$/;

export interface FiledTrack {
  path: string;
  tags: Tags;
  filing?: Filing;
}

/** A track, with its place in an album. */
export type Member<Track extends FiledTrack = FiledTrack> = Track & {
  /** The album's folder, above any folder for one disc. */
  folder: string;
  /** Without any disc number. */
  albumTitle?: string;
  disc: number;
};

function withoutDisc(name: string): { name: string; disc?: number } {
  const match = DISC_SUFFIX.exec(name);
  const rest = match && name.slice(0, match.index).replace(/[\s,:._–-]{1,9}$/, '');
  return rest ? { name: rest, disc: Number(match[1] ?? match[2]) } : { name };
}

function albumFolderOf(path: string): { folder: string; disc?: number } {
  const own = dirname(path);
  const discFolder = DISC_FOLDER.exec(basename(own));
  if (discFolder) return { folder: dirname(own), disc: Number(discFolder[1]) };
  const { name, disc } = withoutDisc(basename(own));
  return { folder: disc === undefined ? own : join(dirname(own), name), disc };
}

export function memberOf<Track extends FiledTrack>(track: Track): Member<Track> {
  const { album, disc: tagged } = track.tags;
  const { folder, disc: folderDisc } = albumFolderOf(track.path);
  const title = album === undefined ? undefined : withoutDisc(album);
  // Discs that were ripped one by one all say that they are the first.
  const disc = title?.disc ?? (tagged && tagged > 1 ? tagged : (folderDisc ?? 1));
  return { ...track, folder, albumTitle: title?.name, disc };
}

/** Only tracks that share this key can share an album, so each key's tracks are grouped by themselves. */
export function albumKeyOf({ path, tags: { album } }: FiledTrack): string {
  const title = album === undefined ? '' : nameKey(withoutDisc(album).name);
  return title === '' || PLACEHOLDER_TITLE.test(title) ? `${title}\n${albumFolderOf(path).folder}` : title;
}

export const titleKeyOf = ({ path, tags }: FiledTrack): string => sortKey(tags.title ?? stemOf(path));

// Released names. New code imports what they lead to.
export { stemOf as fileTitleOf } from '../../files/paths.ts';

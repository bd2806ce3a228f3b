import { basename, dirname, extname, join } from 'node:path';
import type { TagInfo, Tags } from '../../shared/audio-info.ts';
import { isPlayable } from '../../shared/file-types.ts';
import { compareNaturally } from '../../shared/natural-order.ts';
import type { CodePageSetting } from '../../shared/settings.ts';
import { isHiddenName } from '../files/paths.ts';
import { withByteFile } from '../files/byte-file.ts';
import { existsSync, readdirSync } from '../files/file-system.ts';
import { type Picture, pictureFrom } from './pictures.ts';
import { readEmbeddedCover, readTags } from './read-tags.ts';

const ART_EXTENSIONS = ['jpeg', 'jpg', 'png', 'bmp', 'webp', 'gif'];
const USUAL_NAMES = ['cover', 'folder', 'front', 'album', 'albumart'];
const MAX_ART_BYTES = 64 * 1024 * 1024;

const comparable = (name: string): string => name.normalize().toLowerCase();

/** The name that Rockbox makes from a tag. It can hold no separator, so it cannot leave its folder. */
function nameFromTag(text: string): string {
  return text.replaceAll('"', "'").replace(/[*/:<>?\\|]/g, '_');
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

function readArt(path: string): Promise<Picture | undefined> {
  return withByteFile(path, (file) =>
    file.sizeBytes > MAX_ART_BYTES ? undefined : pictureFrom(file.bytes(0, file.sizeBytes)),
  ).catch(() => undefined);
}

/** The first image in the folder with one of these names, in any case. A file that is no image is passed over. */
async function artIn(folder: string, stems: readonly string[]): Promise<Picture | undefined> {
  const names = new Map(namesIn(folder).map((name) => [comparable(name), name]));
  for (const wanted of stems.flatMap((stem) => ART_EXTENSIONS.map((extension) => `${stem}.${extension}`))) {
    const name = names.get(comparable(wanted));
    const picture = name === undefined ? undefined : await readArt(join(folder, name));
    if (picture) return picture;
  }
  return undefined;
}

/** Looks in `.rockbox/albumart` at the root of the player that holds the folder. */
async function playerArt(folder: string, stem: string): Promise<Picture | undefined> {
  const store = join(folder, '.rockbox', 'albumart');
  if (existsSync(store)) return artIn(store, [stem]);
  return dirname(folder) === folder ? undefined : playerArt(dirname(folder), stem);
}

function albumNames({ album }: Tags): string[] {
  return album === undefined ? [] : [nameFromTag(album)];
}

/** The embedded cover, or else an image file, in Rockbox's order of search. */
export async function trackCover(
  path: string,
  setting: CodePageSetting = 'auto',
): Promise<Picture | undefined> {
  // A track that cannot be read, such as a download that has not begun, still has its folder's art.
  const embedded = await readEmbeddedCover(path).catch(() => undefined);
  if (embedded) return embedded;
  const { tags }: Pick<TagInfo, 'tags'> = await readTags(path, setting).catch(() => ({ tags: {} }));
  const folder = dirname(path);
  const album = albumNames(tags);
  const artist = (tags.albumartist ?? tags.artist)?.[0];
  return (
    (await artIn(folder, [basename(path, extname(path)), ...album, ...USUAL_NAMES])) ??
    (artist && tags.album ? await playerArt(folder, nameFromTag(`${artist}-${tags.album}`)) : undefined) ??
    (await artIn(dirname(folder), [...album, 'cover']))
  );
}

/** The folder's own image file, or else the cover of its first track. */
export async function folderCover(
  folder: string,
  setting: CodePageSetting = 'auto',
): Promise<Picture | undefined> {
  const art = await artIn(folder, USUAL_NAMES);
  if (art) return art;
  const tracks = namesIn(folder).filter((name) => isPlayable(name) && !isHiddenName(name));
  if (tracks.length === 0) return undefined;
  const first = tracks.reduce((a, b) => (compareNaturally(a, b) <= 0 ? a : b));
  return trackCover(join(folder, first), setting);
}

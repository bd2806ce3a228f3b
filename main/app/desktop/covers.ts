import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { DiskCache } from '../../library/thumbnails/disk-cache.ts';
import type { Services } from '../services.ts';

const MAX_CACHE_BYTES = 8 * 1024 * 1024;

/** Takes a track or a station's picture, and answers with a file that other programs can show. */
export type FindCover = (path: string) => Promise<string | undefined>;

/** The files are named by content, because desktops remember a picture by its address. */
export function coverFinder({
  dataDir,
  fmPresets,
  thumbnails,
}: Pick<Services, 'dataDir' | 'fmPresets' | 'thumbnails'>): FindCover {
  const folder = join(dataDir, 'desktop-covers');
  const cache = new DiskCache(folder, MAX_CACHE_BYTES);
  return async (path) => {
    const picture = await (fmPresets.artAt(path) ?? thumbnails.of(path, 'tile'));
    if (!picture) return undefined;
    const digest = createHash('sha256').update(picture.bytes).digest('hex').slice(0, 32);
    const name = `${digest}.${picture.mimeType.replace('image/', '').replace(/\W/g, '')}`;
    if (!(await cache.read(name))) await cache.write(name, picture.bytes);
    return join(folder, name);
  };
}

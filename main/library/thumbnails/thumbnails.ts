import { join } from 'node:path';
import { THUMBNAIL_SIDES_PX, type ThumbnailSize } from '../../../shared/api.ts';
import { pictureFrom, type Picture } from '../../tags/pictures.ts';
import { DiskCache } from './disk-cache.ts';
import type { Scaler } from './scaler.ts';

const MAX_CACHE_BYTES = 512 * 1024 * 1024;

interface Parts {
  dataDir: string;
  readCover: (path: string) => Promise<Picture | undefined>;
  scaler: Pick<Scaler, 'scale' | 'close'>;
  maxCacheBytes?: number;
}

/** Small copies of covers, named by the picture's content: tracks share them, and none is ever out of date. */
export class Thumbnails {
  readonly #parts: Parts;
  readonly #cache: DiskCache;
  /** Those not yet on the disk, and those that could not be made, which are not tried again. */
  readonly #attempts = new Map<string, Promise<Picture | undefined>>();

  constructor(parts: Parts) {
    this.#parts = parts;
    this.#cache = new DiskCache(join(parts.dataDir, 'thumbnails'), parts.maxCacheBytes ?? MAX_CACHE_BYTES);
  }

  /** For a track or a folder. A picture that cannot be shrunk is given as it is. */
  async of(path: string, size: ThumbnailSize): Promise<Picture | undefined> {
    const original = await this.#parts.readCover(path);
    if (!original) return undefined;
    const sidePx = THUMBNAIL_SIDES_PX[size];
    // Unlike `createHash`, this runs outside the main thread.
    const digest = await crypto.subtle.digest('SHA-256', original.bytes);
    const name = `${Buffer.from(digest).toString('hex', 0, 16)}-${sidePx}.jpg`;
    if (!this.#attempts.has(name)) this.#attempts.set(name, this.#findOrMake(name, original, sidePx));
    return (await this.#attempts.get(name)) ?? original;
  }

  close(): Promise<void> {
    this.#parts.scaler.close();
    return this.#cache.flush();
  }

  async #findOrMake(name: string, original: Picture, sidePx: number): Promise<Picture | undefined> {
    const stored = await this.#cache.read(name);
    const cached = stored && pictureFrom(stored);
    if (cached) {
      this.#attempts.delete(name);
      return cached;
    }
    const bytes = await this.#parts.scaler.scale(original, sidePx);
    if (!bytes) return undefined;
    void this.#cache.write(name, bytes).then(() => this.#attempts.delete(name));
    return { mimeType: 'image/jpeg', bytes };
  }
}

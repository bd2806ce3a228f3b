import { readdir, readFile, rm, stat, utimes } from 'node:fs/promises';
import { join } from 'node:path';
import { writeFileAtomically } from '../../files/atomic-write.ts';

/** The share of the limit that is left after a trim, and so how much may be written before the next. */
const KEPT_SHARE = 0.8;

/** A folder of files that can be made again. Those unused for longest go first. No failure is an error. */
export class DiskCache {
  readonly #folder: string;
  readonly #maxBytes: number;
  /** Unknown until the first write, which therefore trims. */
  #roomBytes = 0;
  #lastWrite: Promise<void> = Promise.resolve();

  constructor(folder: string, maxBytes: number) {
    this.#folder = folder;
    this.#maxBytes = maxBytes;
  }

  async read(name: string): Promise<Uint8Array | undefined> {
    const path = join(this.#folder, name);
    const now = new Date();
    const [bytes] = await Promise.allSettled([readFile(path), utimes(path, now, now)]);
    return bytes.status === 'fulfilled' ? bytes.value : undefined;
  }

  write(name: string, bytes: Uint8Array): Promise<void> {
    const write = async (): Promise<void> => {
      await writeFileAtomically(join(this.#folder, name), bytes);
      this.#roomBytes -= bytes.length;
      if (this.#roomBytes < 0) await this.#trim();
    };
    return (this.#lastWrite = this.#lastWrite.then(write).catch(() => undefined));
  }

  /** Resolves once all that was given to `write` is on the disk. */
  flush(): Promise<void> {
    return this.#lastWrite;
  }

  async #trim(): Promise<void> {
    const files: { path: string; size: number; mtimeMs: number }[] = [];
    for (const name of await readdir(this.#folder)) {
      const path = join(this.#folder, name);
      const { size, mtimeMs } = await stat(path);
      files.push({ path, size, mtimeMs });
    }
    let totalBytes = files.reduce((sum, { size }) => sum + size, 0);
    for (const { path, size } of files.sort((a, b) => a.mtimeMs - b.mtimeMs)) {
      if (totalBytes <= this.#maxBytes * KEPT_SHARE) break;
      await rm(path, { force: true });
      totalBytes -= size;
    }
    this.#roomBytes = this.#maxBytes - totalBytes;
  }
}

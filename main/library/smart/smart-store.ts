import { join } from 'node:path';
import * as v from 'valibot';
import { t } from '../../../shared/messages/catalogue.ts';
import { compareNaturally } from '../../../shared/natural-order.ts';
import type { Problem } from '../../../shared/problem.ts';
import type { SmartPlaylist } from '../../../shared/smart/playlists.ts';
import { JsonFile } from '../../files/json-file.ts';
import { SmartPlaylistSchema } from './schema.ts';

const SmartFile = v.looseObject({ version: v.literal(1), playlists: v.array(v.unknown()) });
type Content = v.InferOutput<typeof SmartFile>;

const isReadable = (entry: unknown): entry is SmartPlaylist => v.is(SmartPlaylistSchema, entry);

/** The user's smart playlists, in a file apart from the database. One that cannot be read stays in it. */
export class SmartStore {
  readonly #path: string;
  readonly #file: JsonFile<Content>;
  readonly #report: (problem: Problem) => void;
  #loaded: Content | undefined;

  constructor(dataDir: string, report: (problem: Problem) => void) {
    this.#path = join(dataDir, 'smart-playlists.json');
    this.#file = new JsonFile(this.#path, SmartFile, report);
    this.#report = report;
  }

  list(): SmartPlaylist[] {
    return this.#content.playlists.filter(isReadable).sort((a, b) => compareNaturally(a.name, b.name));
  }

  /** Each replaces the one of its id, if there is one. */
  save(playlists: readonly SmartPlaylist[]): Promise<void> {
    const ids = playlists.map(({ id }) => id);
    return this.#write([...this.#without(ids), ...playlists]);
  }

  delete(ids: readonly string[]): Promise<void> {
    return this.#write(this.#without(ids));
  }

  /** Waits for a write under way, and tries again one that failed. */
  flush(): Promise<void> {
    return this.#file.flush();
  }

  /** The file is read when it is first needed. */
  get #content(): Content {
    if (this.#loaded) return this.#loaded;
    this.#loaded = this.#file.load() ?? { version: 1, playlists: [] };
    for (const entry of this.#loaded.playlists.filter((each) => !isReadable(each))) {
      const name = v.is(v.object({ name: v.string() }), entry) ? entry.name : '?';
      this.#report({ path: this.#path, cause: t('smart.problem.unreadable', { name }) });
    }
    return this.#loaded;
  }

  #without(ids: readonly string[]): unknown[] {
    return this.#content.playlists.filter((entry) => !isReadable(entry) || !ids.includes(entry.id));
  }

  #write(playlists: unknown[]): Promise<void> {
    this.#loaded = { ...this.#content, playlists };
    this.#file.save(() => this.#content);
    return this.flush();
  }
}

import { stat } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import { isPlayable } from '../../shared/file-types.ts';
import { problemFrom, type Problem } from '../../shared/problem.ts';
import type { Settings } from '../../shared/settings.ts';
import type { StreamProber } from '../decoders/stream-prober.ts';
import { assertMayBeAudio, collectTracks, type CollectedTracks } from '../files/collect-tracks.ts';
import type { Player } from '../playback/player.ts';
import type { FileBrowser } from './file-browser.ts';

export interface OpenerParts {
  player: Pick<Player, 'load' | 'add'>;
  browser: Pick<FileBrowser, 'tracksIn'>;
  prober: Pick<StreamProber, 'probe'>;
  settings: () => Settings;
  report: (problem: Problem) => void;
}

type Selection = CollectedTracks & { firstIndex?: number };

/** Does a file's action, for the browser, a drop and the command line alike. What fails leaves the queue alone. */
export class Opener {
  readonly #parts: OpenerParts;
  #latestRequest = 0;

  constructor(parts: OpenerParts) {
    this.#parts = parts;
  }

  async open(
    paths: readonly string[],
    startSeconds?: number,
  ): Promise<{ hasStarted: boolean; problems: Problem[] }> {
    const request = ++this.#latestRequest;
    const { tracks, firstIndex, problems } = await (paths.length === 1
      ? this.#selectOne(paths[0]!)
      : this.#select(paths));
    // A large folder may still be being walked when the user has chosen something else.
    const hasStarted = tracks.length > 0 && request === this.#latestRequest;
    if (hasStarted) this.#parts.player.load(tracks, firstIndex, startSeconds);
    problems.forEach(this.#parts.report);
    return { hasStarted, problems };
  }

  async enqueue(paths: readonly string[], place: 'next' | 'last'): Promise<number> {
    const { tracks, problems } = await this.#select(paths);
    if (tracks.length > 0) this.#parts.player.add(tracks, place);
    problems.forEach(this.#parts.report);
    return tracks.length;
  }

  async #selectOne(path: string): Promise<Selection> {
    try {
      if ((await stat(path)).isDirectory()) return await this.#select([path]);
      assertMayBeAudio(path);
      await this.#assertPlayable(path);
    } catch (error) {
      return { tracks: [], problems: [problemFrom(path, error)] };
    }
    const tracks = await this.#parts.browser
      .tracksIn(dirname(path), basename(path))
      .catch((): string[] => []);
    const firstIndex = tracks.indexOf(path);
    return firstIndex < 0 ? { tracks: [path], problems: [] } : { tracks, firstIndex, problems: [] };
  }

  async #select(paths: readonly string[]): Promise<Selection> {
    const { tracks: candidates, problems } = await collectTracks(paths, this.#parts.settings().sortFiles);
    const tracks: string[] = [];
    for (const path of candidates) {
      try {
        await this.#assertPlayable(path);
        tracks.push(path);
      } catch (error) {
        problems.push(problemFrom(path, error));
      }
    }
    return { tracks, problems };
  }

  /** Where the name does not promise playable audio, the content decides. */
  async #assertPlayable(path: string): Promise<void> {
    if (!isPlayable(path)) await this.#parts.prober.probe(path);
  }
}

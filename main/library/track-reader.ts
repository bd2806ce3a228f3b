import { availableParallelism } from 'node:os';
import {
  durationSecondsOf,
  type StreamInfo,
  type TagInfo,
  type TrackDetails,
} from '../../shared/audio-info.ts';
import { clamp } from '../../shared/clamp.ts';
import { problemFrom } from '../../shared/problem.ts';
import { DEFAULT_SETTINGS, type CodePageSetting } from '../../shared/settings.ts';
import { subsongSecondsOf, tuneDefaultsOf, type TuneDefaults } from '../../shared/subsongs.ts';
import type { StreamProber } from '../decoders/stream-prober.ts';
import { entryPointUrl } from '../entry-points.ts';
import { ThreadPool } from '../files/threads/thread-pool.ts';
import type { Picture } from '../tags/pictures.ts';
import type { FingerprintedTagInfo } from '../tags/read-tags.ts';
import type { ReadRequest, Tasks } from './reader/thread.ts';

const MAX_SCAN_THREADS = 4;
const HANG_MS = 30_000;

function withDurationOf<Info extends TagInfo>(stream: StreamInfo, info: Info): Info {
  const durationSeconds = durationSecondsOf(stream);
  return durationSeconds === undefined ? info : { ...info, durationSeconds };
}

/** Reads tags and covers in worker threads. Every failure is a `FileError`. */
export class TrackReader {
  readonly #prober: Pick<StreamProber, 'probe'>;
  readonly #codePageSetting: () => CodePageSetting;
  readonly #tuneDefaults: () => TuneDefaults;
  /** The window has threads of its own, so it never waits behind a scan. */
  readonly #interactive: ThreadPool<ReadRequest>;
  readonly #scanning: ThreadPool<ReadRequest>;
  #lastScanProbe: Promise<unknown> = Promise.resolve();

  constructor(
    prober: Pick<StreamProber, 'probe'>,
    codePageSetting: () => CodePageSetting = () => 'auto',
    tuneDefaults: () => TuneDefaults = () => DEFAULT_SETTINGS,
  ) {
    this.#tuneDefaults = tuneDefaults;
    this.#codePageSetting = codePageSetting;
    this.#prober = prober;
    const common = { entry: entryPointUrl('tag-thread'), hangMs: HANG_MS };
    // One core is left for the thread that writes what these read.
    const maxThreads = clamp(availableParallelism() - 1, 1, MAX_SCAN_THREADS);
    this.#interactive = new ThreadPool({ ...common, maxThreads: 2, depth: 4, batchSize: 1, idleMs: 30_000 });
    this.#scanning = new ThreadPool({ ...common, maxThreads, depth: 512, batchSize: 64, idleMs: 3_000 });
  }

  /** What the next read will use. */
  get codePageSetting(): CodePageSetting {
    return this.#codePageSetting();
  }

  get tuneDefaults(): TuneDefaults {
    return tuneDefaultsOf(this.#tuneDefaults());
  }

  /** Asks the decoder only when the header states no duration, and so rejects what is not audio at all. */
  async read(path: string): Promise<TagInfo> {
    const info = this.#timed(await this.#ask(this.#interactive, 'tags', path));
    return info.durationSeconds === undefined ? withDurationOf(await this.#prober.probe(path), info) : info;
  }

  /**
   * The decoder's duration wins over the header's. Rejects only when neither tags nor audio can be read.
   * With `isQuick`, a tune is not run to its end, which can take seconds.
   */
  async details(path: string, isQuick: boolean = false): Promise<TrackDetails> {
    const [tagged, probed] = await Promise.allSettled([
      this.#ask(this.#interactive, 'tags', path),
      this.#prober.probe(path, { ...this.tuneDefaults, isQuick }),
    ]);
    const info: TagInfo =
      tagged.status === 'fulfilled' ? this.#timed(tagged.value) : { tags: {}, hasCover: false };
    if (probed.status === 'fulfilled')
      return { path, ...withDurationOf(probed.value, info), stream: probed.value };
    if (Object.keys(info.tags).length === 0) throw probed.reason;
    return { path, ...info, audioFault: problemFrom(path, probed.reason).cause };
  }

  /** Takes a track or a folder. */
  cover(path: string): Promise<Picture | undefined> {
    return this.#ask(this.#interactive, 'cover', path);
  }

  /** As `read`, for bulk work. Once `signal` is aborted, it asks the decoder nothing more. */
  async readForScan(path: string, signal: AbortSignal): Promise<FingerprintedTagInfo> {
    const info = this.#timed(await this.#ask(this.#scanning, 'fingerprintedTags', path));
    if (info.durationSeconds !== undefined) return info;
    // One at a time, so that the prober has no backlog for the window to wait behind.
    const probe = this.#lastScanProbe.then(() => {
      signal.throwIfAborted();
      return this.#prober.probe(path);
    });
    this.#lastScanProbe = probe.catch(() => undefined);
    return withDurationOf(await probe, info);
  }

  /** The prober stays its owner's to close. */
  close(): Promise<void> {
    this.#interactive.close();
    this.#scanning.close();
    return Promise.resolve();
  }

  #timed<Info extends TagInfo>(info: Info): Info {
    if (!info.tune) return info;
    return { ...info, durationSeconds: subsongSecondsOf(info.tune, undefined, this.tuneDefaults) };
  }

  #ask<Task extends keyof Tasks>(
    pool: ThreadPool<ReadRequest>,
    task: Task,
    path: string,
  ): ReturnType<Tasks[Task]> {
    return pool.run({ task, path, codePageSetting: this.codePageSetting }) as ReturnType<Tasks[Task]>;
  }
}

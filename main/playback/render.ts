import { durationSecondsOf } from '../../shared/audio-info.ts';
import { FileError, problemFrom, type Problem } from '../../shared/problem.ts';
import type { CreateResampler, Decoder, OpenDecoder } from '../decoders/decoder.ts';
import { DecoderShelf } from './engine/decoder-shelf.ts';
import type { Segment, TrackSpan } from './engine/protocol.ts';
import { Stream } from './engine/stream.ts';
import { WavSink } from './wav-sink.ts';

export interface RenderJob {
  tracks: string[];
  /** Picks this chapter of each track, counted from 1. */
  chapterNumber?: number;
  startSeconds: number;
  durationSeconds?: number;
  /** The first playable track's, unless given. */
  rateHz?: number;
  outputPath: string;
}

export interface RenderParts {
  openDecoder: OpenDecoder;
  createResampler: CreateResampler;
  /** A track that fails is reported and left out. */
  report: (problem: Problem) => void;
}

/** Writes the tracks back to back with the player's own stream. Gives undefined, and no file, when none opens. */
export async function renderToWav(
  job: RenderJob,
  parts: RenderParts,
): Promise<{ frames: number; rateHz: number } | undefined> {
  const shelf = new DecoderShelf(parts.openDecoder);
  const spans = new SpanPlanner(job, shelf, parts.report);
  try {
    const first = await spans.next();
    const rateHz = job.rateHz ?? spans.firstRateHz;
    if (!rateHz || !spans.firstRateHz) return undefined;

    const maxFrames = Math.round((job.durationSeconds ?? Infinity) * rateHz);
    const sink = new WavSink(job.outputPath, rateHz, maxFrames, () => stream?.cancel());
    const finished = (_segmentId: number, problem: Problem | undefined): Promise<Segment> => {
      if (problem) parts.report(problem);
      return spans.next();
    };
    const stream = new Stream({ ...parts, shelf, sink, programme: { described: () => undefined, finished } });
    await stream.play(first);
    sink.close();
    if (sink.error) throw sink.error as Error;
    return { frames: sink.frames, rateHz };
  } finally {
    shelf.clear();
  }
}

/** Turns the job's tracks into segments, passing over what lies before its start. */
class SpanPlanner {
  firstRateHz: number | undefined;
  readonly #job: RenderJob;
  readonly #shelf: DecoderShelf;
  readonly #report: (problem: Problem) => void;
  #nextIndex = 0;
  #secondsToSkip: number;

  constructor(job: RenderJob, shelf: DecoderShelf, report: (problem: Problem) => void) {
    this.#job = job;
    this.#shelf = shelf;
    this.#report = report;
    this.#secondsToSkip = job.startSeconds;
  }

  async next(): Promise<Segment> {
    while (this.#nextIndex < this.#job.tracks.length) {
      const passId = this.#nextIndex++;
      const whole = { path: this.#job.tracks[passId]!, passId, startSeconds: 0 };
      try {
        const track = this.#narrow(whole, await this.#shelf.take(whole).decoder);
        if (track) return { id: passId, track };
      } catch (error) {
        this.#report(problemFrom(whole.path, error));
      }
    }
    return { id: this.#nextIndex };
  }

  #narrow(whole: TrackSpan, decoder: Decoder): TrackSpan | undefined {
    if (this.#secondsToSkip > 0 || this.#job.chapterNumber) while (decoder.indexSome());
    const span = { ...whole, ...this.#chapterOf(whole.path, decoder) };
    this.firstRateHz ??= decoder.info.sampleRateHz;
    if (this.#secondsToSkip === 0) return span;

    const lengthSeconds =
      (span.endSeconds ?? durationSecondsOf(decoder.info) ?? Infinity) - span.startSeconds;
    const skipped = Math.min(this.#secondsToSkip, lengthSeconds);
    this.#secondsToSkip -= skipped;
    return skipped < lengthSeconds ? { ...span, startSeconds: span.startSeconds + skipped } : undefined;
  }

  /** A file without chapters counts as one. */
  #chapterOf(path: string, { info: { chapters } }: Decoder): Partial<TrackSpan> {
    const { chapterNumber } = this.#job;
    if (!chapterNumber || (chapterNumber === 1 && chapters.length === 0)) return {};
    const chapter = chapters[chapterNumber - 1];
    if (!chapter)
      throw new FileError(path, `Has no track ${chapterNumber}, only ${Math.max(1, chapters.length)}`);
    return { startSeconds: chapter.startSeconds, endSeconds: chapter.endSeconds };
  }
}

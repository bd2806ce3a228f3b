import { Filter, FilterGraph, Frame, type FilterContext } from 'node-av/lib';
import { t } from '../../../../shared/messages/catalogue.ts';
import { checked } from '../../ffmpeg/library.ts';
import { TICKS_PER_SECOND } from './timeline.ts';

export interface Size {
  width: number;
  height: number;
}

/** Makes frames I420 of one size, and deinterlaces those that say they need it. It holds one frame back. */
export class PictureFilter {
  readonly #graph = new FilterGraph();
  readonly #source: FilterContext;
  readonly #sink: FilterContext;
  readonly #secondsPerTick: number;

  constructor(first: Frame, { width, height }: Size) {
    this.#graph.alloc();
    this.#graph.nbThreads = 1;
    const input = `video_size=${first.width}x${first.height}:pix_fmt=${first.format}`;
    const stages: [name: string, options?: string][] = [
      ['buffer', `${input}:time_base=1/${TICKS_PER_SECOND}:colorspace=${first.colorSpace}:range=tv`],
      ['scale', `w=${width}:h=${height}:interl=-1`],
      ['format', 'pix_fmts=yuv420p'],
      ['yadif', 'deint=interlaced'],
      ['buffersink'],
    ];
    const filters = stages.map(([name, options]) => {
      const kind = Filter.getByName(name);
      const filter = kind && this.#graph.createFilter(kind, name, options);
      if (!filter) throw new Error(t('audio.problem.noDecoder', { format: name }));
      return filter;
    });
    filters.slice(1).forEach((filter, at) => checked(filters[at]!.link(0, filter, 0)));
    checked(this.#graph.configSync());
    this.#source = filters[0]!;
    this.#sink = filters.at(-1)!;
    const { num, den } = this.#sink.buffersinkGetTimeBase();
    this.#secondsPerTick = num / den;
  }

  /** Null ends the input. */
  send(frame: Frame | null): void {
    checked(this.#source.buffersrcAddFrameSync(frame));
  }

  /** The caller frees the frame. */
  receive(): { frame: Frame; seconds: number } | undefined {
    const frame = new Frame();
    frame.alloc();
    if (this.#sink.buffersinkGetFrameSync(frame) >= 0)
      return { frame, seconds: Number(frame.pts) * this.#secondsPerTick };
    frame.free();
    return undefined;
  }

  close(): void {
    this.#graph.free();
  }
}

import { clamp } from '../../../../shared/clamp.ts';
import { type ByteFile, ByteWindow } from '../../../files/byte-file.ts';
import type { Box } from './box.ts';

/** Rows of 32-bit words that stay in the file: ten hours of audio have 1.5 million. */
class Rows {
  readonly count: number;
  readonly #window: ByteWindow;
  readonly #start: number;
  readonly #rowBytes: number;

  /** The rows follow their count, which is at `countAt` in the box. */
  constructor(file: ByteFile, box: Box, countAt: number, rowBytes: number) {
    this.#window = new ByteWindow(file, 16 * 1024);
    this.#start = box.start + countAt + 4;
    this.#rowBytes = rowBytes;
    this.count = clamp(box.uint32(countAt), 0, Math.floor((box.end - this.#start) / rowBytes));
  }

  word(row: number, column = 0): number {
    return this.#window.uint32(this.#start + row * this.#rowBytes + column * 4);
  }
}

export interface Sample {
  offset: number;
  sizeBytes: number;
  /** In the track's time scale. */
  startTicks: number;
  durationTicks: number;
}

/** Where and when a track's samples are. In MP4 a sample is a packet. */
export class SampleTable {
  readonly count: number;
  readonly #fixedSizeBytes: number;
  readonly #sizes: Rows;
  readonly #durationRuns: Rows;
  readonly #chunkRuns: Rows;
  readonly #chunkOffsets: Rows;
  readonly #hasWideOffsets: boolean;

  private constructor(file: ByteFile, sizes: Box, durations: Box, chunks: Box, offsets: Box) {
    this.#hasWideOffsets = offsets.type === 'co64';
    this.#fixedSizeBytes = sizes.uint32(4);
    this.#sizes = new Rows(file, sizes, 8, 4);
    this.#durationRuns = new Rows(file, durations, 4, 8);
    this.#chunkRuns = new Rows(file, chunks, 4, 12);
    this.#chunkOffsets = new Rows(file, offsets, 4, this.#hasWideOffsets ? 8 : 4);
    this.count = this.#fixedSizeBytes
      ? Math.min(sizes.uint32(8), Math.floor(file.sizeBytes / this.#fixedSizeBytes))
      : this.#sizes.count;
  }

  static of(file: ByteFile, track: Box): SampleTable | undefined {
    const tables = track.find('mdia/minf/stbl');
    const [sizes, durations, chunks] = ['stsz', 'stts', 'stsc'].map((type) => tables?.find(type));
    const offsets = tables?.find('stco') ?? tables?.find('co64');
    return (
      sizes && durations && chunks && offsets && new SampleTable(file, sizes, durations, chunks, offsets)
    );
  }

  /** The index of the sample that plays at a time, or `count` beyond the end. */
  indexAt(ticks: number): number {
    let index = 0;
    for (let run = 0, left = ticks; run < this.#durationRuns.count; run++) {
      const [samples, duration] = [this.#durationRuns.word(run), this.#durationRuns.word(run, 1)];
      if (left < samples * duration) return index + Math.max(0, Math.floor(left / duration));
      left -= samples * duration;
      index += samples;
    }
    return this.count;
  }

  *samplesFrom(firstIndex: number): Generator<Sample, void> {
    const runs = this.#durationRuns;
    let [run, runEndIndex, runEndTicks, durationTicks] = [0, 0, 0, 0];
    for (const { index, offset, sizeBytes } of this.#placesFrom(firstIndex)) {
      for (; index >= runEndIndex && run < runs.count; run++) {
        durationTicks = runs.word(run, 1);
        runEndIndex += runs.word(run);
        runEndTicks += runs.word(run) * durationTicks;
      }
      yield {
        offset,
        sizeBytes,
        startTicks: runEndTicks - (runEndIndex - index) * durationTicks,
        durationTicks,
      };
    }
  }

  sampleAt(index: number): Sample | undefined {
    return this.samplesFrom(index).next().value ?? undefined;
  }

  *#placesFrom(firstIndex: number): Generator<{ index: number; offset: number; sizeBytes: number }, void> {
    const [runs, chunkCount] = [this.#chunkRuns, this.#chunkOffsets.count];
    for (let run = 0, chunk = 0, index = 0; run < runs.count && index < this.count; run++) {
      const samplesPerChunk = runs.word(run, 1);
      const nextRunChunk = run + 1 < runs.count ? runs.word(run + 1) - 1 : chunkCount;
      const endChunk = clamp(nextRunChunk, chunk, chunkCount);
      const chunksBefore = Math.floor(Math.max(0, firstIndex - index) / Math.max(1, samplesPerChunk));
      const skipped = Math.min(endChunk - chunk, chunksBefore);
      index += skipped * samplesPerChunk;
      for (chunk += skipped; chunk < endChunk; chunk++) {
        const endIndex = Math.min(this.count, index + samplesPerChunk);
        for (let offset = this.#chunkOffset(chunk); index < endIndex; index++) {
          const sizeBytes = this.#fixedSizeBytes || this.#sizes.word(index);
          if (index >= firstIndex) yield { index, offset, sizeBytes };
          offset += sizeBytes;
        }
      }
    }
  }

  #chunkOffset(chunk: number): number {
    const first = this.#chunkOffsets.word(chunk);
    return this.#hasWideOffsets ? first * 2 ** 32 + this.#chunkOffsets.word(chunk, 1) : first;
  }
}

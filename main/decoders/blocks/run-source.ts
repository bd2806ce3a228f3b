import type { ByteFile } from '../../files/byte-file.ts';
import type { ChapterMark, PacketSource, SourcePacket } from '../packet-source.ts';
import { workForSlice } from '../slice.ts';
import type { SampleRun } from './sample-run.ts';

interface Part {
  run: SampleRun;
  startSeconds: number;
  endSeconds: number;
}

/** The packet to start decoding at, to play from a time or the nearest to it. */
function packetIndexAt({ run, startSeconds }: Part, seconds: number): number {
  const frame = Math.min((seconds - startSeconds) * run.data.sampleRateHz, run.totalFrames - 1);
  return Math.max(0, Math.floor(frame / run.packetFrames) - (run.preRollPackets ?? 0));
}

function placeOf(
  { data, block, packetFrames }: SampleRun,
  index: number,
): Pick<SourcePacket, 'fileOffset' | 'block'> {
  if (!block) return {};
  const { frames, sizeBytes } = block;
  return {
    fileOffset: data.file.startOffset + data.offset + Math.floor((index * packetFrames) / frames) * sizeBytes,
    block: { seconds: frames / data.sampleRateHz, sizeBytes },
  };
}

/** Plays runs one after the other. Their lengths are known, so a seek is a division. */
export class RunSource implements PacketSource {
  readonly chapters: readonly ChapterMark[];
  readonly durationSeconds: number = 0;
  readonly audioBytes: number = 0;
  readonly #file: ByteFile;
  readonly #parts: Part[] = [];
  #packets: Iterator<SourcePacket, void>;

  /** Takes over the file. */
  constructor(file: ByteFile, runs: readonly SampleRun[], chapters: readonly ChapterMark[] = []) {
    this.#file = file;
    this.chapters = chapters;
    for (const run of runs) {
      const startSeconds = this.durationSeconds;
      this.durationSeconds += run.totalFrames / run.data.sampleRateHz;
      this.audioBytes += run.data.sizeBytes;
      this.#parts.push({ run, startSeconds, endSeconds: this.durationSeconds });
    }
    this.#packets = this.#packetsFrom(0);
  }

  read(): SourcePacket | undefined {
    return this.#packets.next().value ?? undefined;
  }

  seek(seconds: number): void {
    this.#packets = this.#packetsFrom(seconds);
  }

  indexSome(untilSeconds: number = Infinity): boolean {
    const parts = this.#parts.map((part) => ({ run: part.run, index: packetIndexAt(part, untilSeconds) }));
    return workForSlice(() => parts.some(({ run, index }) => run.prepare?.(index)));
  }

  close(): void {
    this.#file.close();
  }

  *#packetsFrom(seconds: number): Generator<SourcePacket, void> {
    for (const part of this.#parts.filter(({ endSeconds }) => endSeconds > seconds)) {
      const { run, endSeconds } = part;
      for (let index = packetIndexAt(part, seconds); index * run.packetFrames < run.totalFrames; index++) {
        const startSeconds = part.startSeconds + (index * run.packetFrames) / run.data.sampleRateHz;
        yield {
          data: run.packetAt(index),
          codec: run.codec,
          startSeconds,
          endSeconds,
          ...placeOf(run, index),
        };
      }
    }
  }
}

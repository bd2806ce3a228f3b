import type { ByteFile } from '../../../files/byte-file.ts';
import type { ChapterMark, CodecSetup, PacketSource, SourcePacket } from '../../packet-source.ts';
import { SeekIndex } from '../seek-index.ts';
import { BlockDecoder, firstState, type ShortenState } from './block-decoder.ts';
import { readShortenHeader, type ShortenHeader } from './header.ts';

const STATE_SPACING_SECONDS = 3;

/** Shorten has no frames to find, so the index is the decoder's state, saved every few seconds. */
class ShortenSource implements PacketSource {
  readonly chapters: readonly ChapterMark[] = [];
  readonly audioBytes: number;
  readonly #file: ByteFile;
  readonly #header: ShortenHeader;
  readonly #codec: CodecSetup;
  readonly #index = new SeekIndex(() => this.#indexBlock());
  readonly #statesByBitPosition = new Map<number, ShortenState>();
  readonly #indexer: BlockDecoder;
  #reader: BlockDecoder;

  constructor(file: ByteFile, header: ShortenHeader) {
    const { rateHz: sampleRateHz, channels, bitsPerSample } = header;
    this.#file = file;
    this.#header = header;
    this.audioBytes = file.sizeBytes;
    this.#codec = {
      decoder: 'pcm_s16le',
      sampleRateHz,
      channels,
      reportedAs: { codec: 'shorten', bitsPerSample },
    };
    this.#reader = new BlockDecoder(file, header, firstState(header));
    this.#indexer = new BlockDecoder(file, header, firstState(header));
  }

  get durationSeconds(): number | undefined {
    const frames = this.#index.isComplete ? this.#indexer.state.frame : this.#header.declaredFrames;
    return frames && frames / this.#header.rateHz;
  }

  read(): SourcePacket | undefined {
    const startSeconds = this.#reader.state.frame / this.#header.rateHz;
    const samples = this.#reader.next();
    return (
      samples && {
        data: Buffer.from(samples.buffer, 0, samples.byteLength),
        codec: this.#codec,
        startSeconds,
      }
    );
  }

  seek(seconds: number): void {
    const found = this.#index.find(seconds);
    const state = found && this.#statesByBitPosition.get(found.offset);
    this.#reader = new BlockDecoder(this.#file, this.#header, state ?? firstState(this.#header));
  }

  indexSome(untilSeconds?: number): boolean {
    return this.#index.extendSome(untilSeconds);
  }

  close(): void {
    this.#file.close();
  }

  #indexBlock(): boolean {
    const { state } = this.#indexer;
    const seconds = state.frame / this.#header.rateHz;
    if (seconds >= this.#statesByBitPosition.size * STATE_SPACING_SECONDS) {
      this.#statesByBitPosition.set(state.bitPosition, structuredClone(state));
      this.#index.offer(seconds, state.bitPosition);
    }
    return this.#indexer.next() !== undefined;
  }
}

export function openShorten(file: ByteFile): PacketSource | undefined {
  const header = readShortenHeader(file);
  return header && new ShortenSource(file, header);
}

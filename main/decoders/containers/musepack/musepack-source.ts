import type { ByteFile } from '../../../files/byte-file.ts';
import type { ChapterMark, PacketSource, SourcePacket } from '../../packet-source.ts';
import { SeekIndex } from '../seek-index.ts';
import type { MusepackPacket, MusepackStream } from './stream.ts';
import { readSv7 } from './sv7.ts';
import { readSv8 } from './sv8.ts';

/** Version 7 codes scale factors as differences, and restates them about once a second. */
const PRE_ROLL_SECONDS = 2;

interface Cursor {
  position: number;
  ordinal: number;
}

/** Musepack. FFmpeg's demuxers know neither the delay nor the true length, and lose version 7's last samples. */
class MusepackSource implements PacketSource {
  readonly chapters: readonly ChapterMark[] = [];
  readonly #file: ByteFile;
  readonly #stream: MusepackStream;
  readonly #index = new SeekIndex(() => this.#indexPacket());
  readonly #indexer: Cursor;
  #reader: Cursor;
  #indexedBytes = 0;

  constructor(file: ByteFile, stream: MusepackStream) {
    this.#file = file;
    this.#stream = stream;
    this.#reader = { position: stream.firstPosition, ordinal: 0 };
    this.#indexer = { ...this.#reader };
  }

  get durationSeconds(): number | undefined {
    const presentSeconds = this.#index.isComplete ? this.#secondsAt(this.#indexer) : Infinity;
    const seconds = Math.min(presentSeconds, this.#endSeconds());
    return seconds < Infinity ? seconds : undefined;
  }

  get audioBytes(): number | undefined {
    return this.#index.isComplete ? this.#indexedBytes : undefined;
  }

  read(): SourcePacket | undefined {
    const startSeconds = this.#secondsAt(this.#reader);
    const data = this.#advance(this.#reader)?.bytes();
    return data && { data, codec: this.#stream.codec, startSeconds, endSeconds: this.#endSeconds() };
  }

  seek(seconds: number): void {
    const { codec, delayFrames, firstPosition, packetFrames } = this.#stream;
    const found = this.#index.find(seconds - PRE_ROLL_SECONDS);
    const ordinal = found ? Math.round((found.seconds * codec.sampleRateHz + delayFrames) / packetFrames) : 0;
    this.#reader = { position: found?.offset ?? firstPosition, ordinal };
  }

  indexSome(untilSeconds?: number): boolean {
    return this.#index.extendSome(untilSeconds);
  }

  close(): void {
    this.#file.close();
  }

  #indexPacket(): boolean {
    this.#index.offer(this.#secondsAt(this.#indexer), this.#indexer.position);
    const packet = this.#advance(this.#indexer);
    this.#indexedBytes += packet?.sizeBytes ?? 0;
    return packet !== undefined;
  }

  #advance(cursor: Cursor): MusepackPacket | undefined {
    if (this.#secondsAt(cursor) >= this.#endSeconds()) return undefined;
    const packet = this.#stream.packetAt(cursor.position, cursor.ordinal);
    if (!packet) return undefined;
    cursor.position = packet.nextPosition;
    cursor.ordinal++;
    return packet;
  }

  #secondsAt({ ordinal }: Cursor): number {
    const { codec, delayFrames, packetFrames } = this.#stream;
    return (ordinal * packetFrames - delayFrames) / codec.sampleRateHz;
  }

  #endSeconds(): number {
    return this.#stream.totalFrames / this.#stream.codec.sampleRateHz || Infinity;
  }
}

export function openMusepack(file: ByteFile): PacketSource | undefined {
  const stream = readSv8(file) ?? readSv7(file);
  return stream && new MusepackSource(file, stream);
}

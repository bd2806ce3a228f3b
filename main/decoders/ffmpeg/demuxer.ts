import {
  AV_CODEC_ID_NONE,
  AV_DISPOSITION_DEFAULT,
  AV_NOPTS_VALUE,
  AVDISCARD_ALL,
  AVERROR_EAGAIN,
  AVERROR_INVALIDDATA,
  AVMEDIA_TYPE_AUDIO,
  AVSEEK_FLAG_BACKWARD,
} from 'node-av/constants';
import { avGetCodecName, CodecParameters, FormatContext, Packet, type Stream } from 'node-av/lib';
import { FILE_TYPES } from '../../../shared/file-types.ts';
import { CAUSES } from '../causes.ts';
import { withOptions } from './library.ts';

const OPTIONS = {
  protocol_whitelist: 'file',
  format_whitelist: [...new Set(FILE_TYPES.flatMap((type) => type.demuxers))].join(','),
  // FFmpeg looks for DTS inside 16-bit WAV, by default for three seconds.
  max_probe_packets: 2,
};

/** Demuxers recover from damage by themselves, but some give the same error for ever. */
const MOST_ERRORS_IN_A_ROW = 100;
const EIO = -5;

function audioStreamOf(context: FormatContext): Stream | undefined {
  const audio = context.streams.filter((stream) => stream.codecpar.codecType === AVMEDIA_TYPE_AUDIO);
  return audio.find((stream) => stream.hasDisposition(AV_DISPOSITION_DEFAULT)) ?? audio[0];
}

function isDescribed({ codecpar }: Stream): boolean {
  return codecpar.codecId !== AV_CODEC_ID_NONE && (codecpar.sampleRate > 0 || codecpar.extradataSize > 0);
}

/** One of FFmpeg's demuxers, reading a file's main audio stream. */
export class Demuxer {
  readonly path: string;
  /** FFmpeg's first name for the container, such as `wav` or `matroska`. */
  readonly container: string;
  /** The last packet read. */
  readonly packet = new Packet();
  readonly #context: FormatContext;
  readonly #stream: Stream;
  readonly #streamIndex: number;
  readonly #secondsPerTick: number;

  /** Undefined when the content is of no container in the table of file types. */
  static open(path: string): Demuxer | undefined {
    const context = new FormatContext();
    // The prefix keeps a name such as "concat:a|b" from being read as a URL.
    const result = withOptions(OPTIONS, (options) => context.openInputSync(`file:${path}`, null, options));
    return result < 0 ? undefined : new Demuxer(path, context);
  }

  private constructor(path: string, context: FormatContext) {
    this.path = path;
    this.#context = context;
    this.packet.alloc();
    let stream = audioStreamOf(this.#context);
    // Finding the stream info decodes ahead, so it is kept for files whose header says too little.
    if (!stream || !isDescribed(stream)) {
      this.#context.findStreamInfoSync(null);
      stream = audioStreamOf(this.#context);
    }
    if (!stream) {
      this.close();
      throw new Error(CAUSES.noAudioStream);
    }
    this.container = this.#context.iformat?.name?.split(',')[0] ?? '';
    this.#stream = stream;
    this.#streamIndex = stream.index;
    this.#secondsPerTick = stream.timeBase.num / stream.timeBase.den;
    for (const other of this.#context.streams)
      if (other.index !== stream.index) other.discard = AVDISCARD_ALL;
  }

  /** Another demuxer, at the start of the same file. */
  reopen(): Demuxer {
    const reopened = Demuxer.open(this.path);
    if (!reopened) throw new Error(CAUSES.changed);
    return reopened;
  }

  get codecName(): string {
    return avGetCodecName(this.#stream.codecpar.codecId) ?? '';
  }

  /** What the header claims. */
  get durationSeconds(): number | undefined {
    if (this.#stream.duration > 0n) return Number(this.#stream.duration) * this.#secondsPerTick;
    return this.#context.duration > 0n ? Number(this.#context.duration) / 1e6 : undefined;
  }

  get bitrateBps(): number {
    return Number(this.#stream.codecpar.bitRate);
  }

  /** The time of `packet` on the container's clock. */
  get packetSeconds(): number | undefined {
    const { pts } = this.packet;
    return pts === AV_NOPTS_VALUE ? undefined : Number(pts) * this.#secondsPerTick;
  }

  get packetDurationSeconds(): number {
    return Number(this.packet.duration) * this.#secondsPerTick;
  }

  /** The caller frees the copy. Reading a packet can correct what the header said. */
  copyCodecParameters(): CodecParameters {
    const copy = new CodecParameters();
    copy.alloc();
    this.#stream.codecpar.copy(copy);
    return copy;
  }

  /** Fills `packet`, or returns false at the end. */
  readPacket(): boolean {
    for (let errors = 0; errors < MOST_ERRORS_IN_A_ROW;) {
      this.packet.unref();
      const result = this.#context.readFrameSync(this.packet);
      if (result >= 0) {
        if (this.packet.streamIndex === this.#streamIndex && this.packet.size > 0) return true;
      } else if (result === AVERROR_INVALIDDATA || result === AVERROR_EAGAIN || result === EIO) {
        errors++;
      } else {
        break;
      }
    }
    return false;
  }

  /** Aims at or before a time on the container's clock. Returns whether the demuxer could. */
  seek(seconds: number): boolean {
    const ticks = BigInt(Math.floor(seconds / this.#secondsPerTick));
    return this.#context.seekFrameSync(this.#streamIndex, ticks, AVSEEK_FLAG_BACKWARD) >= 0;
  }

  close(): void {
    this.packet.free();
    this.#context.closeInputSync();
  }
}

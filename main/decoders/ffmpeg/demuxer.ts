import {
  AV_CODEC_ID_NONE,
  AV_DISPOSITION_DEFAULT,
  AV_NOPTS_VALUE,
  AV_PKT_DATA_SKIP_SAMPLES,
  AVDISCARD_ALL,
  AVERROR_EAGAIN,
  AVERROR_INVALIDDATA,
  AVMEDIA_TYPE_AUDIO,
  AVSEEK_FLAG_BACKWARD,
  AVSEEK_FLAG_BYTE,
} from 'node-av/constants';
import { avGetCodecName, CodecParameters, FormatContext, Packet, type Stream } from 'node-av/lib';
import { FILE_TYPES } from '../../../shared/file-types.ts';
import { t } from '../../../shared/messages/catalogue.ts';
import type { ByteFile } from '../../files/byte-file.ts';
import { withOptions } from './library.ts';
import { wmaDelayFrames } from './wma-trim.ts';

const OPTIONS = {
  protocol_whitelist: 'file,subfile',
  format_whitelist: [...new Set(FILE_TYPES.flatMap((type) => type.demuxers))].join(','),
  // FFmpeg looks for DTS inside 16-bit WAV, by default for three seconds.
  max_probe_packets: 2,
};

/** Demuxers recover from damage by themselves, but some give the same error for ever. */
const MOST_ERRORS_IN_A_ROW = 100;
const EIO = -5;
const SKIP_SAMPLES_BYTES = 10;
const CHECKED_BYTES = 1024 * 1024;

function audioStreamOf(context: FormatContext): Stream | undefined {
  const audio = context.streams.filter((stream) => stream.codecpar.codecType === AVMEDIA_TYPE_AUDIO);
  return audio.find((stream) => stream.hasDisposition(AV_DISPOSITION_DEFAULT)) ?? audio[0];
}

function isDescribed({ codecpar }: Stream): boolean {
  return codecpar.codecId !== AV_CODEC_ID_NONE && (codecpar.sampleRate > 0 || codecpar.extradataSize > 0);
}

interface Session {
  context: FormatContext;
  stream: Stream;
  hasGivenPacket?: boolean;
}

/**
 * FFmpeg opens the file itself: with an input of ours, node-av crashes after a failed open.
 * The prefix keeps a name such as "concat:a|b" from being read as a URL.
 */
function urlOf({ utf8Path: path, startOffset }: ByteFile): string {
  return startOffset > 0 ? `subfile,,start,${startOffset},end,0,,:file:${path}` : `file:${path}`;
}

function openContext(file: ByteFile): FormatContext | undefined {
  const context = new FormatContext();
  const result = withOptions(OPTIONS, (options) => context.openInputSync(urlOf(file), null, options));
  return result < 0 ? undefined : context;
}

const nameOf = (context: FormatContext): string => context.iformat?.name?.split(',')[0] ?? '';

function openSession(file: ByteFile): Session | undefined {
  const context = openContext(file);
  if (!context) return undefined;
  let stream = audioStreamOf(context);
  // Finding the stream info decodes ahead, so it is kept for files whose header says too little.
  if (!stream || !isDescribed(stream)) {
    context.findStreamInfoSync(null);
    stream = audioStreamOf(context);
  }
  if (!stream) {
    context.closeInputSync();
    throw new Error(t('audio.problem.noAudioStream'));
  }
  for (const other of context.streams) if (other.index !== stream.index) other.discard = AVDISCARD_ALL;
  return { context, stream };
}

/** One of FFmpeg's demuxers, reading a file's main audio stream. The file stays its caller's. */
export class Demuxer {
  readonly file: ByteFile;
  /** FFmpeg's first name for the container, such as `wav` or `matroska`. */
  readonly container: string;
  /** The last packet read. */
  readonly packet = new Packet();
  readonly #streamIndex: number;
  readonly #secondsPerTick: number;
  #session: Session;
  /** Of the last packet. Some demuxers do not tell, and give -1. */
  #lastOffset = -1n;

  /** Undefined when the content is of no container in the table of file types. */
  static open(file: ByteFile): Demuxer | undefined {
    const session = openSession(file);
    return session && new Demuxer(file, session);
  }

  /** The `container` that `open` would give, whether or not it has audio. */
  static containerOf(file: ByteFile): string | undefined {
    const context = openContext(file);
    const name = context && nameOf(context);
    context?.closeInputSync();
    return name;
  }

  private constructor(file: ByteFile, session: Session) {
    const { context, stream } = (this.#session = session);
    this.file = file;
    this.packet.alloc();
    this.container = nameOf(context);
    this.#streamIndex = stream.index;
    this.#secondsPerTick = stream.timeBase.num / stream.timeBase.den;
  }

  /** Another demuxer, at the start of the same file. */
  reopen(): Demuxer {
    return new Demuxer(this.file, this.#newSession());
  }

  /** Not every demuxer can seek to its own start, but all can open there. */
  rewind(): void {
    const session = this.#newSession();
    this.#session.context.closeInputSync();
    this.#session = session;
  }

  get codecName(): string {
    return avGetCodecName(this.#session.stream.codecpar.codecId) ?? '';
  }

  /** What the header claims. */
  get durationSeconds(): number | undefined {
    if (this.#session.stream.duration > 0n)
      return Number(this.#session.stream.duration) * this.#secondsPerTick;
    return this.#session.context.duration > 0n ? Number(this.#session.context.duration) / 1e6 : undefined;
  }

  get bitrateBps(): number {
    return Number(this.#session.stream.codecpar.bitRate);
  }

  /** The time of `packet` on the container's clock. */
  get packetSeconds(): number | undefined {
    const { pts } = this.packet;
    return pts === AV_NOPTS_VALUE ? undefined : Number(pts) * this.#secondsPerTick;
  }

  /** Where `packet` lies in the whole file. */
  get packetOffset(): number | undefined {
    return this.#lastOffset < 0n ? undefined : this.file.startOffset + Number(this.#lastOffset);
  }

  get packetDurationSeconds(): number {
    return Number(this.packet.duration) * this.#secondsPerTick;
  }

  /** The caller frees the copy. Reading a packet can correct what the header said. */
  copyCodecParameters(): CodecParameters {
    const copy = new CodecParameters();
    copy.alloc();
    this.#session.stream.codecpar.copy(copy);
    return copy;
  }

  /** Fills `packet`, or returns false at the end. */
  readPacket(): boolean {
    for (let errors = 0; errors < MOST_ERRORS_IN_A_ROW;) {
      this.packet.unref();
      const result = this.#session.context.readFrameSync(this.packet);
      if (result >= 0) {
        if (this.packet.streamIndex !== this.#streamIndex || this.packet.size === 0) continue;
        if (!this.#session.hasGivenPacket) this.#noteDelay();
        this.#session.hasGivenPacket = true;
        this.#lastOffset = this.packet.pos;
        return true;
      } else if (result === AVERROR_INVALIDDATA || result === AVERROR_EAGAIN || result === EIO) {
        errors++;
      } else {
        break;
      }
    }
    this.#checkFile();
    return false;
  }

  /** Aims at or before a time on the container's clock. Returns whether the demuxer could. */
  seek(seconds: number): boolean {
    const ticks = BigInt(Math.floor(seconds / this.#secondsPerTick));
    return this.#session.context.seekFrameSync(this.#streamIndex, ticks, AVSEEK_FLAG_BACKWARD) >= 0;
  }

  /** Only for a demuxer that keeps no state between packets, and to where a packet starts. */
  seekToByte(offset: number): boolean {
    return this.#session.context.seekFrameSync(this.#streamIndex, BigInt(offset), AVSEEK_FLAG_BYTE) >= 0;
  }

  close(): void {
    this.packet.free();
    this.#session.context.closeInputSync();
  }

  /** Tells the codec, with the stream's first packet, how much to drop. */
  #noteDelay(): void {
    const delayFrames = wmaDelayFrames(this.codecName, this.#session.stream.codecpar);
    if (delayFrames === undefined) return;
    const skip = Buffer.alloc(SKIP_SAMPLES_BYTES);
    skip.writeUInt32LE(delayFrames);
    this.packet.addSideData(AV_PKT_DATA_SKIP_SAMPLES, skip);
  }

  /** Demuxers report a failed read just as they do the end of a file, so this reads on where they stopped. */
  #checkFile(): void {
    const { file } = this;
    const tailOffset = Math.max(0, file.sizeBytes - CHECKED_BYTES);
    const offset = this.#lastOffset < 0n ? tailOffset : Number(this.#lastOffset);
    const wantedBytes = Math.min(CHECKED_BYTES, file.sizeBytes - offset);
    if (file.read(offset, wantedBytes).length < wantedBytes) throw new Error(t('audio.problem.changed'));
  }

  #newSession(): Session {
    const session = openSession(this.file);
    if (!session) throw new Error(t('audio.problem.changed'));
    return session;
  }
}

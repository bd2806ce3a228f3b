import {
  AV_NOPTS_VALUE,
  AVDISCARD_ALL,
  AVERROR_EAGAIN,
  AVERROR_INVALIDDATA,
  AVSEEK_FLAG_BYTE,
  type AVMediaType,
} from 'node-av/constants';
import { FormatContext, Packet, type Stream } from 'node-av/lib';
import { t } from '../../../../shared/messages/catalogue.ts';
import type { ByteFile } from '../../../files/byte-file.ts';
import { withOptions } from '../../ffmpeg/library.ts';
import type { Timeline } from './timeline.ts';

const OPTIONS = {
  protocol_whitelist: 'file',
  format_whitelist: 'mpeg,mpegvideo',
  codec_whitelist: 'mpeg1video,mpeg2video,mp1,mp1float,mp2,mp2float,mp3,mp3float,ac3,dca,pcm_dvd,pcm_s16be',
  // Only the timestamps that the file has: FFmpeg's guesses are wrong after a seek.
  fflags: '+nofillin',
  correct_ts_overflow: 0,
  skip_estimate_duration_from_pts: 1,
};
const MOST_ERRORS_IN_A_ROW = 100;

/** The packets of one stream of an MPEG file. The file stays its caller's. */
export class StreamReader {
  readonly stream: Stream;
  /** The last one read. */
  readonly packet = new Packet();
  readonly #file: ByteFile;
  readonly #context: FormatContext;
  #offset = 0;

  /** Takes the lowest-numbered stream of the type. Undefined if there is none, or the file is not MPEG. */
  static open(file: ByteFile, type: AVMediaType): StreamReader | undefined {
    const context = new FormatContext();
    const url = `file:${file.utf8Path}`;
    if (withOptions(OPTIONS, (options) => context.openInputSync(url, null, options)) < 0) return undefined;
    context.findStreamInfoSync(null);
    const [stream] = context.streams
      .filter(({ codecpar }) => codecpar.codecType === type && (codecpar.width || codecpar.sampleRate))
      .sort((a, b) => a.id - b.id);
    if (stream) return new StreamReader(file, context, stream);
    context.closeInputSync();
    return undefined;
  }

  private constructor(file: ByteFile, context: FormatContext, stream: Stream) {
    this.#file = file;
    this.#context = context;
    this.stream = stream;
    this.packet.alloc();
    for (const other of context.streams) if (other.index !== stream.index) other.discard = AVDISCARD_ALL;
  }

  get container(): string {
    return this.#context.iformat?.name ?? '';
  }

  /** Fills `packet`, or returns false at the end. */
  read(): boolean {
    for (let errors = 0; errors < MOST_ERRORS_IN_A_ROW;) {
      this.packet.unref();
      const result = this.#context.readFrameSync(this.packet);
      if (result === AVERROR_INVALIDDATA || result === AVERROR_EAGAIN) errors++;
      else if (result < 0) break;
      else if (this.packet.streamIndex === this.stream.index && this.packet.size > 0) {
        this.#offset = Math.max(this.#offset, Number(this.packet.pos));
        return true;
      }
    }
    // A demuxer reports a failed read just as it does the end.
    if (this.#file.read(this.#file.sizeBytes - 1, 1).length === 0)
      throw new Error(t('audio.problem.changed'));
    return false;
  }

  /** Most packets have no time of their own. */
  packetSeconds(timeline: Timeline): number | undefined {
    const { pts } = this.packet;
    return pts === AV_NOPTS_VALUE ? undefined : timeline.secondsOf(Number(pts), this.#offset);
  }

  moveTo(offset: number): void {
    this.#offset = offset;
    this.#context.seekFrameSync(-1, BigInt(offset), AVSEEK_FLAG_BYTE);
  }

  close(): void {
    this.packet.free();
    this.#context.closeInputSync();
  }
}

import type { ByteFile } from '../../files/byte-file.ts';
import type { Demuxer } from '../ffmpeg/demuxer.ts';
import type { ChapterMark, CodecSetup, PacketSource, SourcePacket } from '../packet-source.ts';
import { SLICE_MS } from '../slice.ts';

/** FFmpeg has libopenmpt render stereo floats at this rate. */
const RATE_HZ = 48000;
const FRAME_BYTES = 8;
/** libopenmpt fades out after the last row, and leaves that out of the length that it gives. */
const FADE_SECONDS = 0.1;
/** Pattern loops inside pattern loops can make a small module last for days. */
const MOST_FRAMES = 2 * 3600 * RATE_HZ;

const SIGNATURES = [
  { codec: 'xm', at: 0, magic: 'Extended Module' },
  { codec: 'it', at: 0, magic: 'IMPM' },
  { codec: 's3m', at: 44, magic: 'SCRM' },
];

/** One playing of a module from its start. */
class Rendering {
  readonly demuxer: Demuxer;
  /** How much has been rendered. */
  frames = 0;
  #hasEnded = false;

  constructor(demuxer: Demuxer) {
    this.demuxer = demuxer;
  }

  /** Fills the demuxer's packet, or returns false at the end. */
  step(): boolean {
    this.#hasEnded ||= this.frames >= MOST_FRAMES || !this.demuxer.readPacket();
    if (!this.#hasEnded) this.frames += this.demuxer.packet.size / FRAME_BYTES;
    return !this.#hasEnded;
  }

  /** Renders until a place is at most a second away, or time is up. Returns whether more remains. */
  approach(frame: number, deadline: number): boolean {
    while (this.frames + RATE_HZ < frame && this.step()) if (performance.now() > deadline) return true;
    return false;
  }
}

/**
 * libopenmpt's own seek starts on a row and only guesses at the notes that still sound. So a seek
 * here renders its way to the place: onward from where it is, or again from the start.
 */
class TrackerSource implements PacketSource {
  readonly chapters: readonly ChapterMark[] = [];
  readonly audioBytes = undefined;
  durationSeconds: number;
  readonly #codec: CodecSetup;
  #playing: Rendering;
  /** Runs ahead, to measure the length or to take over at a seek. */
  #scout: Rendering | undefined;
  #isMeasured = false;
  #isBeyondEnd = false;

  constructor(demuxer: Demuxer, codec: string) {
    this.#playing = new Rendering(demuxer);
    this.#codec = { decoder: 'pcm_f32le', sampleRateHz: RATE_HZ, channels: 2, reportedAs: { codec } };
    // libopenmpt gives up measuring a song that is very long.
    this.durationSeconds = Math.min(
      (demuxer.durationSeconds ?? Infinity) + FADE_SECONDS,
      MOST_FRAMES / RATE_HZ,
    );
  }

  read(): SourcePacket | undefined {
    const startSeconds = this.#playing.frames / RATE_HZ;
    if (this.#isBeyondEnd || !this.#playing.step()) return undefined;
    return { data: this.#playing.demuxer.packet, codec: this.#codec, startSeconds };
  }

  seek(seconds: number): void {
    this.#isBeyondEnd = this.#isMeasured && seconds >= this.durationSeconds;
    if (this.#isBeyondEnd) return;
    const frame = Math.round(seconds * RATE_HZ);
    const scoutFrames = this.#scout && this.#scout.frames <= frame ? this.#scout.frames : 0;
    if (this.#playing.frames > frame || this.#playing.frames < scoutFrames) {
      const scout = this.#scoutBefore(frame);
      this.#playing.demuxer.close();
      [this.#playing, this.#scout] = [scout, undefined];
    }
    this.#playing.approach(frame, Infinity);
  }

  indexSome(untilSeconds: number = Infinity): boolean {
    const frame = untilSeconds * RATE_HZ;
    const isMeasuring = untilSeconds >= this.durationSeconds;
    if (isMeasuring ? this.#isMeasured : Math.abs(frame - RATE_HZ - this.#playing.frames) < RATE_HZ)
      return false;
    const aim = isMeasuring ? Infinity : frame;
    const scout = this.#scoutBefore(aim);
    if (scout.approach(aim, performance.now() + SLICE_MS)) return true;
    if (isMeasuring) {
      this.durationSeconds = scout.frames / RATE_HZ;
      this.#isMeasured = true;
      this.#dismissScout();
    }
    return false;
  }

  close(): void {
    this.#dismissScout();
    this.#playing.demuxer.close();
    this.#playing.demuxer.file.close();
  }

  #scoutBefore(frame: number): Rendering {
    if (this.#scout && this.#scout.frames > frame) this.#dismissScout();
    return (this.#scout ??= new Rendering(this.#playing.demuxer.reopen()));
  }

  #dismissScout(): void {
    this.#scout?.demuxer.close();
    this.#scout = undefined;
  }
}

/** Takes over the file, and its demuxer, which is libopenmpt. */
export function openTracker(file: ByteFile, demuxer: Demuxer): PacketSource {
  const signature = SIGNATURES.find(({ at, magic }) => file.latin1(at, magic.length) === magic);
  return new TrackerSource(demuxer, signature?.codec ?? 'mod');
}

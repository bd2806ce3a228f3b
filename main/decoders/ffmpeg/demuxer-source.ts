import { AV_PKT_DATA_SKIP_SAMPLES } from 'node-av/constants';
import type { CodecParameters } from 'node-av/lib';
import { LengthMeter } from '../length-meter.ts';
import { PacketDecoder } from '../packet-decoder.ts';
import type { ChapterMark, ContainerFacts, PacketSource, SourcePacket } from '../packet-source.ts';
import type { Demuxer } from './demuxer.ts';
import { type SeekRule, seekRuleFor } from './seek-rules.ts';

/** The source for every container that has no reader of its own. FFmpeg trims what the container tells it to. */
export class DemuxerSource implements PacketSource {
  readonly chapters: readonly ChapterMark[];
  readonly #codec: CodecParameters;
  readonly #rule: SeekRule;
  readonly #meter: LengthMeter;
  readonly #audioBytes: number | undefined;
  /** The first audible sample's time on the container's clock. */
  readonly #originSeconds: number;
  readonly #firstOffset: number;
  readonly #secondsPerByte: number;
  #demuxer: Demuxer;
  /** The demuxer's packet is yet to be handed out. */
  #isPacketWaiting: boolean;
  #state: 'start' | 'pre-roll' | 'landed' | 'running' = 'start';

  /** Takes over the demuxer. */
  constructor(demuxer: Demuxer, facts: ContainerFacts = { chapters: [] }) {
    this.chapters = facts.chapters;
    this.#audioBytes = facts.audioBytes;
    this.#demuxer = demuxer;
    this.#isPacketWaiting = this.#demuxer.readPacket();
    this.#codec = this.#demuxer.copyCodecParameters();
    this.#rule = seekRuleFor(this.#demuxer.container, this.#demuxer.codecName);
    const skippedFrames = this.#demuxer.packet.getSideData(AV_PKT_DATA_SKIP_SAMPLES)?.readUInt32LE(0);
    const skippedSeconds = skippedFrames ? skippedFrames / this.#codec.sampleRate : 0;
    this.#originSeconds = (this.#demuxer.packetSeconds ?? 0) + skippedSeconds;
    const { pos, size } = demuxer.packet;
    this.#firstOffset = Number(pos);
    this.#secondsPerByte = this.#rule.isTimedByOffset ? demuxer.packetDurationSeconds / size : 0;
    this.#meter = new LengthMeter(
      () => new PacketDecoder(demuxer.path, new DemuxerSource(demuxer.reopen())),
      this.#rule.times === 'exact',
    );
  }

  get durationSeconds(): number | undefined {
    return this.#meter.seconds ?? this.#demuxer.durationSeconds;
  }

  get audioBytes(): number | undefined {
    return (this.#demuxer.bitrateBps * (this.durationSeconds ?? 0)) / 8 || this.#audioBytes;
  }

  read(): SourcePacket | undefined {
    if (!this.#isPacketWaiting && !this.#demuxer.readPacket()) return undefined;
    this.#isPacketWaiting = false;
    return { data: this.#demuxer.packet, codec: this.#codec, startSeconds: this.#timePacket() };
  }

  seek(seconds: number): void {
    const { times, preRollSeconds } = this.#rule;
    const latest = seconds - preRollSeconds;
    // Demuxers land late or fail near the end of a damaged file, so each try aims further back.
    for (let back = 0; times !== 'none' && latest - back > 0; back = back * 4 + 0.5) {
      if (this.#tryLanding(latest - back, latest)) return;
    }
    if (times !== 'exact' || !this.#tryLanding(0, Math.max(0, latest))) this.#rewind();
  }

  indexSome(untilSeconds?: number): boolean {
    return untilSeconds === undefined && this.#meter.measureSome();
  }

  close(): void {
    this.#meter.close();
    this.#codec.free();
    this.#demuxer.close();
  }

  #tryLanding(aimSeconds: number, latestSeconds: number): boolean {
    if (!this.#demuxer.seek(this.#originSeconds + aimSeconds) || !this.#demuxer.readPacket()) return false;
    if ((this.#packetSeconds() ?? Infinity) > latestSeconds) return false;
    this.#isPacketWaiting = true;
    this.#state = this.#rule.preRollSeconds > 0 ? 'pre-roll' : 'landed';
    return true;
  }

  /** Not every demuxer can seek to its own start, but all can open there. */
  #rewind(): void {
    const reopened = this.#demuxer.reopen();
    this.#demuxer.close();
    this.#demuxer = reopened;
    this.#isPacketWaiting = false;
    this.#state = 'start';
  }

  #packetSeconds(): number | undefined {
    if (this.#secondsPerByte)
      return (Number(this.#demuxer.packet.pos) - this.#firstOffset) * this.#secondsPerByte;
    const seconds = this.#demuxer.packetSeconds;
    return seconds === undefined ? undefined : seconds - this.#originSeconds;
  }

  #timePacket(): number | undefined {
    switch (this.#state) {
      case 'start':
        this.#state = 'running';
        return 0;
      case 'pre-roll':
        // A fresh codec may give fewer samples than its first packet holds.
        this.#state = 'landed';
        return undefined;
      case 'landed': {
        const seconds = this.#packetSeconds();
        if (seconds !== undefined) this.#state = 'running';
        return seconds;
      }
      case 'running':
        return this.#rule.times === 'exact' ? this.#packetSeconds() : undefined;
    }
  }
}

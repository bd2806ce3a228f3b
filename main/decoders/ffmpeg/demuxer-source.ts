import type { CodecParameters } from 'node-av/lib';
import { mendSpeakerMask } from '../containers/wavpack.ts';
import { LengthMeter } from '../length-meter.ts';
import type { ChapterMark, ContainerFacts, PacketSource, SourcePacket } from '../packet-source.ts';
import { CountingNavigator } from './counting-navigator.ts';
import type { Demuxer } from './demuxer.ts';
import type { Landing, Navigator } from './navigator.ts';
import { TimedNavigator } from './timed-navigator.ts';
import { endsAtDeclaredLength } from './wma-trim.ts';

const START: Landing = { preRollPackets: 0, startSeconds: 0 };

/** The source for every container that has no reader of its own. FFmpeg trims what the container tells it to. */
export class DemuxerSource implements PacketSource {
  readonly chapters: readonly ChapterMark[];
  packetEndSeconds = 0;
  readonly #demuxer: Demuxer;
  readonly #codec: CodecParameters;
  readonly #navigator: Navigator;
  readonly #isHelper: boolean;
  readonly #audioBytes: number | undefined;
  readonly #mayNeedMending: boolean;
  readonly #declaredEndSeconds: number | undefined;
  #isClosingDue = false;
  #meter: LengthMeter | undefined;
  #measuredSeconds: number | undefined;
  /** The demuxer's packet is yet to be handed out. */
  #isPacketWaiting: boolean;
  #landing = START;
  #packetsSinceLanding = 0;

  /** Takes over the demuxer and its file. A helper shares the file and the navigator of another source. */
  constructor(demuxer: Demuxer, facts: ContainerFacts, sharedNavigator?: Navigator) {
    this.chapters = facts.chapters;
    this.#audioBytes = facts.audioBytes;
    this.#demuxer = demuxer;
    this.#isPacketWaiting = demuxer.readPacket();
    this.#codec = demuxer.copyCodecParameters();
    this.#mayNeedMending = demuxer.codecName === 'wavpack';
    const { container, codecName, durationSeconds, packetSeconds = 0 } = demuxer;
    if (durationSeconds && endsAtDeclaredLength(container, codecName, this.#codec)) {
      this.#declaredEndSeconds = durationSeconds - packetSeconds;
    }
    this.#isHelper = sharedNavigator !== undefined;
    this.#navigator =
      sharedNavigator ??
      (TimedNavigator.suits(demuxer)
        ? new TimedNavigator(demuxer, this.#codec.sampleRate)
        : new CountingNavigator(demuxer));
  }

  get durationSeconds(): number | undefined {
    return this.#measuredSeconds ?? this.#demuxer.durationSeconds;
  }

  get audioBytes(): number | undefined {
    return (this.#demuxer.bitrateBps * (this.durationSeconds ?? 0)) / 8 || this.#audioBytes;
  }

  read(): SourcePacket | undefined {
    const demuxer = this.#demuxer;
    if (!this.#isPacketWaiting && !demuxer.readPacket()) return this.#closingPacket();
    this.#isPacketWaiting = false;
    this.#isClosingDue = this.#declaredEndSeconds !== undefined;
    const ownSeconds = this.#navigator.timeOf(demuxer);
    if (ownSeconds !== undefined) this.packetEndSeconds = ownSeconds + demuxer.packetDurationSeconds;
    const endsPreRoll = this.#packetsSinceLanding++ === this.#landing.preRollPackets;
    const bytes = this.#mayNeedMending ? demuxer.packet.data : null;
    return {
      data: bytes && mendSpeakerMask(bytes) ? bytes : demuxer.packet,
      codec: this.#codec,
      startSeconds: (endsPreRoll ? this.#landing.startSeconds : undefined) ?? ownSeconds,
      fileOffset: ownSeconds === undefined ? undefined : demuxer.packetOffset,
    };
  }

  seek(seconds: number): void {
    const landing = this.#navigator.land(this.#demuxer, seconds);
    if (!landing) this.#demuxer.rewind();
    this.#isPacketWaiting = landing !== undefined;
    this.#landing = landing ?? START;
    this.#packetsSinceLanding = this.packetEndSeconds = 0;
  }

  indexSome(untilSeconds?: number): boolean {
    if (this.#navigator.indexSome(untilSeconds)) return true;
    if (untilSeconds !== undefined || this.#measuredSeconds !== undefined) return false;
    this.#meter ??= new LengthMeter(
      new DemuxerSource(this.#demuxer.reopen(), { chapters: [] }, this.#navigator),
      this.#navigator.roughSeconds ?? this.durationSeconds ?? 0,
    );
    this.#measuredSeconds = this.#meter.measureSome();
    if (this.#measuredSeconds === undefined) return true;
    this.#meter.close();
    this.#meter = undefined;
    return false;
  }

  close(): void {
    this.#meter?.close();
    this.#codec.free();
    this.#demuxer.close();
    if (this.#isHelper) return;
    this.#navigator.close();
    this.#demuxer.file.close();
  }

  /** An empty packet with the end. It trims only the frame that the codec holds back, so a wrong end costs no more. */
  #closingPacket(): SourcePacket | undefined {
    if (!this.#isClosingDue) return undefined;
    this.#isClosingDue = false;
    return { data: Buffer.alloc(0), codec: this.#codec, endSeconds: this.#declaredEndSeconds };
  }
}

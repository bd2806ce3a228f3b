import { crc32 } from 'node:zlib';
import { workForSlice } from '../slice.ts';
import type { Demuxer } from './demuxer.ts';
import { aimsBefore, type Landing, type Navigator } from './navigator.ts';
import { SampleCounter } from './sample-counter.ts';

const SPACING_SECONDS = 1;
const WIDEST_SPACING_SECONDS = 5;
/** A fresh codec drops or holds back up to this many packets. */
const PRE_ROLL_PACKETS = 3;
const PRE_ROLL_SECONDS = 1;
/** Each sample depends on all before it. */
const CHAINED_CODECS = new Set(['adpcm_ima_oki', 'adpcm_yamaha', 'shorten']);
/** After this many misses, the demuxer's seeks are of no use for a place. */
const MOST_AIMS = 4;

/** A packet that can be told again after a seek. */
interface Mark {
  /** How many packets come before it. */
  ordinal: number;
  /** When its samples begin in a straight decode. */
  seconds: number;
  /** Its time on the container's clock. */
  clockSeconds: number | undefined;
  checksum: number;
}

const checksumOf = ({ packet }: Demuxer): number => crc32(packet.data ?? '');

/**
 * For streams whose times are rounded, drift or are missing, as in ASF, RealMedia and Matroska. One pass
 * counts the samples before some packets. A seek uses the container's times only to find those packets again.
 */
export class CountingNavigator implements Navigator {
  readonly #openDemuxer: () => Demuxer;
  readonly #isChained: boolean;
  readonly #marks: Mark[] = [];
  #demuxer: Demuxer | undefined;
  #counter: SampleCounter | undefined;
  #packets = 0;
  #seconds = 0;
  #lastClockSeconds: number | undefined;
  #isComplete = false;

  constructor(demuxer: Demuxer) {
    this.#openDemuxer = () => demuxer.reopen();
    this.#isChained = CHAINED_CODECS.has(demuxer.codecName);
  }

  get roughSeconds(): number {
    return this.#seconds;
  }

  land(demuxer: Demuxer, seconds: number): Landing | undefined {
    if (this.#isChained) return undefined;
    while (this.indexSome(seconds));
    const timed = this.#marks.findLast((mark) => mark.seconds <= seconds);
    if (!timed) return undefined;
    const first = this.#marks.findLast(
      (mark) =>
        mark.ordinal <= timed.ordinal - PRE_ROLL_PACKETS && mark.seconds <= timed.seconds - PRE_ROLL_SECONDS,
    );
    if (!first || !(this.#seekTo(demuxer, first) || this.#walkTo(demuxer, first))) return undefined;
    return { preRollPackets: timed.ordinal - first.ordinal, startSeconds: timed.seconds };
  }

  timeOf(): undefined {
    return undefined;
  }

  indexSome(untilSeconds: number = Infinity): boolean {
    return workForSlice(() => {
      if (this.#isComplete || this.#seconds > untilSeconds) return false;
      this.#countPacket();
      return true;
    });
  }

  close(): void {
    this.#isComplete = true;
    this.#counter?.close();
    this.#demuxer?.close();
    this.#counter = this.#demuxer = undefined;
  }

  #countPacket(): void {
    const demuxer = (this.#demuxer ??= this.#openDemuxer());
    if (!demuxer.readPacket()) return this.close();
    const [ordinal, seconds, clockSeconds] = [this.#packets++, this.#seconds, demuxer.packetSeconds];
    // Packets that share a block may share its time or lack one, and only the first can be found again.
    const hasOwnTime = clockSeconds !== undefined && clockSeconds !== this.#lastClockSeconds;
    const spacing = hasOwnTime ? SPACING_SECONDS : WIDEST_SPACING_SECONDS;
    if (seconds >= (this.#marks.at(-1)?.seconds ?? 0) + spacing) {
      const checksum = checksumOf(demuxer);
      this.#marks.push({ ordinal, seconds, clockSeconds: hasOwnTime ? clockSeconds : undefined, checksum });
    }
    this.#lastClockSeconds = clockSeconds;
    (this.#counter ??= new SampleCounter(demuxer)).add(demuxer);
    this.#seconds = this.#counter.seconds;
  }

  #seekTo(demuxer: Demuxer, { clockSeconds, checksum }: Mark): boolean {
    if (clockSeconds === undefined) return false;
    for (const aim of [...aimsBefore(clockSeconds)].slice(0, MOST_AIMS)) {
      if (!demuxer.seek(aim)) continue;
      while (demuxer.readPacket() && (demuxer.packetSeconds ?? 0) <= clockSeconds) {
        if (demuxer.packetSeconds === clockSeconds && checksumOf(demuxer) === checksum) return true;
      }
    }
    return false;
  }

  /** Reads without decoding, for containers that cannot seek, such as bare RealAudio. */
  #walkTo(demuxer: Demuxer, { ordinal }: Mark): boolean {
    demuxer.rewind();
    for (let passed = 0; passed <= ordinal; passed++) if (!demuxer.readPacket()) return false;
    return true;
  }
}

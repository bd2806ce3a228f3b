import { findWavPackBlock } from '../containers/wavpack.ts';
import type { Demuxer } from './demuxer.ts';
import { aimsBefore, type Landing, type Navigator } from './navigator.ts';

const TIMED_CONTAINERS = /^(ape|caf|flac|mov|tak|tta|wv)$/;
const STANDALONE_CODECS = /^(pcm_.*|alac|ape|flac|tak|tta|wavpack)$/;
/** WavPack may hold DSD, whose filter remembers far less than this. */
const WAVPACK_PRE_ROLL_SECONDS = 0.001;

/** For streams whose packets stand alone and have times that are true to the sample. */
export class TimedNavigator implements Navigator {
  /** The first packet's time on the container's clock. */
  readonly #originSeconds: number;
  readonly #rateHz: number;

  static suits({ container, codecName }: Demuxer): boolean {
    return TIMED_CONTAINERS.test(container) && STANDALONE_CODECS.test(codecName);
  }

  /** The demuxer has just read its first packet. */
  constructor(demuxer: Demuxer, rateHz: number) {
    this.#originSeconds = demuxer.packetSeconds ?? 0;
    this.#rateHz = rateHz;
  }

  land(demuxer: Demuxer, seconds: number): Landing | undefined {
    const isWavPack = demuxer.container === 'wv';
    const latest = Math.max(0, seconds - (isWavPack ? WAVPACK_PRE_ROLL_SECONDS : 0));
    for (const aim of aimsBefore(latest)) {
      const clockSeconds = this.#originSeconds + aim;
      const hasMoved = isWavPack
        ? demuxer.seekToByte(findWavPackBlock(demuxer.file, clockSeconds * this.#rateHz))
        : demuxer.seek(clockSeconds);
      if (hasMoved && demuxer.readPacket() && (this.timeOf(demuxer) ?? Infinity) <= latest) {
        return { preRollPackets: 0 };
      }
    }
    return undefined;
  }

  timeOf({ packetSeconds }: Demuxer): number | undefined {
    return packetSeconds === undefined ? undefined : packetSeconds - this.#originSeconds;
  }

  indexSome(): boolean {
    return false;
  }

  close(): void {}
}

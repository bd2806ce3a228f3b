import { t } from '../../shared/messages/catalogue.ts';
import type { Resampler } from './decoder.ts';
import type { StereoBlock } from './ffmpeg/frame-converter.ts';
import { PacketCodec } from './ffmpeg/packet-codec.ts';
import type { PacketSource, SourcePacket } from './packet-source.ts';
import { createResampler } from './resampler.ts';

/** A packet that is later than this follows lost audio. Less is a muxer's rounding. */
const SHORTEST_GAP_SECONDS = 0.005;
/** A packet that is later than this has a wrong time. */
const LONGEST_GAP_SECONDS = 30;

/** Stereo samples and their place. Blocks overlap where there is pre-roll, and lie apart after damage. */
export interface Block {
  samples: Float32Array;
  startFrame: number;
}

export interface StreamFormat extends ReturnType<PacketCodec['describe']> {
  sampleRateHz: number;
  channels: number;
}

/** Decodes a source's packets into blocks at one rate, without the encoder's padding. */
export class BlockStream {
  readonly #source: PacketSource;
  #blocks: Iterator<Block, void> = this.#decode();
  #format: StreamFormat | undefined;
  #codec: PacketCodec | undefined;
  #resampling: { fromRateHz: number; resampler: Resampler } | undefined;
  /** Where the next decoded sample belongs. Unknown during pre-roll. */
  #clockSeconds: number | undefined;
  #endSeconds = Infinity;

  constructor(source: PacketSource) {
    this.#source = source;
  }

  /** That of the first block: headers can be wrong, as with HE-AAC that is declared at half its rate. */
  get format(): StreamFormat {
    if (!this.#format) throw new Error(t('audio.problem.nothingDecodes'));
    return this.#format;
  }

  /** The block is valid until the next call. */
  next(): Block | undefined {
    return this.#blocks.next().value ?? undefined;
  }

  /** The next block starts at or before `frame`. */
  seek(frame: number): void {
    // Flushing leaves state behind in some codecs, so a seek starts with a new one.
    this.close();
    this.#source.seek(frame / this.format.sampleRateHz);
    this.#blocks = this.#decode();
  }

  close(): void {
    this.#blocks.return?.();
    this.#codec?.close();
    this.#resampling?.resampler.close();
    this.#codec = this.#resampling = undefined;
  }

  *#decode(): Generator<Block, void> {
    for (let packet = this.#source.read(); packet; packet = this.#source.read()) {
      if (packet.codec !== this.#codec?.setup) {
        yield* this.#finishCodec();
        this.#codec = new PacketCodec(packet.codec);
        this.#clockSeconds = undefined;
      }
      this.#setClock(packet);
      this.#codec.send(packet.data);
      yield* this.#receive(this.#codec);
    }
    yield* this.#finishCodec();
  }

  #setClock({ startSeconds, endSeconds = Infinity }: SourcePacket): void {
    this.#endSeconds = endSeconds;
    if (startSeconds === undefined) return;
    this.#clockSeconds ??= startSeconds;
    const gapSeconds = startSeconds - this.#clockSeconds;
    // A resampler holds samples back, which would look like a gap.
    if (gapSeconds > SHORTEST_GAP_SECONDS && gapSeconds < LONGEST_GAP_SECONDS && !this.#resampling) {
      this.#clockSeconds = startSeconds;
    }
  }

  *#receive(codec: PacketCodec): Generator<Block, void> {
    for (let decoded = codec.receive(); decoded; decoded = codec.receive()) {
      this.#format ??= { ...codec.describe(), sampleRateHz: decoded.rateHz, channels: decoded.channels };
      if (this.#clockSeconds === undefined) continue;
      if (this.#resampling && this.#resampling.fromRateHz !== decoded.rateHz) yield* this.#finishResampling();
      yield this.#place(this.#atStreamRate(decoded));
    }
  }

  #atStreamRate({ samples, rateHz }: StereoBlock): Float32Array {
    const { sampleRateHz } = this.format;
    if (rateHz === sampleRateHz) return samples;
    this.#resampling ??= { fromRateHz: rateHz, resampler: createResampler(rateHz, sampleRateHz) };
    return this.#resampling.resampler.process(samples);
  }

  #place(samples: Float32Array): Block {
    const { sampleRateHz } = this.format;
    const startFrame = Math.round((this.#clockSeconds ?? 0) * sampleRateHz);
    this.#clockSeconds = (startFrame + samples.length / 2) / sampleRateHz;
    const room = 2 * Math.max(0, Math.round(this.#endSeconds * sampleRateHz) - startFrame);
    return { samples: samples.length > room ? samples.subarray(0, room) : samples, startFrame };
  }

  *#finishCodec(): Generator<Block, void> {
    if (!this.#codec) return;
    this.#codec.drain();
    yield* this.#receive(this.#codec);
    yield* this.#finishResampling();
    this.#codec.close();
    this.#codec = undefined;
  }

  *#finishResampling(): Generator<Block, void> {
    if (!this.#resampling) return;
    yield this.#place(this.#resampling.resampler.flush());
    this.#resampling.resampler.close();
    this.#resampling = undefined;
  }
}

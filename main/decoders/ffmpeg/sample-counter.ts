import type { CodecParameters } from 'node-av/lib';
import type { Demuxer } from './demuxer.ts';
import { PacketCodec } from './packet-codec.ts';
import { measureFor, type PacketMeasure } from './packet-measures.ts';

/** A measure is trusted once it has agreed with the codec on this many packets in a row. */
const CONFIRMING_PACKETS = 12;

/**
 * Counts the samples that a straight decode gives, packet by packet. It decodes the start, where codecs
 * hold samples back and drop their delay, and goes on decoding until a quicker measure has proved right.
 */
export class SampleCounter {
  readonly #parameters: CodecParameters;
  readonly #codec: PacketCodec;
  readonly #measure: PacketMeasure | undefined;
  #rateHz = 0;
  #frames = 0;
  #framesPerUnit = 0;
  #agreeingPackets = 0;

  /** The demuxer has just read its first packet. */
  constructor(demuxer: Demuxer) {
    this.#parameters = demuxer.copyCodecParameters();
    this.#measure = measureFor(demuxer.codecName, this.#parameters);
    this.#codec = new PacketCodec(this.#parameters);
  }

  /** When the samples of the next packet begin. */
  get seconds(): number {
    return this.#frames && this.#frames / this.#rateHz;
  }

  add(demuxer: Demuxer): void {
    const units = this.#measure?.(demuxer) ?? NaN;
    if (this.#agreeingPackets >= CONFIRMING_PACKETS) {
      this.#frames += Math.round(Math.max(0, units * this.#framesPerUnit)) || 0;
      return;
    }
    const frames = this.#decode(demuxer);
    const agrees = frames > 0 && frames === Math.round(units * this.#framesPerUnit);
    this.#agreeingPackets = agrees ? this.#agreeingPackets + 1 : 0;
    this.#framesPerUnit = frames / units;
    this.#frames += frames;
  }

  close(): void {
    this.#codec.close();
    this.#parameters.free();
  }

  #decode({ packet }: Demuxer): number {
    let frames = 0;
    this.#codec.send(packet);
    for (let block = this.#codec.receive(); block; block = this.#codec.receive()) {
      this.#rateHz ||= block.rateHz;
      frames += (block.samples.length / 2) * (this.#rateHz / block.rateHz);
    }
    return frames;
  }
}

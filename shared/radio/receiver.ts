// The stages are our own: the filters of @jtarrio/signals are WebAssembly, which the page's content
// security policy forbids, and its stereo decoder does not blend and barely reaches 30 dB of separation.
import { clamp } from '../clamp.ts';
import { carrierToNoiseDb, isStation, strengthOf } from './dsp/carrier.ts';
import { Channel } from './dsp/channel.ts';
import { FRAME_SECONDS, frameBytes, MOST_FRAME_SAMPLES, MULTIPLEX_RATE_HZ } from './dsp/frames.ts';
import { Discriminator } from './dsp/discriminator.ts';
import { AUDIO_RATE_HZ, StereoDecoder } from './dsp/stereo-decoder.ts';

export { AUDIO_RATE_HZ, MULTIPLEX_RATE_HZ };

/** An `RdsDecoder` is one. What is pushed is good only during the call. */
export interface MultiplexSink {
  push(multiplex: Float32Array): void;
  reset(): void;
}

export interface Listening {
  deemphasisUs: number;
  isMonoForced: boolean;
}

const MOST_FRAME_AUDIO = 2 * Math.ceil((MOST_FRAME_SAMPLES * AUDIO_RATE_HZ) / MULTIPLEX_RATE_HZ);
/** After tuning, this many frames pass in silence while the carrier is found. */
const SETTLING_FRAMES = 8;
const METER_FRAMES = 20;
/** 100 ppm at the top of the band, and a margin. */
const MOST_TUNING_ERROR_HZ = 15_000;
/** Once there is sound, the tuning moves by steps too small to hear. */
const MOST_CORRECTION_HZ = 4;
/** Full modulation, 90% of the deviation, peaks at −6 dBFS: broadcasts are compressed, and so loud. */
const GAIN = 0.5 / 0.9;
const HISS_GAIN = 0.12;
/** Carrier-to-noise ratios over which the hiss gives way to the station, and mono to stereo. */
const AUDIBLE_DB = [2, 8] as const;
const STEREO_DB = [13, 23] as const;
const LEAST_STEREO_WIDTH = 0.25;

function shareOf(value: number, [low, high]: readonly [number, number]): number {
  return clamp((value - low) / (high - low), 0, 1);
}

/** Turns a source's bytes into one station's sound. */
export class Receiver {
  /** It may be replaced at any time. */
  listening: Listening;
  readonly #sink: MultiplexSink | undefined;
  readonly #frame: Uint8Array;
  readonly #channel: Channel;
  readonly #discriminator = new Discriminator();
  readonly #stereo = new StereoDecoder();
  #heldBytes = 0;
  #frames = 0;
  #offsetHz = 0;
  #errorHz = 0;
  #offCentreHz = 0;
  #swingHz = 0;
  #noiseShare = 1;

  constructor(rateHz: number, listening: Listening, sink?: MultiplexSink) {
    this.listening = listening;
    this.#sink = sink;
    this.#frame = new Uint8Array(frameBytes(rateHz));
    this.#channel = new Channel(rateHz);
  }

  get carrierToNoiseDb(): number {
    return carrierToNoiseDb(this.#noiseShare);
  }

  /** From 0 to 1. */
  get strength(): number {
    return strengthOf(this.carrierToNoiseDb);
  }

  /** Whether there is a station here, and not noise or the side of one. */
  get isTuned(): boolean {
    return isStation(this.carrierToNoiseDb, this.#offCentreHz, this.#swingHz);
  }

  /** Whether what is heard is stereo. */
  get isStereo(): boolean {
    return this.#width() >= LEAST_STEREO_WIDTH;
  }

  /** `offsetHz` is the station less the source's centre, as `tuneSource` gives it. */
  tune(offsetHz: number): void {
    this.#offsetHz = offsetHz;
    this.#frames = this.#errorHz = 0;
    // An odd byte is kept, or I and Q would change places.
    this.#heldBytes %= 2;
    this.#noiseShare = 1;
    this.#channel.tune(offsetHz);
    this.#stereo.reset();
    this.#sink?.reset();
  }

  /** Takes any number of bytes, and gives a new array of interleaved left and right at `AUDIO_RATE_HZ`. */
  process(bytes: Uint8Array): Float32Array<ArrayBuffer> {
    const frame = this.#frame;
    const frames = Math.floor((this.#heldBytes + bytes.length) / frame.length);
    const audio = new Float32Array(frames * MOST_FRAME_AUDIO);
    let written = 0;
    for (let at = 0; at < bytes.length;) {
      const part = bytes.subarray(at, at + frame.length - this.#heldBytes);
      frame.set(part, this.#heldBytes);
      at += part.length;
      this.#heldBytes = (this.#heldBytes + part.length) % frame.length;
      if (this.#heldBytes === 0) written += this.#processFrame(audio.subarray(written));
    }
    return audio.slice(0, written);
  }

  #processFrame(audio: Float32Array): number {
    const multiplex = this.#discriminator.process(this.#channel.process(this.#frame));
    const isSettled = ++this.#frames > SETTLING_FRAMES;
    // The first frame holds the filters' rise, and the next few are off tune.
    const meterFrames = clamp(this.#frames - SETTLING_FRAMES / 2, 1, METER_FRAMES);
    this.#noiseShare += (this.#channel.noiseShare - this.#noiseShare) / meterFrames;
    this.#offCentreHz += (this.#errorHz + this.#discriminator.meanHz - this.#offCentreHz) / meterFrames;
    this.#swingHz += (this.#discriminator.swingHz - this.#swingHz) / meterFrames;
    this.#followCarrier(isSettled);
    this.#sink?.push(multiplex);
    const volume = HISS_GAIN + (1 - HISS_GAIN) * shareOf(this.carrierToNoiseDb, AUDIBLE_DB);
    this.#stereo.deemphasisUs = this.listening.deemphasisUs;
    return this.#stereo.process(multiplex, isSettled ? GAIN * volume : 0, this.#width(), audio);
  }

  #followCarrier(isSettled: boolean): void {
    const stepHz = this.#discriminator.meanHz / Math.min(this.#frames, 1 / FRAME_SECONDS);
    const correctionHz = isSettled ? clamp(stepHz, -MOST_CORRECTION_HZ, MOST_CORRECTION_HZ) : stepHz;
    this.#errorHz = clamp(this.#errorHz + correctionHz, -MOST_TUNING_ERROR_HZ, MOST_TUNING_ERROR_HZ);
    this.#channel.offsetHz = this.#offsetHz + this.#errorHz;
  }

  #width(): number {
    if (this.listening.isMonoForced || !this.#stereo.hasPilot) return 0;
    return shareOf(this.carrierToNoiseDb, STEREO_DB);
  }
}

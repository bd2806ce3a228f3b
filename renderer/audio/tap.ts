import { clamp } from '../../shared/clamp.ts';

/** 85 ms at 48 kHz: a reader that looks more often than that misses no sample. */
const LEVEL_FRAMES = 4096;
const SPECTRUM_FRAMES = 8192;

export interface LevelReader {
  /** The highest recent sample of the left and of the right channel, with 1 as full scale. The array is reused. */
  read(): Readonly<[number, number]>;
  close(): void;
}

export interface SpectrumReader {
  /** The width of a bin. It changes with the output's rate. */
  readonly binHz: number;
  /** The level of each bin in dB, from 0 Hz up, with the channels mixed. Silence is -Infinity. The array is reused. */
  read(): Float32Array;
  close(): void;
}

/** Builds nodes behind a source, and returns the one that the source feeds. */
type Branch = (context: BaseAudioContext) => AudioNode;

/** Shows what is heard, volume included. It costs the audio thread nothing while no reader is open. */
export class AudioTap {
  readonly #inlets = new Map<Branch, AudioNode | undefined>();
  #source: AudioNode | undefined;

  /** Takes the last node before the device, and again whenever that is replaced. Open readers follow. */
  attach(source: AudioNode): void {
    for (const branch of this.#inlets.keys()) this.#disconnect(branch);
    this.#source = source;
    for (const branch of this.#inlets.keys()) this.#connect(branch);
  }

  openLevels(): LevelReader {
    const peaks: [number, number] = [0, 0];
    let samples = new Float32Array();
    let analysers: AnalyserNode[] = [];
    const close = this.#open((context) => {
      const fftSize = LEVEL_FRAMES * 2 ** clamp(Math.ceil(Math.log2(context.sampleRate / 48_000)), 0, 3);
      const splitter = new ChannelSplitterNode(context, { numberOfOutputs: 2 });
      samples = new Float32Array(fftSize);
      analysers = peaks.map(() => new AnalyserNode(context, { fftSize }));
      analysers.forEach((analyser, channel) => splitter.connect(analyser, channel));
      return splitter;
    });
    const read = (): [number, number] => {
      analysers.forEach((analyser, channel) => {
        analyser.getFloatTimeDomainData(samples);
        let peak = 0;
        for (let at = 0; at < samples.length; at++) {
          const level = Math.abs(samples[at]!);
          if (level > peak) peak = level;
        }
        peaks[channel] = peak;
      });
      return peaks;
    };
    return { read, close };
  }

  /** `smoothing`, from 0 to 1, is the share of each reading that carries over to the next. */
  openSpectrum(smoothing: number = 0.7): SpectrumReader {
    const levelsDb = new Float32Array(SPECTRUM_FRAMES / 2).fill(-Infinity);
    let analyser: AnalyserNode | undefined;
    const close = this.#open(
      (context) =>
        (analyser = new AnalyserNode(context, {
          fftSize: SPECTRUM_FRAMES,
          smoothingTimeConstant: smoothing,
        })),
    );
    return {
      get binHz(): number {
        return (analyser?.context.sampleRate ?? 48_000) / SPECTRUM_FRAMES;
      },
      read(): Float32Array {
        analyser?.getFloatFrequencyData(levelsDb);
        return levelsDb;
      },
      close,
    };
  }

  #open(branch: Branch): () => void {
    this.#connect(branch);
    return () => {
      this.#disconnect(branch);
      this.#inlets.delete(branch);
    };
  }

  #connect(branch: Branch): void {
    this.#inlets.set(branch, this.#source?.connect(branch(this.#source.context)));
  }

  #disconnect(branch: Branch): void {
    const inlet = this.#inlets.get(branch);
    try {
      if (inlet) this.#source?.disconnect(inlet);
    } catch {
      // The source's owner has disconnected it from everything.
    }
  }
}

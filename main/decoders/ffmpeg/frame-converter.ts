import { AV_CHANNEL_ORDER_NATIVE, AV_SAMPLE_FMT_FLT, type AVSampleFormat } from 'node-av/constants';
import { avChannelLayoutDefault, type Frame, SoftwareResampleContext } from 'node-av/lib';
import { t } from '../../../shared/messages/catalogue.ts';
import { Downmix } from '../downmix.ts';
import { FloatBuffer } from './float-buffer.ts';
import { checked } from './library.ts';

/** The limit of swresample. */
const MOST_CHANNELS = 64;

export interface StereoBlock {
  samples: Float32Array;
  rateHz: number;
  /** Before the mix to stereo. */
  channels: number;
}

interface Conversion {
  context: SoftwareResampleContext;
  downmix: Downmix;
  rateHz: number;
  channels: number;
}

function conversionFor(frame: Frame): Conversion {
  const { channelLayout: layout, sampleRate: rateHz } = frame;
  const channels = layout.nbChannels;
  if (channels > MOST_CHANNELS)
    throw new Error(t('audio.problem.noDecoder', { format: `${channels} channels` }));
  const format = frame.format as AVSampleFormat;
  const context = new SoftwareResampleContext();
  try {
    checked(context.allocSetOpts2(layout, AV_SAMPLE_FMT_FLT, rateHz, layout, format, rateHz));
    checked(context.init());
  } catch (error) {
    context.free();
    throw error;
  }
  return { context, downmix: new Downmix(channels, layout.mask), rateHz, channels };
}

/**
 * Turns decoded frames of any sample format and layout into stereo floats.
 * Samples leave FFmpeg through swresample, which writes into one reused buffer. `Frame.data`
 * would make native buffers for each frame, and those are freed only when the event loop turns.
 */
export class FrameConverter {
  readonly #output = new FloatBuffer();
  #conversion: Conversion | undefined;

  /** The result is valid until the next call. */
  convert(frame: Frame): StereoBlock {
    const { context, downmix, rateHz, channels } = this.#queue(frame);
    const frames = frame.nbSamples;
    this.#output.reserve(frames * channels);
    const converted = checked(context.convertSync(this.#output.planes, frames, null, 0));
    return {
      samples: downmix.apply(this.#output.samples.subarray(0, converted * channels)),
      rateHz,
      channels,
    };
  }

  close(): void {
    this.#conversion?.context.free();
    this.#conversion = undefined;
  }

  /** swresample refuses a frame whose format, rate or layout is not the one it was set up for. */
  #accepts(frame: Frame): boolean {
    return this.#conversion !== undefined && this.#conversion.context.convertFrame(null, frame) >= 0;
  }

  #queue(frame: Frame): Conversion {
    // Asking for a frame's layout is slow, and swresample checks it anyway.
    if (this.#accepts(frame)) return this.#conversion!;
    const { order, nbChannels } = frame.channelLayout;
    // swresample matches frames by layout, and cannot match an unspecified or a custom one.
    if (order !== AV_CHANNEL_ORDER_NATIVE) frame.channelLayout = avChannelLayoutDefault(nbChannels);
    if (this.#accepts(frame)) return this.#conversion!;
    this.close();
    this.#conversion = conversionFor(frame);
    checked(this.#conversion.context.convertFrame(null, frame));
    return this.#conversion;
  }
}

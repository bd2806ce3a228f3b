import { AV_CODEC_PROP_LOSSLESS, AV_CODEC_PROP_LOSSY, type FFDecoderCodec } from 'node-av/constants';
import {
  avChannelLayoutDefault,
  avGetCodecName,
  Codec,
  CodecContext,
  CodecParameters,
  Frame,
  Packet,
} from 'node-av/lib';
import type { StreamInfo } from '../../../shared/audio-info.ts';
import { t } from '../../../shared/messages/catalogue.ts';
import type { SourcePacket } from '../packet-source.ts';
import { FrameConverter, type StereoBlock } from './frame-converter.ts';

function openContext(setup: SourcePacket['codec']): CodecContext {
  const isNative = setup instanceof CodecParameters;
  const codec = isNative
    ? Codec.findDecoder(setup.codecId)
    : Codec.findDecoderByName(setup.decoder as FFDecoderCodec);
  if (!codec) {
    throw new Error(
      t('audio.problem.noDecoder', {
        format: isNative ? (avGetCodecName(setup.codecId) ?? 'unknown') : setup.decoder,
      }),
    );
  }
  const context = new CodecContext();
  context.allocContext3(codec);
  if (isNative) {
    context.parametersToContext(setup);
  } else {
    if (setup.extradata) context.extraData = setup.extradata;
    if (setup.sampleRateHz) context.sampleRate = setup.sampleRateHz;
    if (setup.channels) context.channelLayout = avChannelLayoutDefault(setup.channels);
    if (setup.speakerMask) context.setOption('ch_layout', `0x${setup.speakerMask.toString(16)}`);
    if (setup.blockAlignBytes) context.setOption('block_align', String(setup.blockAlignBytes));
    if (setup.bitsPerCodedSample) context.bitsPerCodedSample = setup.bitsPerCodedSample;
    for (const [name, value] of Object.entries(setup.options ?? {})) context.setOption(name, value);
  }
  context.threadCount = 1;
  // A damaged FLAC frame decodes to loud noise unless its checksum is heeded.
  if (codec.name === 'flac') context.setOption('err_detect', 'crccheck+explode');
  // Seeded from each frame, AC-3's dither is the same after a seek.
  if (/^e?ac3$/.test(codec.name ?? '')) context.setOption('cons_noisegen', '1');
  if (context.open2Sync(codec, null) >= 0) return context;
  context.freeContext();
  throw new Error(t('audio.problem.nothingDecodes'));
}

/** One NaN would stay in every filter that it passed through. */
function silenceNonFinite(samples: Float32Array): void {
  for (let index = 0; index < samples.length; index++)
    if (!Number.isFinite(samples[index])) samples[index] = 0;
}

/** One FFmpeg codec: packets in, stereo floats out. */
export class PacketCodec {
  readonly setup: SourcePacket['codec'];
  readonly #context: CodecContext;
  readonly #storesFloats: boolean;
  readonly #packet = new Packet();
  readonly #frame = new Frame();
  readonly #converter = new FrameConverter();

  constructor(setup: SourcePacket['codec']) {
    this.setup = setup;
    this.#context = openContext(setup);
    this.#storesFloats = /^(pcm_f|wavpack)/.test(avGetCodecName(this.#context.codecId) ?? '');
    this.#packet.alloc();
    this.#frame.alloc();
  }

  /** Some codecs know their sample size only after the first packet. */
  describe(): Pick<StreamInfo, 'codec' | 'bitsPerSample'> {
    if ('reportedAs' in this.setup && this.setup.reportedAs) return this.setup.reportedAs;
    const codec = avGetCodecName(this.#context.codecId) ?? 'unknown';
    const parameters = new CodecParameters();
    parameters.alloc();
    parameters.fromContext(this.#context);
    const isLossless =
      parameters.hasProperties(AV_CODEC_PROP_LOSSLESS) &&
      (codec === 'wavpack' || !parameters.hasProperties(AV_CODEC_PROP_LOSSY));
    const bitsInName = Number(/^pcm_[suf](\d+)/.exec(codec)?.[1] ?? 0);
    const bitsPerSample = bitsInName || parameters.bitsPerRawSample || parameters.bitsPerCodedSample;
    parameters.free();
    return isLossless && bitsPerSample > 0 ? { codec, bitsPerSample } : { codec };
  }

  /** Call once `receive` has run dry. A damaged packet gives no samples, and does no harm. */
  send(data: SourcePacket['data']): void {
    if (data instanceof Packet) {
      this.#context.sendPacketSync(data);
    } else if (data.length > 0) {
      this.#packet.data = data;
      this.#context.sendPacketSync(this.#packet);
      this.#packet.unref();
    }
  }

  /** Makes `receive` give the samples that the codec holds back. No packet may follow. */
  drain(): void {
    this.#context.sendPacketSync(null);
  }

  /** The next samples of what was sent, valid until the next call. */
  receive(): StereoBlock | undefined {
    if (this.#context.receiveFrameSync(this.#frame) < 0) return undefined;
    const block = this.#converter.convert(this.#frame);
    if (this.#storesFloats) silenceNonFinite(block.samples);
    return block;
  }

  close(): void {
    this.#converter.close();
    this.#frame.free();
    this.#packet.free();
    this.#context.freeContext();
  }
}

import { clamp } from '../../../shared/clamp.ts';
import { t } from '../../../shared/messages/catalogue.ts';
import { widebandCodec } from '../containers/ogg/speex.ts';
import type { Resampler } from '../decoder.ts';
import { silenceLog } from '../ffmpeg/library.ts';
import { PacketCodec } from '../ffmpeg/packet-codec.ts';
import type { CodecSetup } from '../packet-source.ts';
import { createResampler } from '../resampler.ts';
import { framesOfClip } from './clip-frames.ts';

function decode(setup: CodecSetup, packets: Buffer[], rateHz: number): Float32Array {
  silenceLog();
  const codec = new PacketCodec(setup);
  let resampler: Resampler | undefined;
  const mono: number[] = [];
  function keep(stereo: Float32Array): void {
    for (let at = 0; at < stereo.length; at += 2)
      mono.push(clamp((stereo[at]! + stereo[at + 1]!) / 2, -1, 1) || 0);
  }
  try {
    for (const packet of packets) {
      codec.send(packet);
      for (let block = codec.receive(); block; block = codec.receive()) {
        if (block.rateHz !== rateHz) resampler ??= createResampler(block.rateHz, rateHz);
        keep(resampler?.process(block.samples) ?? block.samples);
      }
    }
    if (resampler) keep(resampler.flush());
  } finally {
    resampler?.close();
    codec.close();
  }
  if (mono.length === 0) throw new Error(t('audio.problem.nothingDecodes'));
  return Float32Array.from(mono);
}

/** A spoken clip as mono samples at `rateHz`, within full scale. */
export function decodeClip(bytes: Uint8Array, rateHz: number, pcmRateHz?: number): Float32Array {
  if (pcmRateHz)
    return decode(
      { decoder: 'pcm_s16le', sampleRateHz: pcmRateHz, channels: 1 },
      [Buffer.from(bytes)],
      rateHz,
    );
  const { codec, frames } = framesOfClip(bytes);
  return decode(codec === 'speex' ? widebandCodec() : { decoder: 'mp3float' }, frames, rateHz);
}

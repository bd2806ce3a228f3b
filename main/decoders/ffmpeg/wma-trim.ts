import type { CodecParameters } from 'node-av/lib';

/** The setup data of FFmpeg's encoders. Microsoft's also name a block size in it. */
const FFMPEG_SETUPS: Record<string, string> = { wmav1: '00000100', wmav2: '00000000010000000000' };

function isFromFfmpeg(codecName: string, { extradata }: CodecParameters): boolean {
  return codecName in FFMPEG_SETUPS && extradata?.toString('hex') === FFMPEG_SETUPS[codecName];
}

/**
 * The delay of WMA Standard, where FFmpeg's codec has it wrong. That drops the two frames by which
 * Microsoft's encoder lags, but FFmpeg's own encoder lags by one.
 */
export function wmaDelayFrames(codecName: string, codec: CodecParameters): number | undefined {
  if (!isFromFfmpeg(codecName, codec)) return undefined;
  if (codec.sampleRate <= 16000) return 512;
  return codec.sampleRate <= (codecName === 'wmav1' ? 32000 : 22050) ? 1024 : 2048;
}

/** WMA Standard does not mark its padding, but Microsoft's encoder notes the true length to a millisecond. */
export function endsAtDeclaredLength(container: string, codecName: string, codec: CodecParameters): boolean {
  return container === 'asf' && codecName in FFMPEG_SETUPS && !isFromFfmpeg(codecName, codec);
}

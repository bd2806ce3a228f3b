/** How to seek in a stream that one of FFmpeg's demuxers reads. */
export interface SeekRule {
  /**
   * `exact`: packet times are true to the sample. `approximate`: they are rounded or guessed.
   * `none`: the only way to a place is to decode from the start.
   */
  times: 'exact' | 'approximate' | 'none';
  /** How long the codec takes to settle. Zero when every packet stands alone. */
  preRollSeconds: number;
  /** After a seek in WAV, FFmpeg times packets by the header's byte rate, which is rounded or wrong. */
  isTimedByOffset?: boolean;
}

const EXACT_CONTAINERS = /^(aiff|ape|au|caf|flac|mov|tak|tta|w64|wav|wv)$/;
const STANDALONE_CODECS = /^(pcm_.*|adpcm_(ms|ima_wav|swf)|alac|ape|flac|tak|tta|wavpack)$/;
/** Each sample depends on all before it. */
const CHAINED_CODECS = new Set(['adpcm_ima_oki', 'adpcm_yamaha', 'shorten']);

export function seekRuleFor(container: string, codec: string): SeekRule {
  if (CHAINED_CODECS.has(codec)) return { times: 'none', preRollSeconds: 0 };
  const standsAlone = STANDALONE_CODECS.test(codec);
  return {
    times: standsAlone && EXACT_CONTAINERS.test(container) ? 'exact' : 'approximate',
    preRollSeconds: standsAlone ? 0 : 0.5,
    isTimedByOffset: standsAlone && codec !== 'flac' && (container === 'wav' || container === 'w64'),
  };
}

import { describe, expect, it } from 'vitest';
import { formatLength, formatSize, formatStream, joinFacts } from '../../../renderer/text/format.ts';

describe('a line of facts', () => {
  it('keeps right-to-left words from drawing their neighbours in', () => {
    expect(joinFacts('طرب', 1991, '3 tracks')).toBe(
      '\u200e\u2068طرب\u2069 · \u20681991\u2069 · \u20683 tracks\u2069',
    );
  });

  it('adds nothing where all run the same way', () => {
    expect([joinFacts('Folk', false, 1991), joinFacts('רוק', '2 שירים')]).toEqual([
      'Folk · 1991',
      'רוק · 2 שירים',
    ]);
  });
});

describe('figures as text', () => {
  it('carries into the next unit when it rounds up', () => {
    expect([12, 59.7, 3590, 4000].map(formatLength)).toEqual(['12 s', '1 min', '1 h 0 min', '1 h 7 min']);
    expect([0, 999, 1234, 999_700, 45e6, 3e12].map(formatSize)).toEqual([
      '0 B',
      '999 B',
      '1.2 kB',
      '1 MB',
      '45 MB',
      '3000 GB',
    ]);
  });

  it.each([
    [
      { codec: 'flac', sampleRateHz: 44100, bitsPerSample: 16, bitrateBps: 9e5, channels: 2 },
      'FLAC|44.1 kHz|16-bit|Stereo',
    ],
    [
      { codec: 'vorbis', sampleRateHz: 22050, bitrateBps: 95_800, channels: 1 },
      'Vorbis|22.05 kHz|96 kbit/s|Mono',
    ],
    [{ codec: 'pcm_s24le', sampleRateHz: 96000, channels: 6 }, 'PCM|96 kHz|6 channels'],
  ])('describes %j', (stream, text) => {
    expect(formatStream(stream).join('|')).toBe(text);
  });
});

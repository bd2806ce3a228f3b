import type { StreamInfo } from '../../shared/audio-info.ts';
import { t, isRightToLeft } from '../../shared/messages/catalogue.ts';
import { hasRightToLeft, isolated } from '../../shared/messages/translation.ts';

const rounded = (value: number, digits: number): number => Number(value.toFixed(digits));

/** The length of an album, to the minute. */
export function formatLength(seconds: number): string {
  const minutes = Math.round(seconds / 60);
  if (seconds < 59.5) return t('unit.seconds', { value: Math.round(seconds) });
  if (minutes < 60) return t('unit.minutes', { value: minutes });
  return t('unit.hoursMinutes', { hours: Math.floor(minutes / 60), minutes: minutes % 60 });
}

const SIZE_UNITS = ['unit.bytes', 'unit.kilobytes', 'unit.megabytes', 'unit.gigabytes'] as const;

export function formatSize(bytes: number): string {
  let value = bytes;
  let unit = 0;
  for (; value >= 999.5 && unit < SIZE_UNITS.length - 1; unit++) value /= 1000;
  return t(SIZE_UNITS[unit]!, { value: rounded(value, value < 10 ? 1 : 0) });
}

export function formatDate(atMs: number): string {
  return new Date(atMs).toLocaleDateString(undefined, { dateStyle: 'medium' });
}

export function formatTimeOfDay(atMs: number): string {
  return new Date(atMs).toLocaleTimeString(undefined, { timeStyle: 'short' });
}

export const formatRating = (rating: number): string =>
  rating === 0 ? t('rating.none') : t('rating.stars', { count: rating / 2 });

const startsRightToLeft = (fact: string): boolean => hasRightToLeft(/\p{L}/u.exec(fact)?.[0] ?? '');

/** Joins the facts that are known into one line. Where their directions differ, it runs as the interface does. */
export function joinFacts(...facts: (string | number | false | undefined)[]): string {
  const known = facts.filter(Boolean).map(String);
  if (!known.some(hasRightToLeft) || known.every(startsRightToLeft)) return known.join(' · ');
  return (isRightToLeft() ? '\u200f' : '\u200e') + known.map(isolated).join(' · ');
}

/** Where FFmpeg's name in capitals is not what people call the codec. */
const CODEC_NAMES: readonly (readonly [RegExp, string])[] = [
  [/^pcm_/, 'PCM'],
  [/^adpcm_/, 'ADPCM'],
  [/^dsd_/, 'DSD'],
  [/^wma/, 'WMA'],
  [/^atrac/, 'ATRAC'],
  [/^musepack/, 'Musepack'],
  [/^(cook|ra_\d+|sipr|ralf)$/, 'RealAudio'],
  [/^vorbis$/, 'Vorbis'],
  [/^opus$/, 'Opus'],
  [/^speex$/, 'Speex'],
  [/^shorten$/, 'Shorten'],
  [/^wavpack$/, 'WavPack'],
];

export function formatChannels(count: number): string {
  if (count === 1) return t('format.mono');
  return count === 2 ? t('format.stereo') : t('format.channels', { count });
}

export function formatCodec(codec: string): string {
  return CODEC_NAMES.find(([pattern]) => pattern.test(codec))?.[1] ?? codec.toUpperCase();
}

export const formatSampleRate = (rateHz: number): string =>
  t('unit.kilohertz', { value: rounded(rateHz / 1000, 3) });

export const formatBitrate = (bitsPerSecond: number): string =>
  t('unit.kilobitsPerSecond', { value: Math.max(1, Math.round(bitsPerSecond / 1000)) });

/** Codec, rate, bits or else bitrate, and channels. */
export function formatStream({
  codec,
  sampleRateHz,
  bitsPerSample,
  bitrateBps,
  channels,
}: StreamInfo): string[] {
  const facts = [formatCodec(codec), formatSampleRate(sampleRateHz)];
  if (bitsPerSample) facts.push(t('unit.bits', { value: bitsPerSample }));
  else if (bitrateBps) facts.push(formatBitrate(bitrateBps));
  return [...facts, formatChannels(channels)];
}

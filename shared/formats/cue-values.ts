// The values on a cuesheet's lines, as rippers and people write them.
import type { ReplayGain, Tags } from '../audio-info.ts';
import { gainIn, ordinalIn, yearIn } from './tag-numbers.ts';

const CD_FRAMES_PER_SECOND = 75;
const FILE_TYPE = /\s(WAVE?|MP3|AIFF?|BINARY|MOTOROLA|FLAC|APE|WV|OGG|OPUS|MP4|M4A|AAC)$/i;

/** What the lines of the album, or of one track, say about it. */
export interface CueFields {
  tags: Tags;
  replayGain: ReplayGain;
}

/**
 * Reads `mm:ss:ff`, with fields of any length and size, and also `mm:ss`, `mm:ss.fraction` and `hh:mm:ss:ff`.
 * Three digits in place of the frames, where they cannot be frames, are milliseconds.
 */
export function cueSecondsOf(text: string): number | undefined {
  const time = unquoted(text).replace(/\s?:\s?/g, ':');
  const [, clock, fraction] = /^(\d{1,6}(?::\d{1,6}){1,3})(?:[.,](\d{1,9}))?(?:\s|$)/.exec(time) ?? [];
  if (clock === undefined) return undefined;
  const fields = clock.split(':');
  const last = fraction === undefined && fields.length > 2 ? fields.pop()! : '0';
  const seconds = fields.reduce((sum, field) => sum * 60 + Number(field), 0);
  if (fraction !== undefined) return seconds + Number(`0.${fraction}`);
  if (last.length === 3 && Number(last) >= CD_FRAMES_PER_SECOND) return seconds + Number(last) / 1000;
  return (seconds * CD_FRAMES_PER_SECOND + Number(last)) / CD_FRAMES_PER_SECOND;
}

/** The format has no escapes, so quotes within the outer pair are part of the text. */
function unquoted(text: string): string {
  const value = text.trim();
  if (/^(“.*”|'[^']*')$/s.test(value)) return value.slice(1, -1).trim();
  if (!value.startsWith('"')) return value;
  const end = value.lastIndexOf('"');
  if (end === 0) return value.slice(1).trim();
  // The quotes stay in: TITLE "Heroes" (live)
  return /^\s*(;|\/\/|$)/.test(value.slice(end + 1)) ? value.slice(1, end).trim() : value;
}

/** The name in what follows FILE, without the type. */
export function fileNameIn(text: string): string {
  return /^"(.*)"/s.exec(text)?.[1] ?? unquoted(text.replace(FILE_TYPE, ''));
}

type Reading = (text: string) => Partial<CueFields>;

const gain =
  (name: keyof ReplayGain): Reading =>
  (text) => {
    const value = gainIn(text);
    return value === undefined ? {} : { replayGain: { [name]: value } };
  };
const whole =
  (name: 'year' | 'disc', read: typeof yearIn): Reading =>
  (text) => {
    const value = read(text);
    return value === undefined ? {} : { tags: { [name]: value } };
  };
const composer: Reading = (text) => ({ tags: { composer: [text] } });
const year = whole('year', yearIn);
const disc = whole('disc', ordinalIn);

const READINGS = new Map<string, Reading>([
  ['TITLE', (title) => ({ tags: { title } })],
  ['PERFORMER', (text) => ({ tags: { artist: [text] } })],
  ['GENRE', (text) => ({ tags: { genre: [text] } })],
  ['COMMENT', (comment) => ({ tags: { comment } })],
  ['SONGWRITER', composer],
  ['COMPOSER', composer],
  ['DATE', year],
  ['YEAR', year],
  ['DISCNUMBER', disc],
  ['DISC', disc],
  ['REPLAYGAIN_TRACK_GAIN', gain('trackGainDb')],
  ['REPLAYGAIN_TRACK_PEAK', gain('trackPeak')],
  ['REPLAYGAIN_ALBUM_GAIN', gain('albumGainDb')],
  ['REPLAYGAIN_ALBUM_PEAK', gain('albumPeak')],
]);

/** Answers whether `name` is that of a field. The first value of each stays, and an empty one is none. */
export function noteField(fields: CueFields, name: string, value: string): boolean {
  const [read, text] = [READINGS.get(name.toUpperCase()), unquoted(value)];
  if (read && text !== '') {
    const { tags, replayGain } = read(text);
    Object.assign(fields.tags, { ...tags, ...fields.tags });
    Object.assign(fields.replayGain, { ...replayGain, ...fields.replayGain });
  }
  return read !== undefined;
}

/** Takes what follows REM. A remark that starts with the name of a command has put that command out of use. */
export function noteRemark(fields: CueFields, text: string): void {
  const name = /^\S*/.exec(text)![0];
  if (!/^(TITLE|PERFORMER|SONGWRITER)$/i.test(name)) noteField(fields, name, text.slice(name.length));
}

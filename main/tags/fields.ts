import type { Filing, ReplayGain, Tags } from '../../shared/audio-info.ts';
import { gainIn, ordinalIn, yearIn } from '../../shared/formats/tag-numbers.ts';
import { remember } from '../../shared/remember.ts';
import type { Entry } from './layout/layout.ts';
import { GENRE_IN_WORDS } from './readers/id3v2-repair.ts';

/** What one tag says. */
export type Fields = Tags & Filing & ReplayGain & { lyrics?: string; syncedLyrics?: string };

/**
 * Each field's names in all tag formats, in any case. Within one tag, the first name that has a value wins.
 * Matroska's names carry their level.
 */
const NAMES: Record<keyof Fields, string> = {
  title: 'TIT2,title,©nam,INAM,TITL,NAME,track:title,segment:title',
  artist: 'TPE1,artist,©ART,Author,IART,AUTH,track:artist,artists',
  album: 'TALB,album,©alb,WM/AlbumTitle,IPRD,IRPD,album:title,track:album',
  albumartist:
    'TPE2,albumartist,album artist,album_artist,aART,WM/AlbumArtist,album:artist,track:album_artist,OMG_ATPE1',
  genre: `TCON,${GENRE_IN_WORDS},genre,©gen,gnre,WM/Genre,IGNR,track:genre,album:genre`,
  composer: 'TCOM,composer,©wrt,©com,WM/Composer,IMUS,track:composer,album:composer',
  comment: 'COMM,comment,©cmt,Description,ICMT,ANNO,COMT,comments,track:comment,COMM:described',
  grouping: 'GRP1,TIT1,grouping,©grp,WM/ContentGroupDescription,contentgroup,content group,track:grouping',
  year: 'TDRC,TYER,date,year,©day,WM/Year,ICRD,TDRL,recorded date,track:date,track:date_released,album:date_released',
  track: 'TRCK,tracknumber,track,trkn,WM/TrackNumber,ITRK,IPRT,track:part_number,track number,OMG_TRACK',
  disc: 'TPOS,discnumber,disc,disk,WM/PartOfSet,album:part_number,track:disc',
  isCompilation:
    'TCMP,compilation,cpil,WM/IsCompilation,itunescompilation,track:compilation,album:compilation',
  artistSort: 'TSOP,artistsort,soar,WM/ArtistSortOrder,artist sort,artist-sort,track:artistsort',
  albumArtistSort:
    'TSO2,albumartistsort,soaa,WM/AlbumArtistSortOrder,album artist sort,album_artist-sort,track:albumartistsort',
  composerSort: 'TSOC,composersort,soco,WM/ComposerSortOrder,composer sort,composer-sort,track:composersort',
  albumSort: 'TSOA,albumsort,soal,WM/AlbumSortOrder,album sort,album-sort,track:albumsort',
  lyrics: 'USLT,lyrics,unsyncedlyrics,unsynced lyrics,©lyr,WM/Lyrics,track:lyrics',
  syncedLyrics: 'SYLT,syncedlyrics',
  trackGainDb:
    'r128_track_gain,replaygain_track_gain,track:replaygain_gain,track:replaygain_track_gain,rva2:track_gain',
  trackPeak: 'replaygain_track_peak,track:replaygain_peak,track:replaygain_track_peak,rva2:track_peak',
  albumGainDb:
    'r128_album_gain,replaygain_album_gain,album:replaygain_gain,track:replaygain_album_gain,rva2:album_gain',
  albumPeak: 'replaygain_album_peak,album:replaygain_peak,track:replaygain_album_peak,rva2:album_peak',
};

const MEANINGS = new Map(
  Object.entries(NAMES).flatMap(([field, names]) =>
    names
      .split(',')
      .map((name, rank) => [name.toLowerCase(), { field: field as keyof Fields, rank }] as const),
  ),
);

/** Players and rippers keep their own data in comment frames with these descriptions. */
const MACHINE_COMMENT = /^(iTun|MusicMatch_|Songs-DB_)/i;

const plainNameOf = remember((id) => id.replace(/^(TXXX|----:[^:]*):/, '').toLowerCase());

function nameOf({ id, value }: Entry): string {
  if (id === 'COMM') {
    const { descriptor } = (value ?? {}) as { descriptor?: string };
    if (descriptor) return MACHINE_COMMENT.test(descriptor) ? '' : 'comm:described';
  }
  return plainNameOf(id);
}

export const isKnownEntry = (entry: Entry): boolean => MEANINGS.has(nameOf(entry));

/** An R128 gain counts 256ths of a decibel towards -23 LUFS, which is 5 dB below ReplayGain's level. */
function replayGainFromR128(text: string): string[] {
  return /^[+-]?\d{1,5}$/.test(text) ? [String(Number(text) / 256 + 5)] : [];
}

function textsOf(value: unknown): string[] {
  const text = typeof value === 'object' && value !== null && 'text' in value ? value.text : value;
  if (typeof text !== 'string' && typeof text !== 'number' && typeof text !== 'boolean') return [];
  const whole = String(text);
  return (whole.includes('\0') ? whole.split('\0') : [whole])
    .map((part) => part.trim())
    .filter((part) => part !== '');
}

function firstNumber(values: string[], read: (text: string) => number | undefined): number | undefined {
  return values.map(read).find((found) => found !== undefined);
}

function valueOf(field: keyof Fields, values: string[]): Fields[keyof Fields] {
  switch (field) {
    case 'artist':
    case 'albumartist':
    case 'genre':
    case 'composer':
    case 'artistSort':
    case 'albumArtistSort':
    case 'composerSort':
      return values;
    case 'isCompilation':
      return values.some((value) => /^(1|true|yes)$/i.test(value));
    case 'title':
    case 'album':
    case 'grouping':
    case 'albumSort':
      return values.join('; ');
    case 'comment':
    case 'lyrics':
      return values.join('\n');
    case 'syncedLyrics':
      return values[0];
    case 'year':
      return firstNumber(values, yearIn);
    case 'track':
    case 'disc':
      return firstNumber(values, ordinalIn);
    default:
      return firstNumber(values, gainIn);
  }
}

/** Picks Spindle's fields from one tag. Every value is kept whole, and an empty one is left out. */
export function fieldsOf(entries: readonly Entry[]): Fields {
  const best = new Map<keyof Fields, { rank: number; values: string[] }>();
  for (const entry of entries) {
    const name = nameOf(entry);
    const meaning = MEANINGS.get(name);
    const texts = meaning ? textsOf(entry.value) : [];
    const values = name.startsWith('r128_') ? texts.flatMap(replayGainFromR128) : texts;
    if (!meaning || values.length === 0) continue;
    const held = best.get(meaning.field);
    if (!held || meaning.rank < held.rank) best.set(meaning.field, { rank: meaning.rank, values });
    else if (meaning.rank === held.rank) for (const value of values) held.values.push(value);
  }
  const fields: Record<string, unknown> = {};
  for (const [field, { values }] of best) {
    const value = valueOf(field, values.length > 1 ? [...new Set(values)] : values);
    if (value !== undefined) fields[field] = value;
  }
  return fields;
}

export function withoutAbsent<Values extends object>(values: Values): Values {
  const present = {} as Values;
  for (const name in values) if (values[name] !== undefined) present[name] = values[name];
  return present;
}

/** Parts fields into the structures that they are handed on in. */
export function partFields(fields: Fields): Pick<Fields, 'lyrics' | 'syncedLyrics'> & {
  tags: Tags;
  filing: Filing;
  replayGain: ReplayGain;
} {
  const { trackGainDb, trackPeak, albumGainDb, albumPeak, lyrics, syncedLyrics, ...rest } = fields;
  const { isCompilation, artistSort, albumArtistSort, composerSort, albumSort, ...tags } = rest;
  return {
    tags,
    filing: withoutAbsent({ isCompilation, artistSort, albumArtistSort, composerSort, albumSort }),
    replayGain: withoutAbsent({ trackGainDb, trackPeak, albumGainDb, albumPeak }),
    lyrics,
    syncedLyrics,
  };
}

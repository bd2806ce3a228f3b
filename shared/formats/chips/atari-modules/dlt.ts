import { t } from '../../../messages/catalogue.ts';
import { TuneError } from '../tune.ts';
import { byteAt, readImage } from './image.ts';
import { findSpans, MAX_COMMANDS_IN_A_ROW, ticksPerRow, type SongSpan, type SongStep } from './song-walk.ts';

const TRACKER = 'Delta Music Composer';
const TRACKS_OFFSET = 0x2000;
const INSTRUMENTS_OFFSET = 0x2400;
/** Some files have one byte more, which chooses the bass table. */
const BASS_TUNING_OFFSET = 0x2c00;
const CHANNELS = [0, 1, 2, 3];
const POSITIONS = 128;
const PATTERNS = 64;
const ROWS = 64;
const INSTRUMENT_BYTES = 64;
const FIRST_TEMPO = 6;

/** Commands in the first track, whose transposition column holds the argument. */
const STOP = 0x40;
const JUMP = 0x41;
const TEMPO = 0x42;

const ENVELOPE_TICKS = 16;

export interface DltSong {
  format: 'dlt';
  bytes: Uint8Array;
  bassTuning: 'cmc' | 'mpt';
}

export interface DltNote {
  channel: number;
  /** Already transposed. From 64 on, it is a note of the bass table. */
  note: number;
  instrument: number;
}

export interface DltRow {
  notes: DltNote[];
  /** 0 for the row that breaks a pattern off. The notes to the left of the break still begin. */
  ticks: number;
}

export interface DltStep extends SongStep {
  /** A channel with no pattern is silent. */
  isChannelOn: boolean[];
  rows: DltRow[];
}

export interface DltInstrument {
  /** For each tick: AUDC, and the kind of accent (0 for none) with its value. */
  envelope: { control: number; accent: number; value: number }[];
  /** Its bits of AUDCTL. */
  chipMode: number;
  /** Ticks for each step down in volume after the envelope, or 0 to hold it. */
  decayTicks: number;
  /** Added to the divider each tick. */
  slide: number;
  /** Four offsets, each held for `arpeggioTicks`. */
  arpeggio: Uint8Array;
  arpeggioTicks: number;
  arpeggioUnit: 'semitone' | 'divider';
  /** Semitones from the note to the pitch of its high-pass filter, during the envelope and after it. */
  filterInterval: number;
  sustainFilterInterval: number;
}

export function readDlt(file: Uint8Array): DltSong {
  const { bytes } = readImage(file, BASS_TUNING_OFFSET, TRACKER);
  if (bytes.length > BASS_TUNING_OFFSET + 1)
    throw new TuneError(t('tune.problem.otherModule', { tracker: TRACKER }));
  return { format: 'dlt', bytes, bassTuning: byteAt(bytes, BASS_TUNING_OFFSET) & 1 ? 'mpt' : 'cmc' };
}

export function readDltInstrument(song: DltSong, index: number): DltInstrument {
  const bytes = song.bytes.subarray(INSTRUMENTS_OFFSET + index * INSTRUMENT_BYTES);
  const [chipMode = 0, decayTicks = 0, slide = 0, arpeggio = 0] = bytes.subarray(48);
  const filterInterval = byteAt(bytes, 32);
  // The tracker goes on looking for an accent after the envelope, 255 bytes into the accents: in another instrument.
  const isSustainAccented = byteAt(bytes, 16 + 255) !== 0;
  return {
    envelope: Array.from({ length: ENVELOPE_TICKS }, (_, tick) => {
      const column = ENVELOPE_TICKS - 1 - tick;
      return {
        control: byteAt(bytes, column),
        accent: byteAt(bytes, 16 + column),
        value: byteAt(bytes, 32 + column),
      };
    }),
    chipMode,
    decayTicks,
    slide,
    arpeggio: bytes.subarray(52, 56),
    arpeggioTicks: arpeggio & 0x7f || 256,
    arpeggioUnit: arpeggio & 0x80 ? 'divider' : 'semitone',
    filterInterval,
    sustainFilterInterval: isSustainAccented ? 0 : filterInterval,
  };
}

export function findDltSpans(song: DltSong): SongSpan[] {
  return findSpans(Array(POSITIONS).keys(), (start) => walkDlt(song, start));
}

interface TrackEntry {
  pattern: number;
  transposition: number;
}

function entryAt({ bytes }: DltSong, channel: number, position: number): TrackEntry {
  const offset = TRACKS_OFFSET + channel * 2 * POSITIONS + position;
  return { pattern: byteAt(bytes, offset), transposition: byteAt(bytes, offset + POSITIONS) };
}

/** A cell is a note and an instrument. The note's top bit says it is there; else the other's is a break. */
function readRows({ bytes }: DltSong, entries: TrackEntry[], ticks: number): DltRow[] {
  const rows: DltRow[] = [];
  while (rows.length < ROWS) {
    const notes: DltNote[] = [];
    for (const [channel, { pattern, transposition }] of entries.entries()) {
      if (pattern >= PATTERNS) continue;
      const offset = 2 * (pattern * ROWS + rows.length);
      const note = byteAt(bytes, offset);
      const instrument = byteAt(bytes, offset + 1);
      if (note & 0x80)
        notes.push({ channel, note: (note + transposition) & 0x7f, instrument: instrument & 31 });
      else if (instrument & 0x80) return [...rows, { notes, ticks: 0 }];
    }
    rows.push({ notes, ticks });
  }
  return rows;
}

export function* walkDlt(song: DltSong, start: number): Generator<DltStep> {
  let rowTicks = FIRST_TEMPO;
  let next = start;
  for (let commands = 0; next < POSITIONS && commands < MAX_COMMANDS_IN_A_ROW; commands++) {
    const position = next++;
    const { pattern: command, transposition: argument } = entryAt(song, 0, position);
    if (command === JUMP) next = argument;
    else if (command === TEMPO) rowTicks = ticksPerRow(argument);
    else {
      const entries = CHANNELS.map((channel) => entryAt(song, channel, position));
      const isChannelOn = entries.map(({ pattern }) => pattern < PATTERNS);
      if (command === STOP || !isChannelOn.includes(true)) return;
      const rows = readRows(song, entries, rowTicks);
      const ticks = rows.reduce((sum, row) => sum + row.ticks, 0);
      yield { position, isChannelOn, rows, ticks, hasNotes: rows.some(({ notes }) => notes.length > 0) };
      if (ticks > 0) commands = 0;
    }
  }
}

import { t } from '../../../messages/catalogue.ts';
import { TuneError } from '../tune.ts';
import { byteAt, bytesAt, readImage, wordAt, type ModuleImage } from './image.ts';
import { findSpans, MAX_COMMANDS_IN_A_ROW, ticksPerRow, type SongSpan, type SongStep } from './song-walk.ts';

const TRACKER = 'Music ProTracker';
const PATTERN_POINTERS_OFFSET = 0x40;
const TUNINGS_OFFSET = 0xc0;
const TRACK_POINTERS_OFFSET = 0x1c0;
const ROWS_OFFSET = 0x1c8;
const TEMPO_OFFSET = 0x1c9;
const TRACKS_OFFSET = 0x1ca;
const TRACKS = [0, 1, 2, 3];
const MAX_POSITIONS = 0xfe;
const PATTERNS = 64;
const MAX_PATTERN_BYTES = 256;
const INSTRUMENT_BYTES = 48;
const JUMP = 0xff;
const NO_NOTE = 0xfe;

const ENVELOPE_TICKS = 16;

export const MPT_INSTRUMENTS = 32;

export interface MptSong {
  format: 'mpt';
  image: ModuleImage;
  /** Four tables of 64 dividers, by note. */
  tunings: Uint8Array;
  /** For each channel, a pattern and a transposition at each position. */
  tracks: Uint8Array[];
  positions: number;
  /** Empty where unused. */
  patterns: Uint8Array[];
}

/** What a pattern says to its channel in one row. */
export interface MptCell {
  channel: number;
  /** Already transposed. */
  note?: number;
  instrument?: number;
  /** Taken from the envelope's volumes. */
  attenuation: number;
}

export interface MptRow {
  cells: MptCell[];
  ticks: number;
}

export interface MptStep extends SongStep {
  rows: MptRow[];
}

export interface MptInstrument {
  /** For each tick: AUDC, and the kind of accent (0 for none) with its value. */
  envelope: { control: number; accent: number; value: number }[];
  effect: number;
  effectDepth: number;
  effectDelayTicks: number;
  /** Where its table begins in `tunings`. */
  tuningOffset: number;
  /** Ticks for each step down in volume after the envelope, or 0 to hold it. */
  decayTicks: number;
  /** Its bits of AUDCTL. */
  chipMode: number;
  /** Four transpositions, taken in turn. */
  arpeggio: Uint8Array;
  /** Semitones from the note to the pitch of its high-pass filter. */
  filterInterval: number;
}

export function readMpt(file: Uint8Array): MptSong {
  const image = readImage(file, TRACKS_OFFSET, TRACKER);
  const pointers = TRACKS.map((track) => wordAt(image.bytes, TRACK_POINTERS_OFFSET + track, TRACKS.length));
  const [first = 0, second = 0] = pointers;
  // The tracks lie end to end, and nothing else tells their length.
  const positions = (second - first) >> 1;
  if (first !== image.address + TRACKS_OFFSET || positions < 1 || positions > MAX_POSITIONS) {
    throw new TuneError(t('tune.problem.otherModule', { tracker: TRACKER }));
  }
  return {
    format: 'mpt',
    image,
    tunings: image.bytes.subarray(TUNINGS_OFFSET, TRACK_POINTERS_OFFSET),
    tracks: pointers.map((pointer) => bytesAt(image, pointer, 2 * positions)),
    positions,
    patterns: Array.from({ length: PATTERNS }, (_, index) =>
      bytesAt(image, wordAt(image.bytes, PATTERN_POINTERS_OFFSET + 2 * index), MAX_PATTERN_BYTES),
    ),
  };
}

/** Undefined for an unused number. */
export function readMptInstrument({ image }: MptSong, index: number): MptInstrument | undefined {
  const bytes = bytesAt(image, wordAt(image.bytes, 2 * index), INSTRUMENT_BYTES);
  if (bytes.length === 0) return undefined;
  const [effect = 0, tuning = 0, decayTicks = 0, chipMode = 0] = bytes.subarray(32);
  const values = bytes.subarray(40);
  return {
    envelope: Array.from({ length: ENVELOPE_TICKS }, (_, tick) => {
      const accent = byteAt(bytes, 2 * tick + 1);
      return { control: byteAt(bytes, 2 * tick), accent: accent & 7, value: byteAt(values, accent >> 5) };
    }),
    effect: (effect >> 4) & 7,
    effectDepth: effect & 15,
    effectDelayTicks: 4 * (tuning & 15),
    tuningOffset: 64 * ((tuning >> 4) & 3),
    decayTicks,
    chipMode,
    arpeggio: bytes.subarray(36, 40),
    filterInterval: byteAt(values, 0),
  };
}

export function findMptSpans(song: MptSong): SongSpan[] {
  return findSpans(Array(song.positions).keys(), (start) => walkMpt(song, start));
}

/** The speed and the end of a pattern belong to all tracks, and any of them may set these. */
interface Pace {
  rowTicks: number;
  isLastRow: boolean;
}

/** Unpacks the patterns of one channel. */
class TrackReader {
  readonly #channel: number;
  #pattern: Uint8Array = new Uint8Array();
  #transposition = 0;
  #offset = 0;
  /** Blank rows after each cell. It carries over into the next pattern. */
  #spacing = 0;
  #blankRowsLeft = 0;

  constructor(channel: number) {
    this.#channel = channel;
  }

  open(pattern: Uint8Array, transposition: number): void {
    this.#pattern = pattern;
    this.#transposition = transposition;
    this.#offset = 0;
    this.#blankRowsLeft = 0;
  }

  nextCell(pace: Pace): MptCell | undefined {
    if (this.#blankRowsLeft-- > 0 || this.#offset >= this.#pattern.length) return undefined;
    const cell: MptCell = { channel: this.#channel, attenuation: 0 };
    for (;;) {
      const code = this.#pattern[this.#offset++] ?? NO_NOTE;
      if (code === NO_NOTE) break;
      if (code < 0x40) {
        cell.note = (code + this.#transposition) & 0xff;
        break;
      }
      if (code < 0x80) {
        cell.instrument = code & 31;
        cell.attenuation = 0;
      } else if (code < 0xc0) this.#spacing = code & 63;
      else if (code < 0xd0) cell.attenuation = 15 - (code & 15);
      else if (code < 0xe0) pace.rowTicks = 1 + (code & 15);
      else pace.isLastRow = true;
    }
    this.#blankRowsLeft = this.#spacing;
    return cell;
  }
}

/** Gives each reader its pattern, and returns the position that jumps led to. Undefined where the song stops. */
function openPosition(song: MptSong, readers: TrackReader[], from: number): number | undefined {
  let position = from;
  for (const [channel, track] of song.tracks.entries()) {
    for (let jumps = 0; track[2 * position] === JUMP && jumps < MAX_COMMANDS_IN_A_ROW; jumps++) {
      position = byteAt(track, 2 * position + 1);
    }
    const pattern = song.patterns[track[2 * position] ?? PATTERNS];
    if (!pattern) return undefined;
    readers[channel]?.open(pattern, byteAt(track, 2 * position + 1));
  }
  return position;
}

export function* walkMpt(song: MptSong, start: number): Generator<MptStep> {
  const readers = TRACKS.map((channel) => new TrackReader(channel));
  // Of two speeds in one row, the lower channel's counts.
  const readingOrder = [...readers].reverse();
  const rowsPerPattern = byteAt(song.image.bytes, ROWS_OFFSET);
  const pace: Pace = { rowTicks: ticksPerRow(byteAt(song.image.bytes, TEMPO_OFFSET)), isLastRow: false };
  let position = openPosition(song, readers, start);
  while (position !== undefined) {
    const step: MptStep = { position, rows: [], ticks: 0, hasNotes: false };
    pace.isLastRow = false;
    do {
      const cells: MptCell[] = [];
      for (const reader of readingOrder) {
        const cell = reader.nextCell(pace);
        if (cell) cells.push(cell);
        step.hasNotes ||= cell?.note !== undefined;
      }
      step.rows.push({ cells, ticks: pace.rowTicks });
      step.ticks += pace.rowTicks;
    } while (!pace.isLastRow && step.rows.length < rowsPerPattern);
    yield step;
    position = openPosition(song, readers, position + 1);
  }
}

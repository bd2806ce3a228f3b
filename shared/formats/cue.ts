import type { ReplayGain, Tags } from '../audio-info.ts';
import { t, type MessageKey } from '../messages/catalogue.ts';
import { cueSecondsOf, fileNameIn, noteField, noteRemark, type CueFields } from './cue-values.ts';

/** A disc has at most 99. Sheets for audiobooks and radio shows have more. */
export const MAX_CUE_TRACKS = 10_000;
/** Past this many, a file is no cuesheet, and more of them would tell nothing. */
const MAX_FAULTS = 100;
/** Only this much of a line is read. */
const MAX_LINE_CHARACTERS = 4096;
const DATA_MODE = /^(MODE|CDI|DATA)/i;
/** Commands that say nothing about what is heard. PREGAP and POSTGAP are silence that no file holds. */
const IGNORED = new Set(
  'ARRANGER CATALOG CDTEXTFILE DISC_ID FLAGS ISRC MESSAGE POSTGAP PREGAP UPC_EAN'.split(' '),
);

export interface CueTrack {
  /** As the sheet has it. */
  number: number;
  /** As the FILE line has it. Empty where there is none. */
  file: string;
  /** Its INDEX 01. */
  startSeconds: number;
  /** Where its audio begins: before `startSeconds`, if no earlier track of its file takes that in. */
  fromSeconds: number;
  /** Where the next track of its file starts, so a gap is the end of the track before. Absent for the last. */
  endSeconds?: number;
  /** A file that holds nothing but this track's pregap, as rippers save a hidden first track. */
  pregapFile?: string;
  tags: Tags;
  replayGain: ReplayGain;
}

export interface CueFault {
  /** From 1. */
  line: number;
  cause: string;
}

export interface CueSheet {
  /** What stands before the first track: `title` is the album's. */
  tags: Tags;
  replayGain: ReplayGain;
  /** Audio tracks only. */
  tracks: CueTrack[];
  /** The lines that were left out. */
  faults: CueFault[];
}

/** A track as it is written down, in a sheet or in a FLAC block. */
export interface CueEntry extends CueFields {
  number: number;
  isAudio: boolean;
  /** The file in which it starts. */
  file: string;
  startSeconds: number;
  /** Its INDEX 00, where that is in the same file. */
  pregapSeconds?: number;
  pregapFile?: string;
}

/** Shares out each file among its audio tracks, so that all of its audio is in exactly one. */
export function layOutTracks(entries: readonly CueEntry[]): CueTrack[] {
  return entries.flatMap(({ isAudio, pregapSeconds, ...track }, index) => {
    if (!isAudio) return [];
    const { file, startSeconds } = track;
    const [before, after] = [entries[index - 1], entries[index + 1]].map((other) =>
      other?.file === file ? other : undefined,
    );
    const fromSeconds = !before ? 0 : before.isAudio ? startSeconds : (pregapSeconds ?? startSeconds);
    const endSeconds = after?.isAudio ? after.startSeconds : (after?.pregapSeconds ?? after?.startSeconds);
    // Rippers give a data track that is not in the file any time at all.
    const end = endSeconds !== undefined && endSeconds > startSeconds && { endSeconds };
    return { ...track, fromSeconds: Math.min(fromSeconds, startSeconds), ...end };
  });
}

interface Index {
  file: string;
  seconds: number;
  line: number;
}

interface Draft extends CueFields {
  line: number;
  /** The file under which its last INDEX line stands, or else its TRACK line. */
  file: string;
  number: number;
  isAudio: boolean;
  indexes: Map<number, Index>;
}

/** Where the next two tracks both start before it, its time is the mistake, not theirs. */
function isTooLate(start: Index, following: readonly Draft[]): boolean {
  const [next, second] = following.map(({ indexes, isAudio }) => (isAudio ? indexes.get(1) : undefined));
  const isEarlier = (other?: Index): boolean => other?.file === start.file && other.seconds < start.seconds;
  return isEarlier(next) && isEarlier(second);
}

class SheetReader {
  readonly album: CueFields = { tags: {}, replayGain: {} };
  readonly faults: CueFault[] = [];
  readonly #drafts: Draft[] = [];
  #file = '';

  readLine(text: string, line: number): void {
    const command = text.slice(0, MAX_LINE_CHARACTERS).replaceAll('\0', '').trim();
    if (command === '' || /^(;|#|\/\/)/.test(command)) return;
    const word = /^[^\s"]*/.exec(command)![0];
    const [keyword, rest] = [word.toUpperCase(), command.slice(word.length).trim()];
    const fields = this.#drafts.at(-1) ?? this.album;
    if (keyword === 'FILE') this.#file = fileNameIn(rest);
    else if (keyword === 'TRACK') this.#startTrack(rest, line);
    else if (keyword === 'INDEX') this.#readIndex(rest, line);
    else if (keyword === 'REM') noteRemark(fields, rest);
    else if (!IGNORED.has(keyword) && !noteField(fields, keyword, rest))
      this.#fault(line, 'cue.fault.command', command);
  }

  /** The audio of a track that is left out stays with the track before. */
  entries(): CueEntry[] {
    const entries: CueEntry[] = [];
    for (const [at, draft] of this.#drafts.entries()) {
      const { number, isAudio, tags, replayGain } = draft;
      const last = entries.at(-1);
      const start = this.#startOf(draft, last);
      if (!start) continue;
      const { file, seconds: startSeconds } = start;
      const followsAudio = isAudio && last?.isAudio && last.file === file;
      if (
        followsAudio &&
        (startSeconds <= last.startSeconds || isTooLate(start, this.#drafts.slice(at + 1, at + 3)))
      ) {
        this.#fault(start.line, 'cue.fault.order', number);
        continue;
      }
      const entry: CueEntry = { number, isAudio, tags, replayGain, file, startSeconds };
      const pregap = draft.indexes.get(0);
      if (pregap?.file === file) entry.pregapSeconds = pregap.seconds;
      else if (pregap?.file && pregap.file !== last?.file) entry.pregapFile = pregap.file;
      entries.push(entry);
    }
    return entries;
  }

  /** Without an INDEX 01 it starts at its INDEX 00, or with its file if no other track does. */
  #startOf({ indexes, file, line, number, isAudio }: Draft, last: CueEntry | undefined): Index | undefined {
    const [pregap, start] = [indexes.get(0), indexes.get(1)];
    if (start) return start;
    if (pregap?.file === file) return pregap;
    if (isAudio) this.#fault(line, 'cue.fault.noIndex', number);
    return file !== (last?.file ?? '') ? { file, line, seconds: 0 } : undefined;
  }

  #startTrack(rest: string, line: number): void {
    if (this.#drafts.length === MAX_CUE_TRACKS)
      throw new Error(t('cue.tooManyTracks', { count: MAX_CUE_TRACKS }));
    const [, digits, mode = ''] = /^"?(\d{1,9})?"?\s*"?(.*)/s.exec(rest)!;
    const number = digits === undefined ? (this.#drafts.at(-1)?.number ?? 0) + 1 : Number(digits);
    this.#drafts.push({
      line,
      file: this.#file,
      number,
      isAudio: !DATA_MODE.test(mode),
      indexes: new Map(),
      tags: {},
      replayGain: {},
    });
  }

  #readIndex(rest: string, line: number): void {
    const [, digits, time = ''] = /^(\d{1,2})\s(.*)/s.exec(rest) ?? [];
    const [seconds, draft] = [cueSecondsOf(time), this.#drafts.at(-1)];
    if (draft) draft.file = this.#file;
    if (seconds === undefined) this.#fault(line, 'cue.fault.time', `INDEX ${rest}`);
    else if (!draft || draft.indexes.has(Number(digits)))
      this.#fault(line, 'cue.fault.strayIndex', `INDEX ${rest}`);
    else draft.indexes.set(Number(digits), { file: this.#file, seconds, line });
  }

  #fault(line: number, message: MessageKey, what: string | number): void {
    if (this.faults.length < MAX_FAULTS)
      this.faults.push({ line, cause: t(message, { what: String(what).slice(0, 60) }) });
  }
}

export const describeFault = ({ line, cause }: CueFault): string => t('cue.fault', { line, cause });

/** Reads what it can, and lists the lines it cannot. Throws where there is no audio track at all. */
export function parseCue(text: string): CueSheet {
  const reader = new SheetReader();
  text.split(/\r{0,2}\n|\r/).forEach((line, index) => reader.readLine(line, index + 1));
  const tracks = layOutTracks(reader.entries());
  const faults = reader.faults.sort((a, b) => a.line - b.line);
  if (tracks.length > 0) return { ...reader.album, tracks, faults };
  throw new Error([t('cue.noTracks'), ...faults.slice(0, 1).map(describeFault)].join('. '));
}

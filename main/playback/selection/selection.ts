import type { QueryItem } from '../../../shared/database.ts';
import type { Tempo } from '../../../shared/formats/bmark.ts';
import type { Problem } from '../../../shared/problem.ts';
import type { Settings } from '../../../shared/settings.ts';
import type { LibraryFolders } from '../../files/path-resolver.ts';
import type { ReadText } from '../../files/text/read-text-file.ts';
import type { QueueLoad } from '../player.ts';

/** What some files stand for in the queue. Whatever failed is in `problems`, and the rest still plays. */
export interface Selection extends QueueLoad {
  problems: Problem[];
  /** What was passed over at no loss of audio, such as a bad line in a cuesheet. */
  warnings?: Problem[];
  /** Settings that come with the queue, as a bookmark brings them. */
  settings?: Partial<Settings>;
  /** The pitch and the speed of a bookmark. */
  tempo?: Tempo;
}

export interface SelectionContext {
  settings: Settings;
  /** Rejects with a `FileError` unless the file's content is audio that Spindle plays. */
  assertPlayable: (path: string) => Promise<unknown>;
  /** Reads a text file with the user's code page, or in the encoding that they chose for it. */
  readText: ReadText;
  /** A playlist may lead to the servers that these are on. */
  libraryFolders?: LibraryFolders;
  /** The time at a byte offset in an audio file. */
  secondsAtOffset: (path: string, offsetBytes: number) => Promise<number>;
  /** The tracks of a list from the library. Absent where there is none. */
  tracksOfQuery?: (item: QueryItem) => Promise<QueueLoad>;
}

/** Reads one file of its kind. It throws where the whole file is of no use. */
export type Source = (path: string, context: SelectionContext) => Promise<Selection>;

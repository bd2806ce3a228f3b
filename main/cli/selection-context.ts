import { DEFAULT_SETTINGS } from '../../shared/settings.ts';
import { tuneDefaultsOf } from '../../shared/subsongs.ts';
import { TEXT_ENCODINGS, type TextEncoding } from '../../shared/text-encoding.ts';
import { StreamProber } from '../decoders/stream-prober.ts';
import { SettingsStore } from '../files/settings-store.ts';
import { EncodingOverrides } from '../files/text/encoding-overrides.ts';
import { readTextFile, type ChoiceOf } from '../files/text/read-text-file.ts';
import type { SelectionContext } from '../playback/selection/selection.ts';
import { UsageError, type Invocation } from './command.ts';

const ALIASES = new Map<string, TextEncoding>([
  ['latin1', 'iso8859-1'],
  ['shiftjis', 'sjis'],
  ['cp932', 'sjis'],
  ['gbk', 'gb2312'],
  ['cp936', 'gb2312'],
  ['euckr', 'ksx1001'],
  ['cp949', 'ksx1001'],
  ['cp950', 'big5'],
  ['cp874', 'iso8859-11'],
  ['macroman', 'macintosh'],
  ['utf16', 'utf-16le'],
]);

/** Takes the usual spellings too: `UTF8`, `windows-1251`, `ISO-8859-2`, `Shift_JIS`. */
function parseEncoding(text: string): TextEncoding {
  const bare = (name: string): string => name.toLowerCase().replace(/[-_ ]/g, '');
  const wanted = bare(text).replace(/^windows/, 'cp');
  const encoding = TEXT_ENCODINGS.find((name) => bare(name) === wanted) ?? ALIASES.get(wanted);
  if (encoding) return encoding;
  throw new UsageError(`--encoding takes one of ${TEXT_ENCODINGS.join(', ')}; not "${text}"`);
}

async function readLibraryFolders(dataDir: string): Promise<string[]> {
  const { peekAtFolders } = await import('../library/peek-at-folders.ts');
  return peekAtFolders(dataDir, process.env.SPINDLE_SQLITE_BINDING);
}

/** Of the user's settings, the code page and the times for tunes count: a result should not depend on the browser's sort order. */
export function selectionContext({
  dataDir,
  fail,
  flags,
}: Pick<Invocation, 'dataDir' | 'fail' | 'flags'>): SelectionContext & { choiceOf: ChoiceOf } {
  const stored = new SettingsStore(dataDir, fail).current;
  const { defaultCodePage } = stored;
  const encoding = flags.encoding === undefined ? undefined : parseEncoding(String(flags.encoding));
  const overrides = new EncodingOverrides(dataDir, fail);
  const prober = new StreamProber();
  const choiceOf: ChoiceOf = (path) => ({
    codePage: defaultCodePage,
    encoding: encoding ?? overrides.get(path),
  });
  return {
    settings: { ...DEFAULT_SETTINGS, ...tuneDefaultsOf(stored), defaultCodePage },
    // The command opens each file itself, and names those that fail.
    assertPlayable: () => Promise.resolve(),
    secondsAtOffset: (path, offsetBytes) => prober.secondsAt(path, offsetBytes),
    choiceOf,
    libraryFolders: () => readLibraryFolders(dataDir),
    readText: (path, options) => readTextFile(path, { ...options, ...choiceOf(path) }),
  };
}

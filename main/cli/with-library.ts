import { StreamProber } from '../decoders/stream-prober.ts';
import { SettingsStore } from '../files/settings-store.ts';
import { EncodingOverrides } from '../files/text/encoding-overrides.ts';
import { readTextFile, type ReadText } from '../files/text/read-text-file.ts';
import { Library } from '../library/library.ts';
import { TrackReader } from '../library/track-reader.ts';
import type { Invocation } from './command.ts';

type DataFolder = Pick<Invocation, 'dataDir' | 'fail'>;

export async function withReader<Result>(
  { dataDir, fail }: DataFolder,
  work: (reader: TrackReader) => Promise<Result>,
): Promise<Result> {
  const prober = new StreamProber();
  // Loaded on use, so that a command which reads no tags has no concern with the settings.
  let settings: SettingsStore | undefined;
  const reader = new TrackReader(
    prober,
    () => (settings ??= new SettingsStore(dataDir, fail)).current.defaultCodePage,
  );
  try {
    return await work(reader);
  } finally {
    await reader.close();
    prober.close();
  }
}

export function withLibrary(
  { dataDir, fail }: DataFolder,
  work: (library: Library) => Promise<void> | void,
): Promise<void> {
  return withReader({ dataDir, fail }, async (reader) => {
    const encodings = new EncodingOverrides(dataDir, fail);
    const readText: ReadText = (path, options) =>
      readTextFile(path, { ...options, codePage: reader.codePageSetting, encoding: encodings.get(path) });
    const library = new Library({
      dataDir,
      reader,
      readText,
      sqliteBindingPath: process.env.SPINDLE_SQLITE_BINDING,
    });
    try {
      await work(library);
    } finally {
      await library.close();
    }
  });
}

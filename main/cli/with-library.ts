import { StreamProber } from '../decoders/stream-prober.ts';
import { Library } from '../library/library.ts';
import { TrackReader } from '../library/track-reader.ts';

export async function withReader<Result>(work: (reader: TrackReader) => Promise<Result>): Promise<Result> {
  const prober = new StreamProber();
  const reader = new TrackReader(prober);
  try {
    return await work(reader);
  } finally {
    await reader.close();
    prober.close();
  }
}

export function withLibrary(
  dataDir: string,
  work: (library: Library) => Promise<void> | void,
): Promise<void> {
  return withReader(async (reader) => {
    const library = new Library({ dataDir, reader, sqliteBindingPath: process.env.SPINDLE_SQLITE_BINDING });
    try {
      await work(library);
    } finally {
      await library.close();
    }
  });
}

import { UsageError, type Invocation } from '../command.ts';
import { printable } from '../text.ts';
import { withLibrary } from '../with-library.ts';

export function run({ operands, dataDir, print, fail, warn }: Invocation): Promise<void> {
  if (operands.length > 0) throw new UsageError('albums takes no operand');
  return withLibrary({ dataDir, fail, warn }, (library) => {
    const { rows } = library.lists.albums({ query: {}, sort: 'artist', offset: 0, limit: Infinity });
    for (const { title, artist, year, trackCount: tracks, durationSeconds: duration, isFolder } of rows) {
      print({ title, artist, year, tracks, duration, untagged: isFolder || undefined }, () =>
        [artist, title, year, tracks].map((column) => printable(String(column ?? ''))).join('\t'),
      );
    }
  });
}

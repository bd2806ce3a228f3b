import { resolve } from 'node:path';
import { MAX_RATING } from '../../../shared/database.ts';
import { isChipMusic } from '../../../shared/file-types.ts';
import { LOCAL_DISK } from '../../files/disk.ts';
import { givenPath } from '../../files/given-path.ts';
import { parseWholeNumber, UsageError, type Invocation } from '../command.ts';
import { printable } from '../text.ts';
import { withLibrary } from '../with-library.ts';

export function run({ operands, flags, dataDir, print, fail, warn }: Invocation): Promise<void> {
  const [given, ratingText] = operands;
  if (given === undefined || ratingText === undefined || operands.length > 2)
    throw new UsageError(`rate takes a path and a rating from 0 to ${MAX_RATING}`);
  const rating = parseWholeNumber('rate', ratingText, 0, MAX_RATING);
  const number =
    flags.track === undefined ? undefined : parseWholeNumber('--track', String(flags.track), 0, 9999);

  return withLibrary({ dataDir, fail, warn }, async (library) => {
    // The library knows a file by the path that its scan took, which may or may not lead through a link.
    const named = await givenPath(given);
    const spellings = [named, await LOCAL_DISK.realPath(named), resolve(given)];
    const path = spellings.find((each) => library.trackAt(each));
    if (path === undefined)
      return fail({ path: named, cause: 'Not in the library. Add its folder with "spindle scan"' });
    const chosen = library
      .tracksIn(path)
      .filter(({ part }) => number === undefined || part?.number === number);
    const tracks = await library.history.rate(chosen, rating);
    if (tracks === 0)
      return fail({ path, cause: `Has no ${isChipMusic(path) ? 'subsong' : 'cue track'} ${number}` });
    print({ path, rating, tracks }, () => `${printable(path)}: rated ${rating} of ${MAX_RATING}`);
  });
}

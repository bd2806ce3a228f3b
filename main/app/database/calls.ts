import type { DatabaseCalls } from '../../../shared/database.ts';
import { problemFrom } from '../../../shared/problem.ts';
import { offlineCauses } from '../../library/offline-causes.ts';
import type { CallHandlers } from '../ipc.ts';
import type { Services } from '../services.ts';

export function databaseHandlers({ library, problems }: Services): Pick<CallHandlers, keyof DatabaseCalls> {
  const reported = (writing: Promise<number>): Promise<number> =>
    writing.catch((error: unknown) => {
      problems.report(problemFrom(library.file.path, error));
      return 0;
    });
  return {
    'database.tracks': async (request) => {
      if (request.query.rules) await library.lists.matcher.update(request.query.rules);
      return library.lists.tracks(request);
    },
    'database.albums': (request) => library.lists.albums(request),
    'database.names': (request) => library.lists.names(request),
    'database.album': ({ id }) => library.lists.album(id),
    'database.search': ({ search, limit }) => library.lists.search(search, limit),
    'database.find': ({ list, prefix, from }) => library.lists.find(list, prefix, from),
    'database.locate': ({ track }) => library.lists.locate(track),
    'database.rate': ({ items, rating }) => reported(library.history.rate(items, rating)),
    'database.offline': ({ offset, limit }) => library.history.offline(offset, limit),
    'database.offlineCauses': ({ paths }) => offlineCauses(paths, library.status().folders),
    'database.forget': ({ trackIds }) => reported(library.history.forget(trackIds)),
  };
}

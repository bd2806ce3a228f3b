import type { TrackQuery } from '../../../shared/database.ts';
import type { LibraryTrack } from '../../../shared/library.ts';
import type { Item } from '../../../shared/track.ts';
import type { ListState } from '../../list/list-state.svelte.ts';
import type { PagedRows } from '../../list/paged-rows.svelte.ts';
import type { RowActions } from '../../list/row-actions.ts';
import type { App } from '../../state/app.ts';
import { locateItems, playableRowActions, groupActions } from '../../state/menus.ts';

type QueriesOf = (indices: number[]) => TrackQuery[] | Promise<TrackQuery[]>;

/** For rows that each stand for a query: albums, artists, views. */
export const queryActions = (app: App, queriesOf: QueriesOf): RowActions =>
  groupActions(app, async (indices) => (await queriesOf(indices)).map((query) => ({ query })));

/** A selection up to this size means the tracks that were seen, even if a scan has moved them since. */
const MAX_NAMED_TRACKS = 500;

export function trackActions(
  app: App,
  query: TrackQuery,
  tracks: PagedRows<LibraryTrack>,
  list: ListState,
): RowActions {
  const itemsOf = async (indexes: number[]): Promise<Item[]> =>
    indexes.length > MAX_NAMED_TRACKS
      ? [{ query, indexes }]
      : (await tracks.collect(indexes)).map(({ path, part }) => ({ path, part }));
  return playableRowActions(app, itemsOf, (indices) =>
    locateItems(app, tracks.at(list.cursor), () => itemsOf(indices)),
  );
}

/** Makes the whole list the queue, and plays this row. */
export async function playFrom(
  app: App,
  query: TrackQuery,
  tracks: PagedRows<LibraryTrack>,
  index: number,
): Promise<void> {
  const track = await tracks.get(index);
  if (track) await app.files.play([{ query, firstTrackId: track.id }]);
}

import Shuffle from '@lucide/svelte/icons/shuffle';
import type { QueryItem, TrackQuery } from '../../../shared/database.ts';
import type { LibraryTrack } from '../../../shared/library.ts';
import { t } from '../../../shared/messages/catalogue.ts';
import type { Item } from '../../../shared/track.ts';
import type { ListState } from '../../list/list-state.svelte.ts';
import type { PagedRows } from '../../list/paged-rows.svelte.ts';
import type { RowActions } from '../../list/row-actions.ts';
import type { App } from '../../state/app.ts';
import { locateItems, playableRowActions } from '../../state/menus.ts';
import type { MenuItem } from '../../state/overlays.svelte.ts';

type QueriesOf = (indices: number[]) => TrackQuery[] | Promise<TrackQuery[]>;

export function shuffle({ files, main }: App, queries: TrackQuery[]): Promise<void> {
  if (queries.length > 1) main.updateSettings({ shuffle: true });
  return files.play(queries.map((query) => ({ query, shuffle: true })));
}

/** For rows that each stand for many tracks: albums, artists, views. */
export function groupActions(
  app: App,
  queriesOf: QueriesOf,
  moreItemsFor: RowActions['itemsFor'] = () => [],
): RowActions {
  const itemsOf = async (indices: number[]): Promise<QueryItem[]> =>
    (await queriesOf(indices)).map((query) => ({ query }));
  const actions = playableRowActions(app, itemsOf, moreItemsFor);
  const shuffleItem = (indices: number[]): MenuItem => ({
    label: t('player.shuffle'),
    icon: Shuffle,
    run: async () => shuffle(app, await queriesOf(indices)),
  });
  return {
    ...actions,
    itemsFor: (indices) => actions.itemsFor(indices).toSpliced(1, 0, shuffleItem(indices)),
  };
}

/** The menu of one such group. */
export const groupItems = (app: App, query: TrackQuery, more: MenuItem[] = []): MenuItem[] =>
  groupActions(
    app,
    () => [query],
    () => more,
  ).itemsFor([0]);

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

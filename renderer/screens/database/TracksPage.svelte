<script lang="ts">
  import { untrack } from 'svelte';
  import {
    SORT_FIELDS,
    type SortField,
    type TrackQuery,
    type TrackSort,
    type TrackView,
  } from '../../../shared/database.ts';
  import type { LibraryTrack } from '../../../shared/library.ts';
  import { t } from '../../../shared/messages/catalogue.ts';
  import Heading from '../../components/Heading.svelte';
  import PlayButtons from '../../components/PlayButtons.svelte';
  import { PagedRows } from '../../list/paged-rows.svelte.ts';
  import type { App } from '../../state/app.ts';
  import { sortAfterChoosing } from './columns.ts';
  import type { LevelOf } from './level.svelte.ts';
  import LevelFrame from './LevelFrame.svelte';
  import { playFrom, trackActions } from './list-actions.ts';
  import { keepCurrent } from './live.svelte.ts';
  import SortTool from './SortTool.svelte';
  import TrackTable from './TrackTable.svelte';

  const props: { app: App; level: LevelOf<'tracks'> } = $props();
  const { app, level } = untrack(() => props);

  const VIEW_ORDERS: Partial<Record<TrackView, SortField>> = {
    recentlyAdded: 'added',
    recentlyPlayed: 'lastPlayed',
    mostPlayed: 'plays',
    topRated: 'rating',
  };

  const { list, place } = level;
  const { view } = place.query;
  const query = (): TrackQuery => ({ ...place.query, sort: level.trackSort });
  const tracks = level.keep(
    () =>
      new PagedRows<LibraryTrack>((page) => app.bridge.call('database.tracks', { ...page, query: query() })),
  );
  keepCurrent(app, tracks, list, (track) => track.id);

  const viewOrder = view && VIEW_ORDERS[view];
  const sort = $derived(level.trackSort ?? (viewOrder && { by: viewOrder, descending: true }));

  function sortBy(chosen: TrackSort | undefined): void {
    level.trackSort = chosen;
    list.moveTo(0);
    tracks.refresh();
  }

  const sortItems = $derived([
    { label: t('sort.default'), isChecked: !level.trackSort, run: () => sortBy(undefined) },
    ...SORT_FIELDS.map((by, at) => ({
      label: t(`column.${by}`),
      isChecked: level.trackSort?.by === by,
      startsGroup: at === 0,
      run: () => sortBy(sortAfterChoosing(by, sort)),
    })),
  ]);
</script>

<LevelFrame {app} {level} isEmpty={tracks.total === 0} emptyText={view && t(`database.none.${view}`)}>
  {#snippet tools()}<SortTool {app} items={sortItems} />{/snippet}
  <TrackTable
    id="tracks"
    label={place.title}
    {app}
    {tracks}
    {list}
    {sort}
    actions={trackActions(app, query(), tracks, list)}
    find={(prefix, from) => app.bridge.call('database.find', { list: { tracks: query() }, prefix, from })}
    onsort={sortBy}
    onopen={(index) => playFrom(app, query(), tracks, index)}
  >
    {#snippet header()}
      <Heading title={place.title} facts={tracks.total ? t('count.tracks', { count: tracks.total }) : ''}>
        <PlayButtons {app} item={{ query: query() }} />
      </Heading>
    {/snippet}
  </TrackTable>
</LevelFrame>

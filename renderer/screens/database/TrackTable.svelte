<!-- @component Any paged list of the library's tracks, in as many columns as fit. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import type { TrackSort } from '../../../shared/database.ts';
  import type { LibraryTrack } from '../../../shared/library.ts';
  import { isSameTrack } from '../../../shared/track.ts';
  import Lines from '../../components/Lines.svelte';
  import Stars from '../../components/Stars.svelte';
  import TrackPicture from '../../components/TrackPicture.svelte';
  import type { PagedRows } from '../../list/paged-rows.svelte.ts';
  import PagedList from '../../list/PagedList.svelte';
  import type VirtualList from '../../list/VirtualList.svelte';
  import type { App } from '../../state/app.ts';
  import ColumnHeads from './ColumnHeads.svelte';
  import { COLUMNS, columnsFor, flexOf } from './columns.ts';
  import { rateTrack } from './track-actions.ts';

  interface Props extends Omit<ComponentProps<typeof VirtualList>, 'count' | 'rowPx' | 'row'> {
    app: App;
    tracks: PagedRows<LibraryTrack>;
    sort?: TrackSort;
    /** Absent where the order is fixed. */
    onsort?: (sort: TrackSort) => void;
  }

  const { app, tracks, sort, onsort, ...listProps }: Props = $props();

  let widthPx = $state(0);
  const fields = $derived(columnsFor(widthPx, sort?.by));

  const isCurrent = (index: number): boolean => isSameTrack(app.main.player.current, tracks.at(index));
</script>

<PagedList {...listProps} rows={tracks} rowPx={42} {isCurrent}>
  {#snippet columnHeads()}<ColumnHeads {fields} {sort} {onsort} bind:widthPx />{/snippet}
  {#snippet loaded(track, index)}
    {#each fields as field (field)}
      {@const { growth, textOf } = COLUMNS[field]}
      {#if field === 'title'}
        <span class="title" style:flex={flexOf(field)}>
          {#key track.path}
            <TrackPicture
              path={track.path}
              coverPath={app.summaries.coverPathOf(track.path, track.tags)}
              isCurrent={isCurrent(index)}
            />
          {/key}
          {#if fields.includes('artist')}
            <span class="one-line">{textOf(track)}</span>
          {:else}
            <Lines first={textOf(track) ?? ''} second={COLUMNS.artist.textOf(track) ?? ''} />
          {/if}
        </span>
      {:else if field === 'rating'}
        <span style:flex={flexOf(field)}>
          <Stars rating={track.rating} isInRow onrate={(rating) => rateTrack(app, track, rating)} />
        </span>
      {:else}
        <span class={growth ? 'soft one-line' : 'figure'} style:flex={flexOf(field)}>{textOf(track)}</span>
      {/if}
    {/each}
  {/snippet}
</PagedList>

<style>
  .title {
    --cover-size: 30px;

    display: flex;
    align-items: center;
    gap: var(--space-3);
  }

  .title > .one-line {
    font-weight: var(--weight-medium);
  }
</style>

<!-- @component A paged list of the library's tracks. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import type { LibraryTrack } from '../../shared/library.ts';
  import { t } from '../../shared/messages/catalogue.ts';
  import { isSameTrack } from '../../shared/track.ts';
  import type { PagedRows } from '../list/paged-rows.svelte.ts';
  import VirtualList from '../list/VirtualList.svelte';
  import type { App } from '../state/app.ts';
  import TrackRow from './TrackRow.svelte';

  interface Props extends Omit<ComponentProps<typeof VirtualList>, 'count' | 'rowPx' | 'row'> {
    app: App;
    tracks: PagedRows<LibraryTrack>;
  }

  const { app, tracks, ...listProps }: Props = $props();

  let virtualList: VirtualList;

  const isCurrent = (index: number): boolean => isSameTrack(app.main.player.current, tracks.at(index));

  export function handleKey(event: KeyboardEvent): void {
    virtualList.handleKey(event);
  }
</script>

<VirtualList
  {...listProps}
  count={tracks.total ?? 0}
  rowPx={50}
  {isCurrent}
  onshow={(first, end) => tracks.show(first, end)}
  bind:this={virtualList}
>
  {#snippet row(index)}
    {@const track = tracks.at(index)}
    {#if track}
      {#key track.path}<TrackRow summaries={app.summaries} {track} isCurrent={isCurrent(index)} />{/key}
    {:else}
      <span class="spoken-only">{t('frame.loading')}</span>
    {/if}
  {/snippet}
</VirtualList>

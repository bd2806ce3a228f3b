<script lang="ts">
  import ListMusic from '@lucide/svelte/icons/list-music';
  import ListStart from '@lucide/svelte/icons/list-start';
  import Play from '@lucide/svelte/icons/play';
  import X from '@lucide/svelte/icons/x';
  import { tick, untrack } from 'svelte';
  import { clamp } from '../../shared/clamp.ts';
  import { t } from '../../shared/messages/catalogue.ts';
  import type { QueueEntry } from '../../shared/player.ts';
  import EmptyState from '../components/EmptyState.svelte';
  import MoreButton from '../components/MoreButton.svelte';
  import { chordOf } from '../input/chords.ts';
  import { ListState } from '../list/list-state.svelte.ts';
  import { PagedRows } from '../list/paged-rows.svelte.ts';
  import { selectOnly } from '../list/selection.ts';
  import { startsWithPrefix } from '../list/type-ahead.ts';
  import VirtualList from '../list/VirtualList.svelte';
  import { addToPlaylistItem } from '../screens/playlists/actions.ts';
  import type { App } from '../state/app.ts';
  import { locateItems, rowActions } from '../state/menus.ts';
  import type { MenuItem } from '../state/overlays.svelte.ts';
  import { nameOf, splitFileName, titleOf } from '../text/names.ts';
  import { offerUndo, queueItems } from './queue-menu.ts';
  import QueueRow from './QueueRow.svelte';

  const { app }: { app: App } = $props();

  const { bridge, summaries } = $derived(app);
  const { queueLength, queueRevision, currentIndex } = $derived(app.main.player);
  const currentId = $derived(app.main.player.current?.id);
  const list = new ListState();
  const entries = new PagedRows<QueueEntry>((page) => bridge.call('queue.page', page));
  let panel: HTMLElement;
  let followed: { id?: number; index: number } = { index: -1 };
  let movesUnderWay = 0;

  $effect(() => {
    void queueRevision;
    entries.refresh();
    // The selected places now hold other tracks, unless it is they that were moved.
    if (movesUnderWay === 0) untrack(() => (list.selection = selectOnly(list.cursor)));
  });

  $effect(() => {
    void [currentId, currentIndex];
    untrack(follow);
  });

  /** Keeps the current track in view, unless the user is at work elsewhere in the queue. */
  function follow(): void {
    // The same track in another place means an edit, whose event may come after the call's answer.
    const isAtWork =
      currentId === followed.id || list.cursor !== followed.index || list.selection.rows.size > 1;
    const isInUse = app.overlays.menu !== undefined || (isAtWork && panel.contains(document.activeElement));
    followed = { id: currentId, index: currentIndex };
    if (currentIndex >= 0 && !isInUse) list.moveTo(currentIndex);
  }

  async function play(index: number): Promise<void> {
    const [entry] = await entries.collect([index]);
    if (entry) await bridge.call('queue.play', { entryId: entry.id });
  }

  async function remove(indices: number[]): Promise<void> {
    const entryIds = (await entries.collect(indices)).map((entry) => entry.id);
    list.moveTo(clamp(indices[0]!, 0, queueLength - indices.length - 1));
    await bridge.call('queue.remove', { entryIds });
    offerUndo(app, entryIds.length);
  }

  async function move(indexes: number[], before: number): Promise<void> {
    movesUnderWay++;
    await bridge.call('queue.move', { indexes, before });
    await tick();
    movesUnderWay--;
  }

  function moveToNext(indices: number[]): void {
    const others = indices.filter((index) => index !== currentIndex);
    void bridge.call('queue.move', { indexes: others, before: currentIndex + 1 });
  }

  const itemsFor = (indices: number[]): MenuItem[] => [
    { label: t('action.play'), icon: Play, run: () => play(list.cursor) },
    { label: t('queue.playNext'), icon: ListStart, chord: 'Mod+Shift+E', run: () => moveToNext(indices) },
    { label: t('queue.remove'), icon: X, chord: 'Delete', run: () => remove(indices) },
    addToPlaylistItem(app, () => entries.collect(indices)),
    ...locateItems(app, entries.at(list.cursor), () => entries.collect(indices)),
  ];

  const labelsOf = (entry: QueueEntry): string[] => [
    titleOf(entry.path, summaries.of(entry)?.tags),
    splitFileName(nameOf(entry.path)).stem,
  ];

  function leave(event: KeyboardEvent): void {
    if (event.defaultPrevented || !['ArrowLeft', 'Backspace', 'Escape'].includes(chordOf(event))) return;
    event.preventDefault();
    app.navigation.focus('screen');
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_element_interactions -->
<aside aria-label={t('queue.title')} data-region="queue" bind:this={panel} onkeydown={leave}>
  <div class="top">
    <h2 class="one-line">{t('queue.title')}</h2>
    <span class="soft small one-line">
      {queueLength > 0 ? t('count.tracks', { count: queueLength }) : ''}
    </span>
    {#if queueLength > 0 || app.main.player.canUndo}
      <MoreButton overlays={app.overlays} label={t('queue.menu')} itemsOf={() => queueItems(app)} />
    {/if}
  </div>
  {#if queueLength === 0}
    <EmptyState icon={ListMusic} title={t('queue.empty.title')} text={t('queue.empty.text')} />
  {:else}
    <VirtualList
      id="queue"
      label={t('queue.title')}
      {list}
      count={queueLength}
      rowPx={50}
      isCurrent={(index) => index === currentIndex}
      actions={{ ...rowActions(app, itemsFor), move }}
      find={(prefix, from) => entries.findIndex((entry) => startsWithPrefix(labelsOf(entry), prefix), from)}
      onopen={play}
      onshow={(first, end) => entries.show(first, end)}
    >
      {#snippet row(index)}
        {@const track = entries.at(index)}
        {#if track}
          {#key track.path}<QueueRow {summaries} {track} isCurrent={index === currentIndex} />{/key}
        {:else}
          <span class="spoken-only">{t('frame.loading')}</span>
        {/if}
      {/snippet}
    </VirtualList>
  {/if}
</aside>

<style>
  aside {
    --gutter: 18px;

    display: flex;
    flex-direction: column;
    grid-area: queue;
    width: var(--queue-width);
    border-inline-start: 1px solid var(--line);
    background: var(--surface-side);
    contain: strict;
  }

  .top {
    display: flex;
    flex: none;
    align-items: center;
    gap: var(--space-2);
    height: var(--top-height);
    padding-block: 0;
    padding-inline: var(--gutter) 10px;
  }

  .top span {
    flex: 1;
  }

  @media (width < 700px) {
    aside {
      grid-area: screen;
      width: auto;
      border: 0;
    }
  }
</style>

<!-- @component The bookmarks of one bookmark file or, without one, the recent ones. -->
<script lang="ts">
  import Bookmark from '@lucide/svelte/icons/bookmark';
  import BookmarkPlus from '@lucide/svelte/icons/bookmark-plus';
  import Folder from '@lucide/svelte/icons/folder';
  import Play from '@lucide/svelte/icons/play';
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import Undo2 from '@lucide/svelte/icons/undo-2';
  import type { BookmarkListing } from '../../../shared/bookmarks.ts';
  import { t } from '../../../shared/messages/catalogue.ts';
  import Button from '../../components/Button.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import Heading from '../../components/Heading.svelte';
  import { chordOf, keyCapsOf } from '../../input/chords.ts';
  import { ListState } from '../../list/list-state.svelte.ts';
  import { findByPrefix } from '../../list/type-ahead.ts';
  import VirtualList from '../../list/VirtualList.svelte';
  import type { App } from '../../state/app.ts';
  import { locateItems, rowActions } from '../../state/menus.ts';
  import type { MenuItem } from '../../state/overlays.svelte.ts';
  import { nameOf, titleOf } from '../../text/names.ts';
  import BookmarkRow from './BookmarkRow.svelte';

  const { app, title, file }: { app: App; title: string; file?: string } = $props();

  const { bookmarks, main } = $derived(app);
  const list = new ListState();
  let listing: BookmarkListing | undefined = $state.raw();
  const rows = $derived(listing?.rows ?? []);
  const trouble = $derived(
    listing?.problems
      .map(({ path, cause }) => (path === file ? cause : `${nameOf(path)}: ${cause}`))
      .join(' · '),
  );

  $effect(() => {
    void bookmarks.revision;
    let isLatest = true;
    void app.bridge.call('bookmarks.list', { file }).then((answer) => isLatest && (listing = answer));
    return () => (isLatest = false);
  });

  function labelsAt(index: number): string[] {
    const { track } = rows[index]!;
    return [titleOf(track.path, app.summaries.of(track)?.tags), nameOf(track.path)];
  }

  const resume = (index: number): Promise<void> => bookmarks.resume(rows[index]!.id);

  function itemsFor(indices: number[]): MenuItem[] {
    const undo = {
      label: t('bookmarks.undoDelete'),
      icon: Undo2,
      chord: 'Mod+Z',
      run: () => bookmarks.undoDelete(),
    };
    const { isMissing, track } = rows[list.cursor]!;
    return [
      { label: t('bookmarks.resume'), icon: Play, run: () => resume(list.cursor) },
      {
        label: t('bookmarks.delete', { count: indices.length }),
        icon: Trash2,
        chord: 'Delete',
        run: () =>
          bookmarks
            .delete(indices.map((index) => rows[index]!.id))
            .then(() => list.moveTo(indices[0]!, 'nearest')),
      },
      ...(bookmarks.canUndoDelete ? [undo] : []),
      ...locateItems(app, isMissing ? undefined : track.path),
    ];
  }

  /** Also where the last bookmark has gone, and the list with it. */
  function undoByKey(event: KeyboardEvent): void {
    if (event.defaultPrevented || chordOf(event) !== 'Mod+Z' || !bookmarks.canUndoDelete) return;
    event.preventDefault();
    void bookmarks.undoDelete();
  }
</script>

<div class="page" role="presentation" onkeydown={undoByKey}>
  {#if rows.length > 0}
    <VirtualList
      id="bookmarks"
      label={t('bookmarks.title')}
      {list}
      count={rows.length}
      rowPx={54}
      actions={rowActions(app, itemsFor)}
      find={(prefix, from) => findByPrefix(rows.length, labelsAt, prefix, from)}
      onopen={resume}
    >
      {#snippet header()}
        <Heading {title} facts={t('bookmarks.count', { count: rows.length })}>
          <Button
            label={t('bookmarks.resumeNewest')}
            icon={Play}
            isPrimary
            isSolidIcon
            onclick={() => resume(0)}
          />
        </Heading>
        {#if trouble}
          <p class="trouble small"><TriangleAlert size={15} color="var(--warning)" />{trouble}</p>
        {/if}
      {/snippet}
      {#snippet row(index)}
        {#if rows[index]}<BookmarkRow summaries={app.summaries} row={rows[index]} />{/if}
      {/snippet}
    </VirtualList>
  {:else if trouble}
    <EmptyState icon={TriangleAlert} title={t('bookmarks.unreadable.title')} text={trouble} />
  {:else if listing}
    <EmptyState
      icon={Bookmark}
      title={t('bookmarks.empty.title')}
      text={t('bookmarks.empty.text', { keys: keyCapsOf('Mod+B', main.isMac).join('+') })}
    >
      {#if main.player.current}
        <Button
          label={t('bookmarks.create')}
          icon={BookmarkPlus}
          isPrimary
          onclick={() => bookmarks.create()}
        />
      {:else}
        <Button
          label={t('action.browseFiles')}
          icon={Folder}
          isPrimary
          onclick={() => app.navigation.show('files')}
        />
      {/if}
    </EmptyState>
  {/if}
</div>

<style>
  .page {
    display: contents;
  }

  .trouble {
    display: flex;
    gap: var(--space-2);
    padding: 0 var(--gutter) var(--space-3);
  }
</style>

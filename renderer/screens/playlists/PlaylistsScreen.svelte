<script lang="ts">
  import FolderCog from '@lucide/svelte/icons/folder-cog';
  import ListMusic from '@lucide/svelte/icons/list-music';
  import Plus from '@lucide/svelte/icons/plus';
  import Sparkles from '@lucide/svelte/icons/sparkles';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { untrack } from 'svelte';
  import { t } from '../../../shared/messages/catalogue.ts';
  import type { Item } from '../../../shared/track.ts';
  import Button from '../../components/Button.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import Heading from '../../components/Heading.svelte';
  import IconButton from '../../components/IconButton.svelte';
  import TopBar from '../../components/TopBar.svelte';
  import { chordOf } from '../../input/chords.ts';
  import { findByPrefix } from '../../list/type-ahead.ts';
  import VirtualList from '../../list/VirtualList.svelte';
  import type { App } from '../../state/app.ts';
  import { locateItems, playableRowActions } from '../../state/menus.ts';
  import type { MenuItem } from '../../state/overlays.svelte.ts';
  import { joinFacts } from '../../text/format.ts';
  import { deleteSmart, editRules, smartItems, undoDelete } from '../smart/actions.ts';
  import SmartRow from '../smart/SmartRow.svelte';
  import { askForNewPlaylist, catalogueItems, trash } from './actions.ts';
  import CatalogueRow from './CatalogueRow.svelte';

  const { app }: { app: App } = $props();

  const { playlists, navigation } = $derived(app);
  const { listed: all, list, outcome } = $derived(playlists);
  const chosenFolder = $derived(app.main.settings.playlistFolder);

  $effect(() => {
    void chosenFolder;
    void untrack(() => playlists.refresh());
  });

  const pickFolder = (): Promise<void> => app.bridge.call('playlists.pickFolder');

  const itemsOf = (indices: number[]): Item[] =>
    indices
      .map((index) => all[index]!)
      .map((row) => ('smart' in row ? { query: { rules: row.smart } } : row.path));

  async function remove(indices: number[]): Promise<void> {
    const rows = indices.map((index) => all[index]!);
    const paths = rows.flatMap((row) => ('smart' in row ? [] : row.path));
    if (paths.length > 0) await trash(app, paths);
    await deleteSmart(
      app,
      rows.flatMap((row) => ('smart' in row ? row.smart : [])),
    );
  }

  /** With nothing to bring back, the key is the queue's. */
  function handleKey(event: KeyboardEvent): void {
    if (chordOf(event) !== 'Mod+Z' || playlists.deletedSmart.length === 0) return;
    event.preventDefault();
    void undoDelete(app);
  }

  function moreItemsFor(indices: number[]): MenuItem[] {
    const row = all[list.cursor]!;
    if ('smart' in row) return smartItems(app, row.smart, () => remove(indices));
    return [...catalogueItems(app, row.path, () => remove(indices)), ...locateItems(app, row.path)];
  }
</script>

{#snippet newButtons()}
  <span>
    <Button label={t('playlists.new')} icon={Plus} isPrimary onclick={() => askForNewPlaylist(app)} />
    <Button label={t('smart.new')} icon={Sparkles} onclick={() => editRules(app)} />
  </span>
{/snippet}

<!-- Files may have come and gone while another program was in front. -->
<svelte:window onfocus={() => playlists.refresh()} />

<!-- svelte-ignore a11y_no_static_element_interactions -->
<div onkeydown={handleKey}>
  <TopBar crumbs={[t('screen.playlists')]} {navigation}>
    <IconButton label={t('playlists.folder.choose')} icon={FolderCog} onclick={pickFolder} />
  </TopBar>
  {#if outcome && 'problem' in outcome && all.length === 0}
    <EmptyState
      icon={TriangleAlert}
      title={t('playlists.unreadable')}
      text="{outcome.problem.path}: {outcome.problem.cause}"
    >
      <Button label={t('playlists.folder.choose')} isPrimary onclick={pickFolder} />
    </EmptyState>
  {:else if outcome && all.length === 0}
    <EmptyState icon={ListMusic} title={t('playlists.empty.title')} text={t('playlists.empty.text')}>
      {@render newButtons()}
    </EmptyState>
  {:else if outcome}
    <VirtualList
      id="playlists"
      label={t('screen.playlists')}
      {list}
      count={all.length}
      rowPx={58}
      actions={playableRowActions(app, itemsOf, moreItemsFor)}
      find={(prefix, from) => findByPrefix(all.length, (index) => [all[index]!.name], prefix, from)}
      onopen={(index) => navigation.viewFile(all[index]!.path)}
    >
      {#snippet header()}
        <Heading
          title={t('screen.playlists')}
          facts={joinFacts(
            t('playlists.count', { count: all.length }),
            'value' in outcome
              ? outcome.value.folder
              : `${t('playlists.unreadable')}: ${outcome.problem.cause}`,
          )}
        >
          {@render newButtons()}
        </Heading>
      {/snippet}
      {#snippet row(index)}
        {@const playlist = all[index]}
        {#if playlist}{#key playlist.path}
            {#if 'smart' in playlist}
              <SmartRow {app} playlist={playlist.smart} />
            {:else}
              <CatalogueRow bridge={app.bridge} {playlist} />
            {/if}
          {/key}{/if}
      {/snippet}
    </VirtualList>
  {/if}
</div>

<style>
  div {
    display: contents;
  }

  span {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: var(--space-2);
  }
</style>

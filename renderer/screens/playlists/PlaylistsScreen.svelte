<script lang="ts">
  import FolderCog from '@lucide/svelte/icons/folder-cog';
  import ListMusic from '@lucide/svelte/icons/list-music';
  import Plus from '@lucide/svelte/icons/plus';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { tick, untrack } from 'svelte';
  import { t } from '../../../shared/messages/catalogue.ts';
  import Button from '../../components/Button.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import Heading from '../../components/Heading.svelte';
  import IconButton from '../../components/IconButton.svelte';
  import TopBar from '../../components/TopBar.svelte';
  import { findByPrefix } from '../../list/type-ahead.ts';
  import VirtualList from '../../list/VirtualList.svelte';
  import type { App } from '../../state/app.ts';
  import { locateItems, playableRowActions } from '../../state/menus.ts';
  import type { MenuItem } from '../../state/overlays.svelte.ts';
  import { joinFacts } from '../../text/format.ts';
  import { askForNewPlaylist, catalogueItems } from './actions.ts';
  import CatalogueRow from './CatalogueRow.svelte';

  const { app }: { app: App } = $props();

  const { playlists, navigation } = $derived(app);
  const { all, list, outcome } = $derived(playlists);
  const chosenFolder = $derived(app.main.settings.playlistFolder);

  $effect(() => {
    void chosenFolder;
    void untrack(refresh);
  });

  async function refresh(): Promise<void> {
    await playlists.refresh();
    await tick();
    // The screen had nothing to give the focus to when it opened.
    if (document.activeElement?.matches('[data-region="screen"]')) navigation.focus('screen');
  }

  const pickFolder = (): Promise<void> => app.bridge.call('playlists.pickFolder');
  const pathsOf = (indices: number[]): string[] => indices.map((index) => all[index]!.path);

  function moreItemsFor(indices: number[]): MenuItem[] {
    const { path } = all[list.cursor]!;
    return [...catalogueItems(app, path, pathsOf(indices)), ...locateItems(app, path)];
  }
</script>

{#snippet newButton()}
  <Button label={t('playlists.new')} icon={Plus} isPrimary onclick={() => askForNewPlaylist(app)} />
{/snippet}

<!-- Files may have come and gone while another program was in front. -->
<svelte:window onfocus={() => playlists.refresh()} />

<TopBar crumbs={[t('screen.playlists')]} onback={() => navigation.back()}>
  <IconButton label={t('playlists.folder.choose')} icon={FolderCog} onclick={pickFolder} />
</TopBar>
{#if outcome && 'problem' in outcome}
  <EmptyState
    icon={TriangleAlert}
    title={t('playlists.unreadable')}
    text="{outcome.problem.path}: {outcome.problem.cause}"
  >
    <Button label={t('playlists.folder.choose')} isPrimary onclick={pickFolder} />
  </EmptyState>
{:else if outcome && all.length === 0}
  <EmptyState icon={ListMusic} title={t('playlists.empty.title')} text={t('playlists.empty.text')}>
    {@render newButton()}
  </EmptyState>
{:else if outcome}
  <VirtualList
    id="playlists"
    label={t('screen.playlists')}
    {list}
    count={all.length}
    rowPx={58}
    actions={playableRowActions(app, pathsOf, moreItemsFor)}
    find={(prefix, from) => findByPrefix(all.length, (index) => [all[index]!.name], prefix, from)}
    onopen={(index) => navigation.viewFile(all[index]!.path)}
  >
    {#snippet header()}
      <Heading
        title={t('screen.playlists')}
        facts={joinFacts(t('playlists.count', { count: all.length }), outcome.value.folder)}
      >
        {@render newButton()}
      </Heading>
    {/snippet}
    {#snippet row(index)}
      {@const playlist = all[index]}
      {#if playlist}{#key playlist.path}<CatalogueRow bridge={app.bridge} {playlist} />{/key}{/if}
    {/snippet}
  </VirtualList>
{/if}

<script lang="ts">
  import FolderPlus from '@lucide/svelte/icons/folder-plus';
  import Library from '@lucide/svelte/icons/library';
  import type { Component } from 'svelte';
  import { t } from '../../../shared/messages/catalogue.ts';
  import Button from '../../components/Button.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import TopBar from '../../components/TopBar.svelte';
  import type { App } from '../../state/app.ts';
  import AlbumGrid from './AlbumGrid.svelte';
  import AlbumPage from './AlbumPage.svelte';
  import Home from './Home.svelte';
  import type { Level, LevelOf } from './level.svelte.ts';
  import NameList from './NameList.svelte';
  import OfflineList from './OfflineList.svelte';
  import type { Place } from './places.ts';
  import TracksPage from './TracksPage.svelte';

  const { app }: { app: App } = $props();

  const VIEWS: { [Kind in Place['kind']]: Component<{ app: App; level: LevelOf<Kind> }> } = {
    home: Home,
    names: NameList,
    albums: AlbumGrid,
    album: AlbumPage,
    tracks: TracksPage,
    offline: OfflineList,
  };

  const { level } = $derived(app.navigation);
  const { trackCount, scan, fault } = $derived(app.main.library);
  const View = $derived(VIEWS[level.place.kind] as Component<{ app: App; level: Level }>);
</script>

{#if trackCount > 0 || level.place.kind === 'offline'}
  <!-- Unlike a key block, this leaves a view that is going with its own level to the end. -->
  {#each [level] as shown (shown)}<View {app} level={shown} />{/each}
{:else}
  <TopBar crumbs={[t('screen.database')]} navigation={app.navigation} />
  {#if fault}
    <EmptyState icon={Library} title={t('database.fault.title')} text="{fault}." />
  {:else if scan}
    <EmptyState icon={Library} title={t('database.scanning.title')} text={t('database.scanning.text')} />
  {:else}
    <EmptyState icon={Library} title={t('database.empty.title')} text={t('database.empty.text')}>
      <Button
        label={t('action.addFolder')}
        icon={FolderPlus}
        isPrimary
        onclick={() => app.files.pickAndShow()}
      />
    </EmptyState>
  {/if}
{/if}

<script lang="ts">
  import FolderPlus from '@lucide/svelte/icons/folder-plus';
  import Library from '@lucide/svelte/icons/library';
  import Play from '@lucide/svelte/icons/play';
  import Search from '@lucide/svelte/icons/search';
  import { t } from '../../shared/messages/catalogue.ts';
  import Button from '../components/Button.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import Heading from '../components/Heading.svelte';
  import TopBar from '../components/TopBar.svelte';
  import TrackList from '../components/TrackList.svelte';
  import { startsWithPrefix } from '../list/type-ahead.ts';
  import type { App } from '../state/app.ts';
  import { locateItems, playableRowActions } from '../state/menus.ts';
  import { albumArtistOf, titleOf } from '../text/names.ts';

  const { app }: { app: App } = $props();

  const { tracks, list } = $derived(app.database);
  const { revision, trackCount, scan } = $derived(app.main.library);

  $effect(() => {
    void revision;
    tracks.refresh();
  });

  const pathsOf = async (indices: number[]): Promise<string[]> =>
    (await tracks.collect(indices)).map((track) => track.path);

  async function play(index: number): Promise<void> {
    const [path] = await pathsOf([index]);
    if (path) await app.files.playFromLibrary('', path);
  }

  const find = (prefix: string, from: number): Promise<number | undefined> =>
    tracks.findIndex(
      ({ path, tags }) => startsWithPrefix([albumArtistOf(tags) ?? titleOf(path, tags)], prefix),
      from,
    );
</script>

<TopBar crumbs={[t('screen.database')]} onback={() => app.navigation.back()} />
{#if trackCount > 0}
  <TrackList
    id="tracks"
    label={t('database.allTracks')}
    {app}
    {tracks}
    {list}
    {find}
    actions={playableRowActions(app, pathsOf, () => locateItems(app, tracks.at(list.cursor)?.path))}
    onopen={play}
  >
    {#snippet header()}
      <Heading title={t('database.allTracks')} facts={t('count.tracks', { count: trackCount })}>
        <Button label={t('action.play')} icon={Play} isPrimary isSolidIcon onclick={() => play(0)} />
        <Button label={t('search.short')} icon={Search} onclick={() => app.overlays.showDialog('search')} />
      </Heading>
    {/snippet}
  </TrackList>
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

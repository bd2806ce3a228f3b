<script lang="ts">
  import FolderPlus from '@lucide/svelte/icons/folder-plus';
  import Library from '@lucide/svelte/icons/library';
  import Play from '@lucide/svelte/icons/play';

  import { t } from '../../shared/messages/catalogue.ts';
  import { itemOf, type Item } from '../../shared/track.ts';
  import Button from '../components/Button.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import Heading from '../components/Heading.svelte';
  import TopBar from '../components/TopBar.svelte';
  import TrackList from '../components/TrackList.svelte';
  import { fold } from '../list/type-ahead.ts';
  import type { App } from '../state/app.ts';
  import { locateItems, playableRowActions } from '../state/menus.ts';
  import { albumArtistOf } from '../text/names.ts';

  const { app }: { app: App } = $props();

  const { tracks, list } = $derived(app.database);
  const { revision, trackCount, scan } = $derived(app.main.library);

  $effect(() => {
    void revision;
    tracks.refresh();
  });

  const itemsOf = async (indices: number[]): Promise<Item[]> => (await tracks.collect(indices)).map(itemOf);

  async function play(index: number): Promise<void> {
    const [track] = await tracks.collect([index]);
    if (track) await app.files.playFromLibrary('', track);
  }

  /** Sorts as the list does: signs and digits first, then letters, then tracks with no artist. */
  const initialOf = (name: string | undefined): string =>
    name === undefined ? '\uffff' : /^\p{L}/u.test(name) ? fold(name).charAt(0) : '';

  /** The list is in order of album artist, so only one initial's rows need to be read. */
  async function find(prefix: string, from: number): Promise<number | undefined> {
    const [start, end] = await Promise.all([
      tracks.countLeading(({ tags }) => initialOf(albumArtistOf(tags)) < initialOf(prefix)),
      tracks.countLeading(({ tags }) => initialOf(albumArtistOf(tags)) <= initialOf(prefix)),
    ]);
    return tracks.findIndex(
      ({ tags }) => fold(albumArtistOf(tags) ?? '').startsWith(prefix),
      from,
      start,
      end,
    );
  }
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
    actions={playableRowActions(app, itemsOf, () => locateItems(app, tracks.at(list.cursor)))}
    onopen={play}
  >
    {#snippet header()}
      <Heading title={t('database.allTracks')} facts={t('count.tracks', { count: trackCount })}>
        <Button label={t('action.play')} icon={Play} isPrimary isSolidIcon onclick={() => play(0)} />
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

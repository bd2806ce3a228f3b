<!-- @component A cuesheet's tracks under its album's header. -->
<script lang="ts">
  import ListEnd from '@lucide/svelte/icons/list-end';
  import Play from '@lucide/svelte/icons/play';
  import { untrack } from 'svelte';
  import type { SheetView } from '../../../shared/cuesheets.ts';
  import { t } from '../../../shared/messages/catalogue.ts';
  import { isSameTrack, type Track } from '../../../shared/track.ts';
  import AlbumHeader from '../../components/AlbumHeader.svelte';
  import Button from '../../components/Button.svelte';
  import IconButton from '../../components/IconButton.svelte';
  import type { Tint } from '../../components/tint.ts';
  import { ListState } from '../../list/list-state.svelte.ts';
  import { findByPrefix } from '../../list/type-ahead.ts';
  import VirtualList from '../../list/VirtualList.svelte';
  import type { App } from '../../state/app.ts';
  import { locateItems, playableRowActions } from '../../state/menus.ts';
  import { albumFactsOf } from '../../text/album.ts';
  import { folderOf, nameOf } from '../../text/names.ts';
  import SheetNotes from './SheetNotes.svelte';
  import SheetRow from './SheetRow.svelte';

  const {
    app,
    path,
    sheet,
    ontint,
  }: { app: App; path: string; sheet: SheetView; ontint: (tint: Tint) => void } = $props();

  const list = new ListState();
  const { tracks } = $derived(sheet);
  const audioPaths = $derived(tracks.filter(({ exists }) => exists).map((track) => track.path));
  const album = $derived(
    albumFactsOf(
      tracks.flatMap((track) => app.summaries.of(track) ?? []),
      tracks.length,
    ),
  );

  const isCurrent = (index: number): boolean => isSameTrack(tracks[index], app.main.player.current);
  const tracksAt = (indices: number[]): Track[] =>
    indices.map((index) => tracks[index]!).map(({ path, part }) => ({ path, part }));
  const labelsAt = (index: number): string[] => {
    const { title = '', track } = tracks[index]!.part.tags;
    return [title, String(track)];
  };

  async function play(index?: number): Promise<void> {
    if (await app.bridge.call('cuesheet.play', { path, index })) app.navigation.visit('nowPlaying');
  }

  // Coming back from Now Playing finds the track that is playing.
  untrack(() =>
    list.moveTo(
      Math.max(
        0,
        tracks.findIndex((_, index) => isCurrent(index)),
      ),
      'nearest',
    ),
  );

  $effect(() => {
    const stops = audioPaths.map((each) => app.summaries.watch(each));
    return () => stops.forEach((stop) => stop?.());
  });
</script>

<VirtualList
  id="cue-tracks"
  label={t('cue.tracks')}
  {list}
  count={tracks.length}
  rowPx={38}
  {isCurrent}
  actions={playableRowActions(app, tracksAt, (indices) =>
    locateItems(app, tracks[list.cursor], () => tracksAt(indices)),
  )}
  find={(prefix, from) => findByPrefix(tracks.length, labelsAt, prefix, from)}
  onopen={play}
>
  {#snippet header()}
    <AlbumHeader
      coverPath={audioPaths[0] ?? folderOf(path)}
      coverName={folderOf(path)}
      name={nameOf(path)}
      {album}
      trackCount={tracks.length}
      {ontint}
    >
      {#if audioPaths.length > 0}
        <Button label={t('action.play')} icon={Play} isPrimary isSolidIcon onclick={() => play()} />
        <IconButton
          label={t('action.addToQueue')}
          icon={ListEnd}
          onclick={() => app.files.enqueue([path], 'last')}
        />
      {/if}
    </AlbumHeader>
    <SheetNotes {sheet} />
  {/snippet}
  {#snippet row(index)}
    {@const track = tracks[index]}
    {#if track}<SheetRow summaries={app.summaries} {track} isCurrent={isCurrent(index)} />{/if}
  {/snippet}
</VirtualList>

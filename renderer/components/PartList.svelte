<!-- @component The tracks that one file lists or holds, under their album's header. -->
<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import type { SheetTrack } from '../../shared/cuesheets.ts';
  import { isSameTrack, type Track } from '../../shared/track.ts';
  import { ListState } from '../list/list-state.svelte.ts';
  import { findByPrefix } from '../list/type-ahead.ts';
  import VirtualList from '../list/VirtualList.svelte';
  import type { App } from '../state/app.ts';
  import { locateItems, playableRowActions } from '../state/menus.ts';
  import { albumFactsOf } from '../text/album.ts';
  import { folderOf, nameOf } from '../text/names.ts';
  import AlbumHeader from './AlbumHeader.svelte';
  import NumberedRow from './NumberedRow.svelte';
  import PlayButtons from './PlayButtons.svelte';
  import type { Tint } from './tint.ts';

  interface Props {
    app: App;
    id: string;
    label: string;
    path: string;
    tracks: SheetTrack[];
    /** Without an index, the whole file is wanted. */
    onplay: (index?: number) => void;
    ontint: (tint: Tint) => void;
    /** Comes below the header. */
    children?: Snippet;
  }

  const { app, id, label, path, tracks, onplay, ontint, children }: Props = $props();

  const list = new ListState();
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
  {id}
  {label}
  {list}
  count={tracks.length}
  rowPx={38}
  {isCurrent}
  actions={playableRowActions(app, tracksAt, (indices) =>
    locateItems(app, tracks[list.cursor], () => tracksAt(indices)),
  )}
  find={(prefix, from) => findByPrefix(tracks.length, labelsAt, prefix, from)}
  onopen={onplay}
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
        <PlayButtons {app} item={path} more={locateItems(app, path)} onplay={() => onplay()} />
      {/if}
    </AlbumHeader>
    {@render children?.()}
  {/snippet}
  {#snippet row(index)}
    {@const track = tracks[index]}
    {#if track}<NumberedRow
        track={app.summaries.of(track)!}
        albumArtist={album.artist}
        isCurrent={isCurrent(index)}
        isMissing={!track.exists}
      />{/if}
  {/snippet}
</VirtualList>

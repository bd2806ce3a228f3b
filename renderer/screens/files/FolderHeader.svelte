<!-- @component Above a folder's rows: an album's cover and tags where it holds music, else its name. -->
<script lang="ts">
  import FolderPlus from '@lucide/svelte/icons/folder-plus';
  import type { FolderListing } from '../../../shared/browser.ts';
  import { isPlayable } from '../../../shared/file-types.ts';
  import { t } from '../../../shared/messages/catalogue.ts';
  import AlbumHeader from '../../components/AlbumHeader.svelte';
  import Button from '../../components/Button.svelte';
  import Heading from '../../components/Heading.svelte';
  import IconButton from '../../components/IconButton.svelte';
  import PlayButtons from '../../components/PlayButtons.svelte';
  import type { Tint } from '../../components/tint.ts';
  import type { App } from '../../state/app.ts';
  import { browserItems } from '../../state/menus.ts';
  import { albumFactsOf } from '../../text/album.ts';
  import { joinFacts } from '../../text/format.ts';

  interface Props {
    app: App;
    name: string;
    listing: FolderListing;
    ontint: (tint: Tint) => void;
  }

  const { app, name, listing, ontint }: Props = $props();

  /** Enough for the whole of nearly any album. */
  const SAMPLE_TRACKS = 40;

  const { files, summaries } = $derived(app);
  const { path, pathPrefix, entries } = $derived(listing);
  const tracks = $derived(entries.filter((entry) => !entry.isFolder && isPlayable(entry.name)));
  const folderCount = $derived(entries.findLastIndex((entry) => entry.isFolder) + 1);
  const otherCount = $derived(entries.length - folderCount - tracks.length);
  const isAlbum = $derived(tracks.length > 0 && tracks.length >= folderCount);
  const isInLibrary = $derived(files.isInLibrary(path));
  const sample = $derived(
    isAlbum ? tracks.slice(0, SAMPLE_TRACKS).map((track) => pathPrefix + track.name) : [],
  );
  const album = $derived(
    albumFactsOf(
      sample.flatMap((each) => summaries.get(each) ?? []),
      tracks.length,
    ),
  );
  /** An image counts as the tracks that it holds. */
  const trackCount = $derived(
    sample.reduce((sum, each) => sum + (summaries.get(each)?.partCount ?? 1) - 1, tracks.length),
  );

  $effect(() => {
    const stops = sample.map((each) => summaries.watch(each));
    return () => stops.forEach((stop) => stop?.());
  });
</script>

{#snippet play()}<PlayButtons {app} item={path} more={browserItems(app, path, [path])} />{/snippet}

{#if isAlbum}
  <AlbumHeader coverPath={path} coverName={path} {name} {album} {trackCount} {ontint}>
    {@render play()}
    {#if !isInLibrary}
      <IconButton
        label={t('action.addToLibrary', { count: 1 })}
        icon={FolderPlus}
        onclick={() => files.addToLibrary([path])}
      />
    {/if}
  </AlbumHeader>
{:else}
  <Heading
    title={name}
    facts={joinFacts(
      folderCount > 0 && t('count.folders', { count: folderCount }),
      trackCount > 0 && t('count.tracks', { count: trackCount }),
      otherCount > 0 && t('count.files', { count: otherCount }),
    )}
  >
    {#if !isInLibrary}
      <Button
        label={t('action.addToLibrary', { count: 1 })}
        icon={FolderPlus}
        onclick={() => files.addToLibrary([path])}
      />
    {:else if folderCount > 0}
      {@render play()}
    {/if}
  </Heading>
{/if}

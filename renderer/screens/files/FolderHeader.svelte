<!-- @component Above a folder's rows: an album's cover and tags where it holds music, else its name. -->
<script lang="ts">
  import FolderPlus from '@lucide/svelte/icons/folder-plus';
  import ListEnd from '@lucide/svelte/icons/list-end';
  import Play from '@lucide/svelte/icons/play';
  import type { FolderListing } from '../../../shared/browser.ts';
  import { isPlayable } from '../../../shared/file-types.ts';
  import { t } from '../../../shared/messages/catalogue.ts';
  import Button from '../../components/Button.svelte';
  import Cover from '../../components/Cover.svelte';
  import Heading from '../../components/Heading.svelte';
  import IconButton from '../../components/IconButton.svelte';
  import type { Tint } from '../../components/tint.ts';
  import type { App } from '../../state/app.ts';
  import { albumFactsOf } from '../../text/album.ts';
  import { formatLength, joinFacts } from '../../text/format.ts';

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
  const trackCount = $derived(tracks.length > 0 && t('count.tracks', { count: tracks.length }));

  $effect(() => {
    const stops = sample.map((each) => summaries.watch(each));
    return () => stops.forEach((stop) => stop?.());
  });
</script>

{#snippet play()}
  <Button label={t('action.play')} icon={Play} isPrimary isSolidIcon onclick={() => files.open([path])} />
{/snippet}

{#if isAlbum}
  <div class="album">
    <Cover {path} name={path} size="large" {ontint} />
    <div class="words">
      <h1 class="display two-lines">{album.title ?? name}</h1>
      {#if album.artist}<p class="artist one-line">{album.artist}</p>{/if}
      <p class="soft one-line">
        {joinFacts(
          album.genre,
          album.year,
          trackCount,
          album.durationSeconds && formatLength(album.durationSeconds),
        )}
      </p>
      <div class="buttons">
        {@render play()}
        <IconButton
          label={t('action.addToQueue')}
          icon={ListEnd}
          onclick={() => files.enqueue([path], 'last')}
        />
        {#if !isInLibrary}
          <IconButton
            label={t('action.addToLibrary', { count: 1 })}
            icon={FolderPlus}
            onclick={() => files.addToLibrary([path])}
          />
        {/if}
      </div>
    </div>
  </div>
{:else}
  <Heading
    title={name}
    facts={joinFacts(
      folderCount > 0 && t('count.folders', { count: folderCount }),
      trackCount,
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

<style>
  .album {
    --cover-size: clamp(88px, min(28cqw, 27vh), 232px);

    display: flex;
    align-items: end;
    gap: var(--gutter);
    padding: var(--space-1) var(--gutter) var(--gutter);
  }

  .words {
    flex: 1;
  }

  .artist {
    margin: 2px 0;
    font-size: var(--font-title);
    font-weight: var(--weight-medium);
    letter-spacing: -0.015em;
  }

  .buttons {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    margin-top: calc(var(--gutter) - var(--space-2));
  }
</style>

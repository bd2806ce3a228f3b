<!-- @component A row of an album's page. It names the artist only where that is not the album's. -->
<script lang="ts">
  import AudioLines from '@lucide/svelte/icons/audio-lines';
  import Play from '@lucide/svelte/icons/play';
  import type { LibraryTrack } from '../../../shared/library.ts';
  import Stars from '../../components/Stars.svelte';
  import { artistOf, titleOf } from '../../text/names.ts';
  import { COLUMNS } from './columns.ts';

  interface Props {
    track: LibraryTrack;
    albumArtist: string | undefined;
    isCurrent: boolean;
    onrate: (rating: number) => void;
  }

  const { track, albumArtist, isCurrent, onrate }: Props = $props();

  const artist = $derived(artistOf(track.tags));
</script>

<span class="place" data-opens>
  {#if isCurrent}
    <AudioLines size={16} />
  {:else}
    <span class="number figure">{track.tags.track}</span>
    <span class="play"><Play size={13} fill="currentColor" /></span>
  {/if}
</span>
<span class="title one-line">{titleOf(track.path, track.tags)}</span>
{#if artist !== albumArtist}<span class="artist soft one-line">{artist}</span>{/if}
<Stars rating={track.rating} isInRow {onrate} />
<span class="length figure">{COLUMNS.length.textOf(track)}</span>

<style>
  .place {
    display: grid;
    flex: none;
    place-items: center;
    width: 22px;
    height: 100%;
  }

  .play,
  :global([role='option']:hover) .number {
    display: none;
  }

  :global([role='option']:hover) .play {
    display: flex;
  }

  .title {
    flex: 3;
    font-weight: var(--weight-medium);
  }

  .artist {
    flex: 2;
  }

  .length {
    min-width: 36px;
  }
</style>

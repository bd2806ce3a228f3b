<!-- @component A track under its album's header. It names the artist only where that is not the album's. -->
<script lang="ts">
  import AudioLines from '@lucide/svelte/icons/audio-lines';
  import Play from '@lucide/svelte/icons/play';
  import type { Snippet } from 'svelte';
  import type { FileSummary } from '../../shared/browser.ts';
  import { formatClock } from '../../shared/clock.ts';
  import { t } from '../../shared/messages/catalogue.ts';
  import { artistOf, titleOf } from '../text/names.ts';

  interface Props {
    track: Pick<FileSummary, 'path' | 'tags' | 'durationSeconds'>;
    albumArtist: string | undefined;
    isCurrent: boolean;
    isMissing?: boolean;
    /** Comes before the length. */
    children?: Snippet;
  }

  const { track, albumArtist, isCurrent, isMissing = false, children }: Props = $props();

  const { path, tags, durationSeconds } = $derived(track);
  const artist = $derived(artistOf(tags));
</script>

<span class="place" data-opens>
  {#if isCurrent}
    <AudioLines size={16} />
  {:else}
    <span class="number figure">{tags?.track}</span>
    <span class="play"><Play size={13} fill="currentColor" /></span>
  {/if}
</span>
<span class="title one-line" class:soft={isMissing}>{titleOf(path, tags)}</span>
{#if artist && artist !== albumArtist}<span class="artist soft one-line">{artist}</span>{/if}
{@render children?.()}
<span class="length figure">
  {#if isMissing}{t('cue.missing')}{:else if durationSeconds !== undefined}{formatClock(durationSeconds)}{/if}
</span>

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

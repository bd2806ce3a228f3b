<!-- @component A track in the queue, the database or a search. -->
<script lang="ts">
  import AudioLines from '@lucide/svelte/icons/audio-lines';
  import Play from '@lucide/svelte/icons/play';
  import { formatClock } from '../../shared/clock.ts';
  import type { FileSummary } from '../../shared/browser.ts';
  import type { Summaries } from '../state/summaries.svelte.ts';
  import { bylineOf, folderOf, titleOf } from '../text/names.ts';
  import Cover from './Cover.svelte';
  import Lines from './Lines.svelte';

  interface Props {
    summaries: Summaries;
    track: FileSummary;
    isCurrent: boolean;
    /** The tags are still to come, and with them the choice of picture. */
    isPending?: boolean;
  }

  const { summaries, track, isCurrent, isPending = false }: Props = $props();

  const { path, tags, durationSeconds } = $derived(track);
</script>

<span class="picture" class:current={isCurrent} data-opens>
  <Cover path={isPending ? undefined : summaries.coverPathOf(path, tags)} name={folderOf(path)} />
  <span class="sign">
    {#if isCurrent}<AudioLines size={17} />{:else}<Play size={14} fill="currentColor" />{/if}
  </span>
</span>
<Lines first={titleOf(path, tags)} second={bylineOf(path, tags)} />
<span class="album soft one-line">{tags?.album}</span>
<span class="figure">{durationSeconds === undefined ? '' : formatClock(durationSeconds)}</span>

<style>
  .picture {
    position: relative;
    flex: none;
  }

  .sign {
    position: absolute;
    inset: 0;
    display: none;
    place-items: center;
    border-radius: var(--radius-small);
    background: #0008;
    color: #fff;
  }

  .current .sign,
  :global([role='option']:hover) .sign {
    display: grid;
  }

  .album {
    display: none;
    flex: 0.8;
  }

  @container (width < 250px) {
    .figure {
      display: none;
    }
  }

  @container (width > 480px) {
    .album {
      display: block;
    }

    .figure {
      width: 52px;
    }
  }
</style>

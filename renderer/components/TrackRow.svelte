<!-- @component A track in the queue or a search. -->
<script lang="ts">
  import { formatClock } from '../../shared/clock.ts';
  import type { FileSummary } from '../../shared/browser.ts';
  import type { Summaries } from '../state/summaries.svelte.ts';
  import { bylineOf, titleOf } from '../text/names.ts';
  import Lines from './Lines.svelte';
  import TrackPicture from './TrackPicture.svelte';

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

<TrackPicture {path} coverPath={isPending ? undefined : summaries.coverPathOf(path, tags)} {isCurrent} />
<Lines first={titleOf(path, tags)} second={bylineOf(path, tags)} />
<span class="album soft one-line">{tags?.album}</span>
<span class="figure">{durationSeconds === undefined ? '' : formatClock(durationSeconds)}</span>

<style>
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

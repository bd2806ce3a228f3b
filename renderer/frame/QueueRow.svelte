<!-- @component A track whose tags are read when it comes into view. -->
<script lang="ts">
  import type { Track } from '../../shared/track.ts';
  import TrackRow from '../components/TrackRow.svelte';
  import type { Summaries } from '../state/summaries.svelte.ts';

  const { summaries, track, isCurrent }: { summaries: Summaries; track: Track; isCurrent: boolean } =
    $props();

  const { path } = $derived(track);

  $effect(() => summaries.watch(path));
</script>

<TrackRow {summaries} track={summaries.of(track) ?? { path }} {isCurrent} isPending={!summaries.get(path)} />

<script lang="ts">
  import TrackRow from '../components/TrackRow.svelte';
  import type { Summaries } from '../state/summaries.svelte.ts';

  const { summaries, path, isCurrent }: { summaries: Summaries; path: string; isCurrent: boolean } = $props();

  const summary = $derived(summaries.get(path));

  $effect(() => summaries.watch(path));
</script>

<TrackRow {summaries} track={summary ?? { path }} {isCurrent} isPending={!summary} />

<!-- @component What scrolls under a top bar, no wider than is good to read. The keyboard can scroll it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    /** A `Heading`, and any `Notes`. They bring their own margins. */
    header: Snippet;
    children: Snippet;
  }

  const { label, header, children }: Props = $props();
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div class="page" role="group" aria-label={label} tabindex="0" data-focus>
  <div class="column">
    {@render header()}
    <div class="body">{@render children()}</div>
  </div>
</div>

<style>
  .page {
    flex: 1;
    min-height: 0;
    overflow-y: auto;
    outline: none;
  }

  .column {
    max-width: calc(var(--page-width) + 2 * var(--gutter));
  }

  .body {
    padding: 0 var(--gutter) var(--gutter);
  }
</style>

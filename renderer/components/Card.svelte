<!-- @component A rounded list of rows, perhaps under a small heading. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { title, children }: { title?: string; children: Snippet } = $props();
</script>

{#if title}<h2 class="eyebrow">{title}</h2>{/if}
<ul>{@render children()}</ul>

<style>
  h2 {
    margin: var(--space-5) var(--space-4) var(--space-2);
  }

  h2:first-child {
    margin-top: var(--space-1);
  }

  ul {
    flex: none;
    overflow: clip;
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    background: var(--surface-bar);
  }

  ul > :global(li) {
    display: flex;
    align-items: center;
    gap: var(--space-1) var(--space-3);
    min-height: 50px;
    padding-block: var(--space-2);
    padding-inline: var(--space-4) var(--space-3);
    scroll-margin-block: var(--space-7) var(--space-5);
  }

  ul > :global(li:not(:first-child)) {
    border-top: 1px solid var(--line);
  }

  ul > :global(li:has(:focus-visible)) {
    background: var(--fill-faint);
  }
</style>

<!-- @component A screen's large title, with a line of facts and its main buttons. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { title, facts, children }: { title: string; facts: string; children?: Snippet } = $props();
</script>

<div class="heading">
  <div class="words">
    <h1 class="display one-line">{title}</h1>
    <p class="soft one-line">{facts}</p>
  </div>
  {@render children?.()}
</div>

<style>
  .heading {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--space-2);
    padding: var(--space-1) var(--gutter) var(--space-4);
  }

  .words {
    flex: 1 1 140px;
  }

  p {
    min-height: 1lh;
    margin-top: 2px;
  }
</style>

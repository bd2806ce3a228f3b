<!-- @component A card of facts about a file. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Card from '../components/Card.svelte';

  const { facts }: { facts: [label: string, value: string | Snippet][] } = $props();
</script>

<Card>
  {#each facts as [label, value] (label)}
    <li>
      <span class="label soft">{label}</span>
      {#if typeof value === 'string'}<span>{value}</span>{:else}{@render value()}{/if}
    </li>
  {/each}
</Card>

<style>
  li {
    overflow-wrap: anywhere;
    user-select: text;
  }

  .label {
    flex: 0 0 min(40%, 200px);
  }
</style>

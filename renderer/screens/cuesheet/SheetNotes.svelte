<!-- @component What is wrong with a cuesheet: missing audio, and lines that were left out. -->
<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { SheetView } from '../../../shared/cuesheets.ts';
  import { t } from '../../../shared/messages/catalogue.ts';

  const { sheet }: { sheet: SheetView } = $props();

  const MAX_FAULTS = 3;

  const { missing, faults } = $derived(sheet);
</script>

{#if missing || faults.length > 0}
  <div class="notes" role="note">
    <span class="sign"><TriangleAlert size={17} /></span>
    <div>
      {#if missing}
        <p>{missing}</p>
        <p class="soft">{t('cue.missingHint')}</p>
      {/if}
      {#each faults.slice(0, MAX_FAULTS) as fault, index (index)}<p>{fault}</p>{/each}
      {#if faults.length > MAX_FAULTS}
        <p class="soft">{t('cue.moreFaults', { count: faults.length - MAX_FAULTS })}</p>
      {/if}
    </div>
  </div>
{/if}

<style>
  .notes {
    display: flex;
    gap: var(--space-3);
    margin: 0 var(--gutter) var(--space-3);
    padding: var(--space-3);
    border-radius: var(--radius);
    background: var(--fill-faint);
    overflow-wrap: anywhere;
  }

  .sign {
    display: flex;
    flex: none;
    color: var(--warning);
  }
</style>

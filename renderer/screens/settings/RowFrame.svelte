<!-- @component A line of a card: a name, perhaps a description, and controls at the end. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    id?: string;
    label: string;
    text?: string;
    tone?: 'plain' | 'dimmed' | 'warning';
    /** Follows the description, on its line. */
    remedy?: Snippet;
    children?: Snippet;
  }

  const { id, label, text, tone = 'plain', remedy, children }: Props = $props();
</script>

<li data-row={id} class={tone}>
  <div class="words">
    <p class="label">{label}</p>
    {#if text}<p class="text soft small">{text} {@render remedy?.()}</p>{/if}
  </div>
  <div class="controls">{@render children?.()}</div>
</li>

<style>
  li {
    flex-wrap: wrap;
  }

  .words {
    flex: 1 1 120px;
    line-height: 1.35;
    overflow-wrap: anywhere;
  }

  .label {
    font-weight: var(--weight-medium);
  }

  .controls {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: end;
    gap: var(--space-2);
    margin-inline-start: auto;
  }

  .dimmed {
    --accent-solid: var(--text-soft);

    color: var(--text-soft);
  }

  .warning .text {
    color: var(--warning);
  }

  /* So that four buttons stay on one line. */
  @container (width < 500px) {
    .controls:has(:global(button:nth-of-type(4))) > :global(button) {
      padding-inline: var(--space-3);
    }
  }
</style>

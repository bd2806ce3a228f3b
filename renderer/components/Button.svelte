<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import { keepFocus } from '../input/focus.ts';

  interface Props extends HTMLButtonAttributes {
    label: string;
    icon?: LucideIcon;
    isPrimary?: boolean;
    isSolidIcon?: boolean;
  }

  const { label, icon: Icon, isPrimary = false, isSolidIcon = false, ...attributes }: Props = $props();
</script>

<button type="button" class:primary={isPrimary} onmousedown={keepFocus} {...attributes}>
  {#if Icon}<Icon size={15} fill={isSolidIcon ? 'currentColor' : 'none'} />{/if}
  <span class="one-line">{label}</span>
</button>

<style>
  button {
    display: inline-flex;
    align-items: center;
    gap: var(--space-2);
    height: 34px;
    padding: 0 var(--space-4);
    border-radius: var(--radius-round);
    background: var(--fill);
    font-weight: var(--weight-medium);
    transition: background-color var(--quick);
  }

  button:hover:enabled {
    background: var(--fill-strong);
  }

  .primary {
    background: var(--accent-solid);
    color: var(--on-accent);
  }

  button.primary:hover:enabled {
    background: color-mix(in srgb, var(--accent-solid) 88%, var(--text));
  }
</style>

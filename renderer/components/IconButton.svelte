<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import { keepFocus } from '../input/focus.ts';

  interface Props extends HTMLButtonAttributes {
    label: string;
    icon: LucideIcon;
    /** `solid` fills the icon; `disc` also sets it on a disc. */
    look?: 'outline' | 'solid' | 'disc';
    isOn?: boolean;
  }

  const { label, icon: Icon, look = 'outline', isOn = false, ...attributes }: Props = $props();
</script>

<button
  type="button"
  class={look}
  class:on={isOn}
  aria-label={label}
  title={label}
  onmousedown={keepFocus}
  {...attributes}
>
  <Icon size={17} fill={look === 'outline' ? 'none' : 'currentColor'} />
</button>

<style>
  button {
    display: grid;
    flex: none;
    place-items: center;
    width: 32px;
    height: 32px;
    border-radius: var(--radius);
    transition: background-color var(--quick);
  }

  button:hover:enabled {
    background: var(--fill);
    color: var(--text);
  }

  .outline {
    color: var(--text-soft);
  }

  .on,
  button.on:hover:enabled {
    background: var(--accent-fill);
    color: var(--accent);
  }

  .disc,
  button.disc:hover:enabled {
    width: 38px;
    height: 38px;
    border-radius: var(--radius-round);
    background: var(--text);
    color: var(--surface);
  }
</style>

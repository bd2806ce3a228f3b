<!-- @component A button in the top bar, whose label gives way where room is short. -->
<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import { keepFocus } from '../../input/focus.ts';

  interface Props extends HTMLButtonAttributes {
    label: string;
    icon: LucideIcon;
  }

  const { label, icon: Icon, ...attributes }: Props = $props();
</script>

<button type="button" class="tool" title={label} aria-label={label} onmousedown={keepFocus} {...attributes}>
  <Icon size={16} /><span>{label}</span>
</button>

<style>
  @container (width < 600px) {
    span {
      display: none;
    }
  }
</style>

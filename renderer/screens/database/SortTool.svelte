<!-- @component Opens the menu of a list's orders, as Mod+O does. -->
<script lang="ts">
  import ArrowDownUp from '@lucide/svelte/icons/arrow-down-up';
  import { t } from '../../../shared/messages/catalogue.ts';
  import { chordOf } from '../../input/chords.ts';
  import type { App } from '../../state/app.ts';
  import type { MenuItem } from '../../state/overlays.svelte.ts';
  import Tool from './Tool.svelte';

  const { app, items }: { app: App; items: MenuItem[] } = $props();

  let holder: HTMLElement;
  const value = $derived(items.find((item) => item.isChecked)?.label ?? '');

  const open = (): void => app.overlays.showMenuBelow(holder, t('sort.title'), items);
</script>

<svelte:window onkeydown={(event) => chordOf(event) === 'Mod+O' && !app.overlays.isOpen && open()} />

<div bind:this={holder}>
  <Tool
    label={value}
    icon={ArrowDownUp}
    aria-label={t('setting.withValue', { name: t('sort.title'), value })}
    aria-haspopup="menu"
    onclick={open}
  />
</div>

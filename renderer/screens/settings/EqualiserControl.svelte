<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { t } from '../../../shared/messages/catalogue.ts';
  import { keepFocus } from '../../input/focus.ts';
  import type { App } from '../../state/app.ts';
  import MiniCurve from '../equaliser/MiniCurve.svelte';
  import { currentPreset } from '../equaliser/presets.ts';

  const { app }: { app: App } = $props();

  const { settings } = $derived(app.main);
  const presetName = $derived(currentPreset(settings)?.name ?? t('value.custom'));

  function open(): void {
    app.navigation.soughtSetting = 'eqBands';
    app.navigation.visitEqualiser();
  }
</script>

<button
  type="button"
  class="tool"
  aria-label="{t('eq.open')}: {presetName}"
  onmousedown={keepFocus}
  onclick={open}
>
  <span class="curve" class:on={settings.eqEnabled}><MiniCurve bands={settings.eqBands} /></span>
  <span class="name one-line">{presetName}</span>
  <ChevronRight size={15} />
</button>

<style>
  .curve {
    width: 72px;
    height: 28px;
    margin-inline-end: var(--space-1);
  }

  .on {
    color: var(--accent-solid);
  }

  .name {
    max-width: 20cqw;
  }
</style>

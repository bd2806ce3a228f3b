<!-- @component The slider of a setting with a range, and its value. -->
<script lang="ts">
  import { clamp } from '../../../shared/clamp.ts';
  import { SETTINGS, type SettingName } from '../../../shared/settings.ts';
  import type { RangeSetting } from '../../../shared/settings/kinds.ts';
  import { fullSettingLabel, wordSetting } from '../../../shared/settings/wording.ts';
  import Slider from '../../components/Slider.svelte';
  import type { App } from '../../state/app.ts';

  const { app, name }: { app: App; name: SettingName } = $props();

  const { min, max, step, default: initial } = $derived(SETTINGS[name] as RangeSetting);
  const value = $derived(Number(app.main.settings[name]));
  const valueText = $derived(wordSetting(name, value));
  /** The fill starts where the setting does nothing, if it works in both directions from there. */
  const origin = $derived((min < 0 && max > 0) || (initial === 100 && max > 100) ? initial : min);

  function set(wanted: number): void {
    const stepped = clamp(Math.round(wanted / step) * step || 0, min, max);
    if (stepped !== value) app.main.updateSettings({ [name]: stepped });
  }
</script>

<div class="range">
  <Slider
    label={fullSettingLabel(name)}
    {value}
    {valueText}
    {min}
    {max}
    {origin}
    keyStep={step}
    hasKnob
    onslide={set}
    oncommit={set}
  />
  <span class="figure" aria-hidden="true">{valueText}</span>
</div>

<style>
  .range {
    display: flex;
    flex: none;
    align-items: center;
    gap: var(--space-2);
    width: clamp(170px, 38cqw, 300px);
    padding-block: 0;
    padding-inline: var(--space-2) var(--space-1);
  }

  .figure {
    width: 66px;
    font-size: inherit;
  }
</style>

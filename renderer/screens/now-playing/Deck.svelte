<!-- @component The waveform seek bar, over the times and the peak meter. -->
<script lang="ts">
  import { chapterIndexAt } from '../../../shared/chapters.ts';
  import { clamp } from '../../../shared/clamp.ts';
  import { formatClock } from '../../../shared/clock.ts';
  import { t } from '../../../shared/messages/catalogue.ts';
  import PositionSlider from '../../frame/PositionSlider.svelte';
  import type { App } from '../../state/app.ts';
  import { joinFacts } from '../../text/format.ts';
  import { outlineOf } from './outline.ts';
  import PeakMeter from './PeakMeter.svelte';

  /** `entryId` is absent while the current entry is starting. */
  const { app, entryId }: { app: App; entryId: number | undefined } = $props();

  /** A short track still crosses the bar in this many steps. */
  const FEWEST_STEPS = 100;

  let visibility = $state(document.visibilityState);
  let levels: number[] = $state.raw([]);
  let widthPx = $state(0);
  let heightPx = $state(0);
  let hoverPx: number | undefined = $state();

  const isVisible = $derived(visibility === 'visible');
  const isPlaying = $derived(app.main.player.status === 'playing');
  const currentId = $derived(app.main.player.current?.id);
  const durationSeconds = $derived(app.transport.durationSeconds ?? 0);
  // A length that is put right by a few samples is no reason to start again.
  const roughSeconds = $derived(Math.round(10 * durationSeconds) / 10);
  const stepSeconds = $derived(1 / Math.ceil(FEWEST_STEPS / Math.max(1, durationSeconds)));
  const hoverText = $derived.by(() => {
    const { chapters } = app.transport;
    const seconds = ((hoverPx ?? 0) / widthPx) * durationSeconds;
    return joinFacts(formatClock(seconds), chapters[chapterIndexAt(chapters, seconds)]?.title);
  });

  $effect(() => {
    const shownId = currentId;
    levels = [];
    return app.bridge.listen('waveform', (found) => {
      if (found.entryId === shownId) levels = found.levels;
    });
  });

  $effect(() => {
    if (entryId === undefined || roughSeconds === 0 || !isVisible) return;
    const { bridge } = app;
    void bridge.call('waveform.start', { entryId, seconds: roughSeconds });
    return () => void bridge.call('waveform.cancel');
  });

  function hover(event: PointerEvent & { currentTarget: HTMLElement }): void {
    const { left, width } = event.currentTarget.getBoundingClientRect();
    hoverPx = clamp(event.clientX - left, 0, width);
  }
</script>

<svelte:document bind:visibilityState={visibility} />

<PositionSlider {app} label={t('waveform.seek')} {stepSeconds}>
  {#snippet shape()}
    <div class="shape" style:clip-path={`path('${outlineOf(levels, widthPx, heightPx) || 'M0 0'}')`}></div>
  {/snippet}
  {#snippet children(slider, seconds)}
    <div
      class="waveform"
      dir="ltr"
      role="presentation"
      bind:clientWidth={widthPx}
      bind:clientHeight={heightPx}
      onpointermove={hover}
      onpointerleave={() => (hoverPx = undefined)}
    >
      {@render slider()}
      {#if hoverPx !== undefined && durationSeconds > 0}
        <div class="hover" style:left="{hoverPx}px" style:--share={hoverPx / widthPx}>
          <span class="one-line">{hoverText}</span>
        </div>
      {/if}
    </div>
    <div class="below" dir="ltr">
      <span class="figure elapsed">{formatClock(seconds)}</span>
      <PeakMeter {app} isRunning={isPlaying && isVisible} />
      <span class="figure">
        {#if durationSeconds > 0}
          {t('waveform.remaining', { clock: formatClock(Math.floor(durationSeconds) - Math.floor(seconds)) })}
        {/if}
      </span>
    </div>
  {/snippet}
</PositionSlider>

<style>
  .waveform {
    position: relative;
    display: flex;
    flex: 1;
  }

  .shape {
    height: 100%;
    background: linear-gradient(
      to right,
      var(--cover-ink) var(--filled),
      color-mix(in srgb, var(--cover-ink) 27%, transparent) 0
    );
  }

  .hover {
    position: absolute;
    inset-block: 0;
    width: 1px;
    background: var(--text);
    pointer-events: none;
  }

  .hover span {
    position: absolute;
    bottom: calc(100% + 4px);
    max-width: 40cqw;
    padding: 2px 7px;
    border-radius: var(--radius-small);
    background: var(--text);
    color: var(--surface);
    font-size: var(--font-small);
    font-variant-numeric: tabular-nums;
    translate: calc(-100% * var(--share));
  }

  .below {
    display: grid;
    grid-template-columns: 1fr auto 1fr;
    align-items: start;
    height: 24px;
    margin-top: var(--space-2);
    contain: strict;
  }

  .elapsed {
    text-align: start;
  }
</style>

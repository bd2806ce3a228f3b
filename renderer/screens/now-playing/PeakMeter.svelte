<!-- @component Left and right peaks before the volume control. -->
<script lang="ts">
  import { MediaQuery } from 'svelte/reactivity';
  import { gainFromDb } from '../../../shared/dsp/volume.ts';
  import { t } from '../../../shared/messages/catalogue.ts';
  import type { App } from '../../state/app.ts';
  import { Ballistics, RecentGain, shareOf } from './ballistics.ts';
  import { BAR_GAP_PX, BAR_PX, MeterBars } from './meter-bars.ts';

  const { app, isRunning }: { app: App; isRunning: boolean } = $props();

  /** Every fourth frame at 60 Hz, and within the span that the tap remembers. */
  const TICK_MS = 67;
  const CALM_DRAW_MS = 1000;
  const WIDTH_PX = 168;
  const SCALE_DB = [-36, -24, -12, 0];
  const AT_REST = [0, 1].map(() => ({ levelPx: 0, holdPx: 0 }));

  const isCalm = new MediaQuery('prefers-reduced-motion: reduce');
  const gain = $derived(app.main.settings.muted ? 0 : gainFromDb(app.main.settings.volumeDb));
  const isHeard = $derived(isRunning && gain > 0);
  let canvas: HTMLCanvasElement | undefined = $state();
  let hasClipped = $state(false);
  const bars = $derived(canvas && new MeterBars(canvas, WIDTH_PX));

  const pxOf = (levelDb: number): number => Math.round(WIDTH_PX * shareOf(levelDb));

  $effect(() => {
    if (!bars) return;
    bars.draw(AT_REST);
    if (!isHeard) return;
    const reader = app.tap.openLevels();
    const meters = [new Ballistics(), new Ballistics()];
    const recentGain = new RecentGain();
    let tickMs = performance.now();
    let drawnMs = tickMs;

    const timer = setInterval(() => {
      const nowMs = performance.now();
      const volumeGain = recentGain.highest(gain, nowMs);
      reader.read().forEach((peak, channel) => meters[channel]!.advance(peak / volumeGain, nowMs - tickMs));
      tickMs = nowMs;
      hasClipped = meters.some((meter) => meter.hasClipped);
      if (isCalm.current && nowMs - drawnMs < CALM_DRAW_MS) return;
      drawnMs = nowMs;
      bars.draw(
        meters.map(({ levelDb, holdDb }) => ({
          levelPx: pxOf(isCalm.current ? holdDb : levelDb),
          holdPx: pxOf(holdDb),
        })),
      );
    }, TICK_MS);

    return () => {
      clearInterval(timer);
      reader.close();
      hasClipped = false;
    };
  });
</script>

<div
  class="meter"
  dir="ltr"
  role="img"
  aria-label={t(hasClipped ? 'meter.clipped' : 'meter.title')}
  style:width="{WIDTH_PX}px"
  style:grid-auto-rows="{BAR_PX}px"
  style:gap="{BAR_GAP_PX}px"
>
  <div class="channel"></div>
  <div class="channel"></div>
  <canvas bind:this={canvas}></canvas>
  <div class="clip" class:lit={hasClipped}></div>
  <span style:left="5px">{t('meter.unit')}</span>
  {#each SCALE_DB as levelDb (levelDb)}
    <span style:left="{pxOf(levelDb)}px">{String(levelDb).replace('-', '−')}</span>
  {/each}
</div>

<style>
  .meter {
    position: relative;
    display: grid;
    margin-top: 4px;
    forced-color-adjust: none;
  }

  .channel {
    background: var(--fill);
  }

  canvas {
    position: absolute;
    width: 100%;
    height: 100%;
    color: var(--cover-ink);
  }

  .clip {
    position: absolute;
    left: calc(100% + 4px);
    width: 8px;
    height: 8px;
    border-radius: var(--radius-round);
    background: var(--fill);
  }

  .lit {
    background: light-dark(#e01b24, #ff5a52);
  }

  span {
    position: absolute;
    top: 9px;
    color: var(--text-soft);
    font-size: 9px;
    line-height: 11px;
    translate: -50%;
  }
</style>

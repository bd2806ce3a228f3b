<!-- @component The response curve with a handle for each band, over the spectrum of what is heard. -->
<script lang="ts">
  import { clamp } from '../../../shared/clamp.ts';
  import { t } from '../../../shared/messages/catalogue.ts';
  import type { EqBand } from '../../../shared/settings/equaliser.ts';
  import { chordOf } from '../../input/chords.ts';
  import type { App } from '../../state/app.ts';
  import Grid from './Grid.svelte';
  import Handle from './Handle.svelte';
  import { areaPath, curvePath, responseDb } from './plot.ts';
  import Spectrum from './Spectrum.svelte';

  interface Props {
    app: App;
    chosen: number;
    onchange: (index: number, changes: Partial<EqBand>) => void;
  }

  let { app, chosen = $bindable(), onchange }: Props = $props();

  const POINTS = 400;
  const NEAR_SCALE = { rangeDb: 15, stepDb: 6 };
  const FAR_SCALE = { rangeDb: 27, stepDb: 12 };
  const BAND_STEPS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1, Home: -Infinity, End: Infinity };

  /** The scale stays as it is while a handle is dragged. */
  let heldScale: typeof NEAR_SCALE | undefined = $state.raw();

  const { eqBands: bands, eqEnabled } = $derived(app.main.settings);
  const levelsDb = $derived(responseDb(bands, POINTS));
  const reachDb = $derived(Math.max(...[...levelsDb, ...bands.map((band) => band.gainDb)].map(Math.abs)));
  const scale = $derived(heldScale ?? (reachDb < NEAR_SCALE.rangeDb - 0.5 ? NEAR_SCALE : FAR_SCALE));
  const curve = $derived(curvePath(levelsDb, scale.rangeDb));
  const chosenCurve = $derived(curvePath(responseDb([bands[chosen]!], POINTS), scale.rangeDb));

  function chooseByKey(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    const step = BAND_STEPS[chordOf(event)];
    if (!step) return;
    event.preventDefault();
    const handles = event.currentTarget.querySelectorAll<HTMLElement>('[role="slider"]');
    handles[clamp(chosen + step, 0, bands.length - 1)]?.focus();
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_element_interactions -->
<div
  class="plot"
  dir="ltr"
  class:on={eqEnabled}
  role="group"
  aria-label={t('eq.curve')}
  onkeydown={chooseByKey}
>
  {#if app.main.player.status === 'playing'}<Spectrum {app} />{/if}
  <Grid {...scale} />
  <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
    <path class="area" d={areaPath(curve)} />
    <path class="line own" d={chosenCurve} />
    <path class="line" d={curve} />
  </svg>
  {#each bands as band, index (index)}
    <Handle
      {band}
      number={index + 1}
      rangeDb={scale.rangeDb}
      isChosen={index === chosen}
      onchoose={() => (chosen = index)}
      onchange={(changes) => onchange(index, changes)}
      ondragging={(isDragging) => (heldScale = isDragging ? scale : undefined)}
    />
  {/each}
</div>

<style>
  .plot {
    --ink: var(--text-soft);

    position: relative;
    height: clamp(150px, 100cqh - 445px, 440px);
    margin: var(--space-4) 18px 28px 40px;
    isolation: isolate;
  }

  .on {
    --ink: var(--accent-solid);
  }

  svg {
    position: absolute;
    width: 100%;
    height: 100%;
  }

  .area {
    fill: var(--ink);
    opacity: 0.17;
  }

  .line {
    fill: none;
    stroke: var(--ink);
    stroke-linejoin: round;
    stroke-width: 2.5;
    vector-effect: non-scaling-stroke;
  }

  .own {
    opacity: 0.7;
    stroke-dasharray: 3 4;
    stroke-width: 1;
  }
</style>

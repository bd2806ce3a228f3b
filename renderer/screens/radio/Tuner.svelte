<!-- @component The tuner's front panel. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { t } from '../../../shared/messages/catalogue.ts';
  import { FM_REGIONS, formatMegahertz, snapToChannel } from '../../../shared/radio/regions.ts';
  import { showsSkin } from '../../skin/switches.ts';
  import { SkinStage } from '../../skin/views.ts';
  import type { App } from '../../state/app.ts';
  import { joinFacts } from '../../text/format.ts';
  import Dial from './Dial.svelte';
  import NoTuner from './NoTuner.svelte';
  import Readout from './Readout.svelte';
  import Reception from './Reception.svelte';
  import { withUnit } from './scale.ts';
  import { hasTuner, tunedStation } from './station.ts';
  import TunerControls from './TunerControls.svelte';

  const { app }: { app: App } = $props();

  const { radio, fmPresets } = $derived(app);
  const { frequencyHz, status, search, capture, reach, fault, isTuned, stationName, radioText } = $derived(
    radio.state,
  );
  const band = $derived(FM_REGIONS[app.main.settings.fmRegion]);
  const skinSize = $derived(app.theme.bundle?.skins.fms?.size ?? app.theme.bundle?.size);
  const canListen = $derived(hasTuner(radio.state));
  const { name } = $derived(tunedStation(radio.state, fmPresets.rows));
  const [headline, detail] = $derived(words());

  let shownBand = untrack(() => band);
  $effect(() => {
    if (band !== shownBand) untrack(() => radio.tune(snapToChannel(frequencyHz, band)));
    shownBand = band;
  });

  function words(): [string, string?] {
    if (search?.kind === 'scan')
      return [t('dial.scanning'), t('dial.scan.found', { count: search.foundCount })];
    if (search) return [t('dial.seeking')];
    if (!canListen) return [name || t('dial.none.title'), name ? t('dial.none.title') : undefined];
    if (fault) return [name || t('dial.off'), t(`tuner.fault.${fault}`)];
    if (capture && reach && (frequencyHz < reach.minHz || frequencyHz > reach.maxHz))
      return [name, t('dial.outOfReach')];
    if (status !== 'playing') return [name, t(status === 'off' ? 'dial.off' : 'dial.paused')];
    if (!isTuned) return [name, t('dial.noStation')];
    return [name, joinFacts(stationName !== name && stationName, radioText)];
  }

  const refuse = (): void =>
    app.toasts.showNotice(
      t('dial.frequency.refused', { min: formatMegahertz(band.minHz), max: withUnit(band.maxHz) }),
    );
</script>

<section aria-label={t('dial.tuner')}>
  {#if showsSkin(app, 'fms')}
    <div class="skin" style:--skin-height="{skinSize?.height ?? 0}px">
      <SkinStage {app} kind="fms" />
    </div>
  {:else}
    <div class="display-row">
      <Readout {band} {frequencyHz} ontune={(hz) => radio.tune(hz)} onrefuse={refuse} />
      <div class="words">
        <p class="name one-line">{headline}</p>
        <p class="soft two-lines" class:fault={fault && canListen} title={detail}>{detail}</p>
      </div>
      {#if canListen}<Reception {app} />{/if}
    </div>
    <Dial {app} />
  {/if}
  {#if canListen}<TunerControls {app} />{:else}<NoTuner {app} />{/if}
</section>

<style>
  section {
    --readout-size: clamp(36px, min(9cqw, 10cqh), 68px);

    display: grid;
    flex: none;
    gap: var(--space-3);
    margin: 0 var(--gutter);
    padding: var(--space-3) var(--space-4);
    border-radius: var(--radius-large);
    background: linear-gradient(var(--fill-faint), transparent) var(--surface-bar);
    box-shadow: inset 0 0 0 1px var(--line);
  }

  /* Twice its size where the presets keep their room. */
  .skin {
    display: flex;
    height: calc(
      max(min(var(--skin-height), 50cqh), round(down, 100cqh - 340px, var(--skin-height)), 120px) +
        var(--space-4)
    );
  }

  .display-row {
    display: flex;
    align-items: center;
    gap: clamp(var(--space-3), 3cqw, var(--space-5));
  }

  .words {
    flex: 1;
  }

  .name {
    font-size: clamp(var(--font-body), 3cqw, var(--font-title));
    font-weight: var(--weight-bold);
    letter-spacing: -0.015em;
  }

  .fault {
    color: var(--warning);
  }

  @container (height < 500px) {
    section {
      gap: 6px;
      padding: 6px var(--space-3);
    }

    .soft {
      font-size: var(--font-small);
    }

    .soft:not(.fault) {
      -webkit-line-clamp: 1;
      line-clamp: 1;
    }
  }
</style>

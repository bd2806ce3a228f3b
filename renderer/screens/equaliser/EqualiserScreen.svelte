<script lang="ts">
  import Headphones from '@lucide/svelte/icons/headphones';
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import Save from '@lucide/svelte/icons/save';
  import { t } from '../../../shared/messages/catalogue.ts';
  import type { EqBand } from '../../../shared/settings/equaliser.ts';
  import { isSameValue } from '../../../shared/settings/same-value.ts';
  import Button from '../../components/Button.svelte';
  import Card from '../../components/Card.svelte';
  import Heading from '../../components/Heading.svelte';
  import Switch from '../../components/Switch.svelte';
  import TopBar from '../../components/TopBar.svelte';
  import { keyCapsOf } from '../../input/chords.ts';
  import type { App } from '../../state/app.ts';
  import { joinFacts } from '../../text/format.ts';
  import { loadSettingsFile, saveSettingsFile } from '../cfg/actions.ts';
  import Tool from '../database/Tool.svelte';
  import BandFields from './BandFields.svelte';
  import Graph from './Graph.svelte';
  import { changedBand } from './plot.ts';
  import PrecutRow from './PrecutRow.svelte';
  import { allPresets, applyPreset, currentPreset } from './presets.ts';
  import PresetTiles from './PresetTiles.svelte';

  const { app }: { app: App } = $props();

  let chosen = $state(0);

  const { main, navigation } = $derived(app);
  const { eqEnabled, eqBands, eqPrecutDb } = $derived(main.settings);
  const flat = $derived(allPresets(main.settings)[0]!);
  const presetName = $derived(currentPreset(main.settings)?.name ?? t('value.custom'));

  /** Whoever moves a band wants to hear it, so the equaliser comes on. */
  function changeBand(index: number, changes: Partial<EqBand>): void {
    const band = changedBand(eqBands[index]!, changes);
    if (!isSameValue(band, eqBands[index]))
      main.updateSettings({ eqEnabled: true, eqBands: eqBands.with(index, band) });
  }
</script>

<TopBar
  crumbs={[t('screen.settings'), t('eq.title')]}
  {navigation}
  oncrumb={() => navigation.showSetting('eqBands')}
>
  <Tool label={t('eq.import')} icon={Headphones} onclick={() => loadSettingsFile(app, 'autoeq')} />
  <Tool label={t('eq.save')} icon={Save} onclick={() => saveSettingsFile(app, 'equaliser')} />
</TopBar>
<div class="page">
  <div class="content">
    <Heading title={t('eq.title')} facts={joinFacts(presetName, !eqEnabled && t('choice.off'))}>
      <Button
        label={t('eq.reset')}
        icon={RotateCcw}
        disabled={eqPrecutDb === 0 && isSameValue(eqBands, flat.bands)}
        onclick={() => applyPreset(app, flat, eqEnabled)}
      />
      <Switch
        label={t('setting.eqEnabled')}
        isOn={eqEnabled}
        onchange={(isOn) => main.updateSettings({ eqEnabled: isOn })}
      />
    </Heading>
    <div class="body">
      <Card>
        <li class="graph"><Graph {app} bind:chosen onchange={changeBand} /></li>
        <li>
          <BandFields
            {app}
            band={eqBands[chosen]!}
            number={chosen + 1}
            onchange={(changes) => changeBand(chosen, changes)}
          />
        </li>
        <PrecutRow {app} />
      </Card>
      <p id="eq-help" class="soft small">{t('eq.help', { alt: keyCapsOf('Alt', main.isMac).join('') })}</p>
      <h2 class="eyebrow">{t('eq.presets')}</h2>
      <PresetTiles {app} />
    </div>
  </div>
</div>

<style>
  .page {
    overflow: auto;
    scrollbar-gutter: stable;
  }

  .content {
    max-width: 1100px;
  }

  .body {
    padding: 0 var(--gutter) var(--space-5);
  }

  .content li.graph {
    display: block;
    padding: 0;
    background: none;
  }

  p {
    margin: var(--space-2) var(--space-4) 0;
  }

  h2 {
    margin: var(--space-4) var(--space-4) var(--space-2);
  }
</style>

<!-- @component Now Playing, while the radio is on. -->
<script lang="ts">
  import RadioIcon from '@lucide/svelte/icons/radio';
  import { t } from '../../../shared/messages/catalogue.ts';
  import IconButton from '../../components/IconButton.svelte';
  import { tintOfName } from '../../components/tint.ts';
  import Tinted from '../../components/Tinted.svelte';
  import TopBar from '../../components/TopBar.svelte';
  import SkinSwitch from '../../skin/SkinSwitch.svelte';
  import TearOffButton from '../../skin/TearOffButton.svelte';
  import type { App } from '../../state/app.ts';
  import { joinFacts } from '../../text/format.ts';
  import Dial from './Dial.svelte';
  import Reception from './Reception.svelte';
  import { withUnit } from './scale.ts';
  import { colourNameOf, tunedStation } from './station.ts';
  import StationArt from './StationArt.svelte';

  const { app }: { app: App } = $props();

  const { radio, fmPresets, navigation } = $derived(app);
  const { frequencyHz, stationName, radioText } = $derived(radio.state);
  const station = $derived(tunedStation(radio.state, fmPresets.rows));
</script>

<Tinted tint={tintOfName(colourNameOf(station))} reach="125%">
  <TopBar crumbs={[t('screen.nowPlaying')]} {navigation}>
    <IconButton label={t('dial.show')} icon={RadioIcon} onclick={() => navigation.visit('radio')} />
    <SkinSwitch {app} kind="fms" />
    <TearOffButton {app} />
  </TopBar>
  <div class="stage">
    <StationArt {station} size="large" />
    <div class="words">
      <p class="eyebrow one-line">{t('screen.radio')}</p>
      <h1 class="display two-lines">{station.name || withUnit(frequencyHz)}</h1>
      <p class="frequency one-line">
        {joinFacts(station.name && withUnit(frequencyHz), stationName !== station.name && stationName)}
      </p>
      <p class="text soft two-lines">{radioText}</p>
      <div class="reception"><Reception {app} /></div>
    </div>
  </div>
  <div class="deck"><Dial {app} /></div>
</Tinted>

<style>
  .stage {
    --cover-size: min(36cqw, 52cqh, 480px);

    display: flex;
    flex: 1;
    align-items: center;
    justify-content: center;
    gap: clamp(var(--space-4), 5cqw, var(--space-7));
    min-height: 0;
    padding: 0 max(var(--gutter), 5cqw) 2cqh;
  }

  .words {
    flex: 0 1 460px;
  }

  h1 {
    margin: calc(6px - 0.25em) 0 6px;
    font-size: clamp(19px, 4.2cqw, 44px);
  }

  .frequency {
    font-size: clamp(var(--font-body), 2.6cqw, var(--font-title));
    font-weight: var(--weight-medium);
  }

  .text {
    min-height: 2lh;
    margin-block: var(--space-2);
  }

  .reception {
    display: flex;
    min-height: 30px;
  }

  .deck {
    margin: 0 max(var(--gutter), 5cqw, 50cqw - 564px) clamp(var(--space-3), 10cqh - 36px, var(--space-6));
  }
</style>

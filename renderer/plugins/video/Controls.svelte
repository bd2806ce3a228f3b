<script lang="ts">
  import Maximize from '@lucide/svelte/icons/maximize';
  import Minimize from '@lucide/svelte/icons/minimize';
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import Volume2 from '@lucide/svelte/icons/volume-2';
  import VolumeX from '@lucide/svelte/icons/volume-x';
  import { clamp } from '../../../shared/clamp.ts';
  import { formatClock } from '../../../shared/clock.ts';
  import { t } from '../../../shared/messages/catalogue.ts';
  import IconButton from '../../components/IconButton.svelte';
  import Slider from '../../components/Slider.svelte';
  import type { App } from '../../state/app.ts';
  import type { VideoPlayer } from './player.svelte.ts';

  interface Props {
    app: App;
    player: VideoPlayer;
    isFull: boolean;
    onfull: () => void;
  }

  const { app, player, isFull, onfull }: Props = $props();

  /** The bar moves in so many steps, so that most frames change nothing in it. */
  const BAR_STEPS = 200;
  const MIN_STEP_SECONDS = 0.1;
  const BUTTONS = {
    playing: { label: 'player.pause', icon: Pause, look: 'solid' },
    paused: { label: 'player.play', icon: Play, look: 'solid' },
    ended: { label: 'video.restart', icon: RotateCcw, look: 'outline' },
  } as const;

  const button = $derived(BUTTONS[player.status]);
  const durationSeconds = $derived(player.info?.durationSeconds ?? 0);
  const stepSeconds = $derived(clamp(durationSeconds / BAR_STEPS, MIN_STEP_SECONDS, 1));
  const barSeconds = $derived(
    player.status === 'playing' ? Math.floor(player.seconds / stepSeconds) * stepSeconds : player.seconds,
  );
  const position = $derived(formatClock(player.seconds));
  const length = $derived(formatClock(durationSeconds));
</script>

<div class="bar" dir="ltr">
  <IconButton {...button} label={t(button.label)} onclick={() => player.toggle()} />
  <span class="figure">{position}</span>
  <Slider
    label={t('video.position')}
    value={Math.min(barSeconds, durationSeconds)}
    valueText={t('player.positionOfLength', { position, length })}
    max={durationSeconds}
    keyStep={5}
    hasKnob
    disabled={!player.info}
    onslide={(seconds) => player.seek(seconds)}
    oncommit={(seconds) => player.seek(seconds)}
  />
  <span class="figure">{length}</span>
  {#if isFull && player.info?.sound}
    <IconButton
      label={t('player.mute')}
      icon={app.main.settings.muted ? VolumeX : Volume2}
      aria-pressed={app.main.settings.muted}
      onclick={() => app.transport.toggleMute()}
    />
    <div class="volume">
      <Slider
        label={t('player.volume')}
        value={app.transport.volumePercent}
        valueText={`${Math.round(app.transport.volumePercent)}%`}
        max={100}
        keyStep={5}
        onslide={(percent) => app.transport.setVolume(percent)}
        oncommit={(percent) => app.transport.setVolume(percent)}
      />
    </div>
  {/if}
  <IconButton
    label={t(isFull ? 'plugins.leaveFullScreen' : 'plugins.fullScreen')}
    icon={isFull ? Minimize : Maximize}
    onclick={onfull}
  />
</div>

<style>
  .bar {
    display: flex;
    align-items: center;
    gap: var(--space-3);
    padding: var(--space-2) var(--space-4);
    contain: layout;
  }

  .figure {
    min-width: 30px;
    text-align: center;
  }

  .volume {
    display: flex;
    width: 96px;
  }
</style>

<script lang="ts">
  import BookmarkPlus from '@lucide/svelte/icons/bookmark-plus';
  import Dices from '@lucide/svelte/icons/dices';
  import Film from '@lucide/svelte/icons/film';
  import ListMusic from '@lucide/svelte/icons/list-music';
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import Repeat from '@lucide/svelte/icons/repeat';
  import Repeat1 from '@lucide/svelte/icons/repeat-1';
  import Repeat2 from '@lucide/svelte/icons/repeat-2';
  import Shuffle from '@lucide/svelte/icons/shuffle';
  import SkipBack from '@lucide/svelte/icons/skip-back';
  import SkipForward from '@lucide/svelte/icons/skip-forward';
  import Volume1 from '@lucide/svelte/icons/volume-1';
  import Volume2 from '@lucide/svelte/icons/volume-2';
  import VolumeX from '@lucide/svelte/icons/volume-x';
  import { t } from '../../shared/messages/catalogue.ts';
  import { wordSetting } from '../../shared/settings/wording.ts';
  import { isNormal } from '../../shared/pitch-and-speed.ts';
  import Cover from '../components/Cover.svelte';
  import IconButton from '../components/IconButton.svelte';
  import Lines from '../components/Lines.svelte';
  import MoreButton from '../components/MoreButton.svelte';
  import Slider from '../components/Slider.svelte';
  import { keepFocus } from '../input/focus.ts';
  import { LiveLine, StationLines } from '../screens/radio/views.ts';
  import type { App } from '../state/app.ts';
  import { showCurrentMenu } from '../state/current-track.ts';
  import { joinFacts } from '../text/format.ts';
  import { bylineOf, folderOf, titleOf } from '../text/names.ts';
  import LoopButton from './LoopButton.svelte';
  import { playbackItems } from './playback-menu.ts';
  import SeekBar from './SeekBar.svelte';
  import SleepButton from './SleepButton.svelte';
  import SpeedButton from './SpeedButton.svelte';

  const { app }: { app: App } = $props();

  const REPEAT_ICONS = { off: Repeat, all: Repeat, one: Repeat1, shuffle: Dices, ab: Repeat2 };

  const { main, transport, navigation, summaries } = $derived(app);
  const { shuffle, repeat, muted } = $derived(main.settings);
  const path = $derived(main.player.current?.path);
  const tags = $derived(summaries.of(main.player.current)?.tags);
  const video = $derived(main.heldVideo);
  const isRadioOn = $derived(!video && app.radio.state.status !== 'off');
  const isMusic = $derived(!video && !isRadioOn);
  const isPlaying = $derived(
    video?.isPlaying ?? (isRadioOn ? app.radio.state : main.player).status === 'playing',
  );
  const canSkip = $derived(isRadioOn ? app.fmPresets.rows.length > 0 : isMusic && path !== undefined);
  const isSleepy = $derived(app.sleepTimer.kind !== 'off');
  const volume = $derived(muted ? 0 : transport.volumePercent);
  const volumeText = $derived(
    muted ? t('value.silent') : wordSetting('volumeDb', Math.round(main.settings.volumeDb)),
  );

  $effect(() => summaries.watch(path));
</script>

<section aria-label={t('player.title')}>
  <div class="playing">
    <button
      type="button"
      class="track"
      title={t('player.showNowPlaying')}
      onmousedown={keepFocus}
      onclick={() => navigation.visit('nowPlaying')}
      oncontextmenu={({ x, y }) => !video && !isRadioOn && showCurrentMenu(app, { x, y })}
    >
      {#if video}
        <Cover icon={Film} />
        <Lines first={titleOf(video.path, undefined)} second={t('video.picture')} />
      {:else if isRadioOn}<StationLines {app} />{:else}
        {#key path === undefined}<Cover {path} name={path && folderOf(path)} />{/key}
        {#if path}
          <Lines first={titleOf(path, tags)} second={joinFacts(bylineOf(path, tags), tags?.album)} />
        {:else}
          <span class="soft one-line">{t('player.idle')}</span>
        {/if}{/if}
    </button>
    {#if isMusic && !isNormal(main.settings)}<SpeedButton {app} />{/if}
  </div>

  <div class="transport" dir="ltr">
    <IconButton
      label={t('player.shuffle')}
      icon={Shuffle}
      isOn={shuffle}
      aria-pressed={shuffle}
      disabled={!isMusic}
      onclick={() => transport.toggleShuffle()}
    />
    <IconButton
      label={t(isRadioOn ? 'dial.previous' : 'player.previous')}
      icon={SkipBack}
      look="solid"
      disabled={!canSkip && !video}
      onclick={() => transport.previous()}
    />
    <IconButton
      label={t(isPlaying ? 'player.pause' : 'player.play')}
      icon={isPlaying ? Pause : Play}
      look="disc"
      disabled={!path && isMusic}
      onclick={() => transport.toggle()}
    />
    <IconButton
      label={t(isRadioOn ? 'dial.next' : 'player.next')}
      icon={SkipForward}
      look="solid"
      disabled={!canSkip}
      onclick={() => transport.next()}
    />
    <IconButton
      label={t(`player.repeat.${repeat}`)}
      icon={REPEAT_ICONS[repeat]}
      isOn={repeat !== 'off'}
      disabled={!isMusic}
      onclick={() => transport.cycleRepeat()}
    />
    {#if repeat === 'ab' && isMusic}<LoopButton {app} />{/if}
  </div>

  {#if isRadioOn}<LiveLine {app} />{:else if isMusic}<SeekBar {app} />{/if}

  <div class="side">
    {#if isSleepy}<SleepButton {app} />{/if}
    <span class="bookmark" class:crowded={repeat === 'ab' || isSleepy}>
      <IconButton
        label={t('bookmarks.create')}
        icon={BookmarkPlus}
        disabled={!path || !isMusic}
        onclick={() => app.bookmarks.create()}
      />
    </span>
    <IconButton
      label={t('player.mute')}
      icon={volume === 0 ? VolumeX : volume < 50 ? Volume1 : Volume2}
      aria-pressed={muted}
      onclick={() => transport.toggleMute()}
    />
    <div class="volume">
      <Slider
        label={t('player.volume')}
        value={volume}
        valueText={volumeText}
        max={100}
        keyStep={5}
        onslide={(percent) => transport.setVolume(Math.round(percent))}
        oncommit={(percent) => transport.setVolume(Math.round(percent))}
      />
      <span class="figure" aria-hidden="true">{volumeText}</span>
    </div>
    <MoreButton
      overlays={app.overlays}
      label={t('player.more')}
      isOn={main.player.stopsAfterTrack}
      itemsOf={() => playbackItems(app)}
    />
    <IconButton
      label={t('queue.title')}
      icon={ListMusic}
      isOn={navigation.isQueueOpen}
      aria-pressed={navigation.isQueueOpen}
      onclick={() => navigation.toggleQueue()}
    />
  </div>
</section>

<style>
  section {
    --cover-size: 52px;

    display: grid;
    grid-area: player;
    grid-template:
      'track transport side' 40px
      'track seek side' 20px / 1fr minmax(0, min(38%, 640px)) 1fr;
    gap: 2px var(--space-5);
    align-items: center;
    padding: 10px var(--space-4) var(--space-2);
    border-top: 1px solid var(--line);
    background: var(--surface-bar);
    contain: content;
  }

  .playing,
  .track,
  .transport,
  .side {
    display: flex;
    align-items: center;
  }

  .playing {
    grid-area: track;
    gap: var(--space-2);
  }

  .track {
    gap: var(--space-3);
    border-radius: var(--radius-small);
  }

  .transport {
    position: relative;
    grid-area: transport;
    justify-self: center;
    gap: var(--space-3);
  }

  .side {
    grid-area: side;
    justify-content: end;
  }

  .bookmark {
    flex: none;
  }

  .volume .figure {
    position: absolute;
    inset: 100% 0 auto;
    font-size: var(--font-tiny);
    text-align: center;
  }

  .volume {
    position: relative;
    display: flex;
    flex: 0 1 104px;
    margin-block: 0;
    margin-inline: 6px var(--space-4);
  }

  @media (width < 900px) or (height < 560px) {
    section {
      --cover-size: 44px;

      gap: 0 var(--space-4);
      padding: 6px var(--space-3) var(--space-1);
    }

    .crowded {
      display: none;
    }
  }

  @media (width < 700px) {
    section {
      --cover-size: 32px;

      grid-template:
        'track transport side' 40px
        'seek seek seek' 20px / 1fr auto auto;
      column-gap: var(--space-1);
    }

    .transport {
      gap: 0;
    }

    .bookmark,
    .volume .figure {
      display: none;
    }

    .volume {
      flex: none;
      width: 10vw;
      margin-block: 0;
      margin-inline: var(--space-1) var(--space-2);
    }
  }

  @media (width < 440px) {
    .volume {
      display: none;
    }

    .track > :global(span) {
      position: absolute;
      width: 1px;
      clip-path: inset(50%);
    }
  }
</style>

<script lang="ts">
  import Bookmark from '@lucide/svelte/icons/bookmark';
  import CirclePlay from '@lucide/svelte/icons/circle-play';
  import Folder from '@lucide/svelte/icons/folder';
  import Info from '@lucide/svelte/icons/info';
  import ListOrdered from '@lucide/svelte/icons/list-ordered';
  import MicVocal from '@lucide/svelte/icons/mic-vocal';
  import { untrack } from 'svelte';
  import { t } from '../../shared/messages/catalogue.ts';
  import { isAddress } from '../../shared/track.ts';
  import Button from '../components/Button.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import IconButton from '../components/IconButton.svelte';
  import MoreButton from '../components/MoreButton.svelte';
  import type { Tint } from '../components/tint.ts';
  import Tinted from '../components/Tinted.svelte';
  import TopBar from '../components/TopBar.svelte';
  import { MENU_CHORDS, chordOf } from '../input/chords.ts';
  import SkinSwitch from '../skin/SkinSwitch.svelte';
  import TearOffButton from '../skin/TearOffButton.svelte';
  import type { App } from '../state/app.ts';
  import { showChapters, showTrackInfo, currentItems } from '../state/current-track.ts';
  import CurrentTrack from './CurrentTrack.svelte';
  import { TrackExtras } from './now-playing/track-extras.svelte.ts';

  const { app }: { app: App } = $props();

  const path = $derived(app.main.player.current?.path);
  const extras = untrack(() => new TrackExtras(app));
  const { showLyrics } = $derived(app.main.settings);
  let tint: Tint | undefined = $state.raw();
  let more: HTMLElement | undefined = $state();

  /** The queue, which may have the keyboard, takes these keys first. */
  function showMenuByKey(event: KeyboardEvent): void {
    if (event.defaultPrevented || app.overlays.isOpen || !MENU_CHORDS.includes(chordOf(event))) return;
    event.preventDefault();
    more?.querySelector('button')?.click();
  }
</script>

<svelte:window onkeydown={showMenuByKey} />

{#snippet lyrics()}
  {@const lines = extras.lyricLines}
  {#if extras.components && lines}
    <extras.components.Lyrics {app} {lines} startSeconds={app.main.player.current?.part?.startSeconds ?? 0} />
  {/if}
{/snippet}

<Tinted tint={path ? tint : undefined} reach="125%">
  <TopBar crumbs={[t('screen.nowPlaying')]} navigation={app.navigation}>
    {#if path && !isAddress(path)}
      {#if extras.hasLyrics}
        <IconButton
          label={t('lyrics.title')}
          icon={MicVocal}
          isOn={showLyrics}
          aria-pressed={showLyrics}
          onclick={() => app.main.updateSettings({ showLyrics: !showLyrics })}
        />
      {/if}
      {#if app.transport.chapters.length > 0}
        <IconButton label={t('chapters.title')} icon={ListOrdered} onclick={() => showChapters(app)} />
      {/if}
      <IconButton
        label={t('bookmarks.showCurrent')}
        icon={Bookmark}
        onclick={() => app.bookmarks.showCurrent()}
      />
      <IconButton label={t('trackInfo.title')} icon={Info} onclick={() => showTrackInfo(app)} />
    {/if}
    <SkinSwitch {app} kind="wps" />
    <TearOffButton {app} />
    {#if path}<span bind:this={more}>
        <MoreButton overlays={app.overlays} itemsOf={() => currentItems(app)} />
      </span>{/if}
  </TopBar>
  {#if path}
    <CurrentTrack
      {app}
      {path}
      lyrics={showLyrics && extras.hasLyrics ? lyrics : undefined}
      ontint={(found) => (tint = found)}
    />
    <div class="deck">
      {#if extras.components}<extras.components.Deck {app} entryId={extras.entryId} />{/if}
    </div>
  {:else}
    <EmptyState icon={CirclePlay} title={t('nowPlaying.empty.title')} text={t('nowPlaying.empty.text')}>
      <Button
        label={t('action.browseFiles')}
        icon={Folder}
        isPrimary
        onclick={() => app.navigation.show('files')}
      />
    </EmptyState>
  {/if}
</Tinted>

<style>
  /* Its room is kept from the first paint, so nothing moves when it arrives. */
  .deck {
    display: flex;
    flex: none;
    flex-direction: column;
    height: clamp(60px, 15cqh, 124px);
    margin: 0 max(var(--gutter), 5cqw, 50cqw - 564px) clamp(var(--space-1), 10cqh - 36px, var(--space-6));
    contain: layout size;
  }

  @container (height < 280px) {
    .deck {
      display: none;
    }
  }
</style>

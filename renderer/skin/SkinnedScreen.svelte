<!-- @component Now Playing, as a skin draws it. -->
<script lang="ts">
  import Bookmark from '@lucide/svelte/icons/bookmark';
  import Info from '@lucide/svelte/icons/info';
  import { t } from '../../shared/messages/catalogue.ts';
  import type { SkinKind } from '../../shared/themes.ts';
  import IconButton from '../components/IconButton.svelte';
  import TopBar from '../components/TopBar.svelte';
  import type { App } from '../state/app.ts';
  import { showTrackInfo } from '../state/current-track.ts';
  import SkinSwitch from './SkinSwitch.svelte';
  import TearOffButton from './TearOffButton.svelte';
  import SkinStage from './SkinStage.svelte';

  const { app, kind }: { app: App; kind: SkinKind } = $props();
</script>

<div class="screen">
  <TopBar crumbs={[t('screen.nowPlaying')]} navigation={app.navigation}>
    {#if kind === 'wps' && app.main.player.current}
      <IconButton
        label={t('bookmarks.showCurrent')}
        icon={Bookmark}
        onclick={() => app.bookmarks.showCurrent()}
      />
      <IconButton label={t('trackInfo.title')} icon={Info} onclick={() => showTrackInfo(app)} />
    {/if}
    <SkinSwitch {app} {kind} />
    <TearOffButton {app} />
  </TopBar>
  <SkinStage {app} {kind} />
</div>

<style>
  .screen {
    --skin-foot: var(--space-6);

    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    background: radial-gradient(closest-side, var(--fill-strong), transparent 130%);
  }
</style>

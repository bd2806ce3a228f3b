<!-- @component Now Playing: the station while the radio is on, and otherwise the track. -->
<script lang="ts">
  import { showsSkin } from '../skin/switches.ts';
  import { SkinnedScreen } from '../skin/views.ts';
  import type { App } from '../state/app.ts';
  import NowPlayingScreen from './NowPlayingScreen.svelte';
  import { CurrentStation } from './radio/views.ts';

  const { app }: { app: App } = $props();

  const kind = $derived(app.radio.state.status === 'off' ? 'wps' : 'fms');
</script>

{#if showsSkin(app, kind)}
  <SkinnedScreen {app} {kind} />
{:else if kind === 'wps'}
  <NowPlayingScreen {app} />
{:else}
  <CurrentStation {app} />
{/if}

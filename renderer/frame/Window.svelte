<script lang="ts">
  import { t } from '../../shared/messages/catalogue.ts';
  import { CoverTurns, setCoverTurns } from '../components/cover-turns.ts';
  import { lazy } from '../components/lazy-view.svelte.ts';
  import Dialogs from '../dialogs/Dialogs.svelte';
  import { focusRegion, guardFocus } from '../input/focus.ts';
  import { offerFullText } from '../input/full-text.ts';
  import { runMenuChord, runShortcut } from '../input/shortcuts.ts';
  import PluginHost from '../plugins/PluginHost.svelte';
  import { viewOf } from '../screens/screens.ts';
  import { viewerOf } from '../screens/viewers.ts';
  import WelcomeScreen from '../screens/WelcomeScreen.svelte';
  import type { App } from '../state/app.ts';
  import type { Region } from '../state/navigation.svelte.ts';
  import DropOverlay from './DropOverlay.svelte';
  import MainMenu from './MainMenu.svelte';
  import PlayerBar from './PlayerBar.svelte';
  import PopupMenu from './PopupMenu.svelte';
  import QueuePanel from './QueuePanel.svelte';
  import ToastStack from './ToastStack.svelte';

  const { app }: { app: App } = $props();

  const MOUSE_BACK_BUTTON = 3;
  const Looks = lazy(() => import('../looks/Looks.svelte'));
  const PlayerLink = lazy(() => import('../skin/player/PlayerLink.svelte'));

  setCoverTurns(new CoverTurns());

  const { navigation, overlays } = $derived(app);
  const isTornOff = $derived(app.main.settings.playerTornOff);
  const View = $derived(viewOf(navigation));
  const Viewer = $derived(viewerOf(navigation.viewedFile, navigation.viewedKind));

  function focus(region: Region): void {
    const element = document.querySelector<HTMLElement>(`[data-region="${region}"]`);
    if (element) focusRegion(element);
  }

  function goBackByMouse(event: MouseEvent): void {
    if (event.button !== MOUSE_BACK_BUTTON || overlays.isOpen) return;
    event.preventDefault();
    navigation.back();
  }

  $effect(() => focus(navigation.focusRequest.region));
  $effect(() => app.bridge.listen('menuChord', ({ chord }) => runMenuChord(app, chord)));
  $effect(() => guardFocus(() => focus('screen')));
</script>

<svelte:window
  onkeydown={(event) => runShortcut(app, event)}
  onmouseup={goBackByMouse}
  onpointerover={offerFullText}
/>

{#if navigation.isWelcoming}
  <WelcomeScreen {app} />
{:else}
  <div class="window">
    <MainMenu {app} />
    <main tabindex="-1" data-region="screen" aria-label={t(`screen.${navigation.screen}`)}>
      {#if navigation.plugin}
        {#key `${navigation.plugin} ${navigation.viewedFile}`}
          <PluginHost {app} plugin={navigation.plugin} path={navigation.viewedFile} />
        {/key}
      {:else if Viewer && navigation.viewedFile}
        {#key navigation.viewedFile}<Viewer {app} path={navigation.viewedFile} />{/key}
      {:else}
        <View {app} />
      {/if}
    </main>
    {#if navigation.isQueueOpen}<QueuePanel {app} />{/if}
    <PlayerBar {app} />
  </div>
{/if}

{#if app.theme.bundle}<Looks {app} bundle={app.theme.bundle} />{/if}
{#if isTornOff}<PlayerLink {app} />{/if}
<ToastStack {app} />
<DropOverlay {app} />
{#if overlays.dialog}{#key overlays.dialog}<Dialogs {app} request={overlays.dialog} />{/key}{/if}
{#if overlays.menu}
  <PopupMenu menu={overlays.menu} isMac={app.main.isMac} onclose={() => overlays.close()} />
{/if}

<style>
  .window {
    display: grid;
    grid-template:
      'menu screen queue' minmax(0, 1fr)
      'player player player' auto / auto minmax(0, 1fr) auto;
    height: 100%;
  }

  main {
    display: flex;
    flex-direction: column;
    grid-area: screen;
    background: var(--surface);
    contain: strict;
    container-type: size;
  }
</style>

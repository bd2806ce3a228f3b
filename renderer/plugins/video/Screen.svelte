<!-- @component The picture and its controls, in the window or filling the screen. -->
<script lang="ts">
  import { t } from '../../../shared/messages/catalogue.ts';
  import type { App } from '../../state/app.ts';
  import { toggleFullScreen } from '../full-screen.ts';
  import Controls from './Controls.svelte';
  import { paint } from './painter.ts';
  import type { VideoPlayer } from './player.svelte.ts';

  const { app, player }: { app: App; player: VideoPlayer } = $props();

  const HIDE_AFTER_MS = 2500;

  let root: HTMLElement | undefined = $state();
  let canvas: HTMLCanvasElement | undefined = $state();
  let isFull = $state(false);
  let isStirred = $state(false);
  let stillTimer: ReturnType<typeof setTimeout> | undefined;

  export function toggleFull(): void {
    toggleFullScreen(root);
  }

  function stir(): void {
    isStirred = true;
    clearTimeout(stillTimer);
    stillTimer = setTimeout(() => (isStirred = false), HIDE_AFTER_MS);
  }

  $effect(() => {
    if (canvas && player.picture) void paint(canvas, player.picture);
  });

  $effect(() => () => clearTimeout(stillTimer));
</script>

<svelte:document onfullscreenchange={() => (isFull = document.fullscreenElement === root)} />
<svelte:window onkeydown={stir} />

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div
  bind:this={root}
  class="screen"
  class:full={isFull}
  class:still={isFull && !isStirred && player.status === 'playing'}
  role="group"
  aria-label={t('plugin.video')}
  tabindex="0"
  data-focus
  data-status={player.status}
  onpointermove={stir}
>
  <div class="picture" role="presentation" onclick={() => player.toggle()} ondblclick={toggleFull}>
    {#if player.info && player.picture}
      <div role="img" aria-label={t('video.picture')} style:--aspect={player.info.aspectRatio}>
        <canvas bind:this={canvas} class:pixelated={player.info.isPixelated}></canvas>
      </div>
    {/if}
  </div>
  <div class="controls"><Controls {app} {player} {isFull} onfull={toggleFull} /></div>
</div>

<style>
  .screen {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    outline: none;
  }

  .picture {
    display: grid;
    flex: 1;
    place-content: center;
    background: black;
    container-type: size;
  }

  canvas {
    display: block;
    width: min(100cqw, 100cqh * var(--aspect));
    height: min(100cqh, 100cqw / var(--aspect));
  }

  .pixelated {
    image-rendering: pixelated;
  }

  .full .controls {
    position: absolute;
    inset: auto var(--space-6) var(--space-5);
    border-radius: var(--radius-large);
    background: var(--surface-raised);
    color: var(--text);
    color-scheme: dark;
    transition: opacity var(--quick);
  }

  .still {
    cursor: none;
  }

  .still .controls:not(:hover) {
    opacity: 0;
  }
</style>

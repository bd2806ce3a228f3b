<!--
@component Fills its box with a loaded image, at the screen's resolution. Without a GPU, Chromium keeps every `<img>`
that it has painted, decoded, up to 512 MB: one more with each track. It keeps nothing of a bitmap.
-->
<script lang="ts">
  import { devicePixelRatio } from 'svelte/reactivity/window';

  /** `loaded` is a new object whenever the element has loaded another picture. */
  const { loaded }: { loaded: { image: HTMLImageElement } } = $props();

  /** While the window is being resized, the last drawing is stretched. */
  const REDRAW_AFTER_MS = 150;

  let canvas: HTMLCanvasElement;
  let boxWidthPx = $state(0);
  let boxHeightPx = $state(0);
  let drawn: typeof loaded | undefined;

  $effect(() => {
    const wanted = loaded;
    const width = Math.round(boxWidthPx * (devicePixelRatio.current ?? 1));
    const height = Math.round(boxHeightPx * (devicePixelRatio.current ?? 1));
    if (width === 0 || height === 0) return;
    let isWanted = true;

    async function draw(): Promise<void> {
      // The element may have gone on to a picture that is broken, and its owner then removes this.
      const bitmap = await createImageBitmap(wanted.image).catch(() => undefined);
      if (bitmap && isWanted) {
        const context = Object.assign(canvas, { width, height }).getContext('2d')!;
        const scale = Math.max(width / bitmap.width, height / bitmap.height);
        const [fullWidth, fullHeight] = [scale * bitmap.width, scale * bitmap.height];
        context.imageSmoothingQuality = 'high';
        context.drawImage(bitmap, (width - fullWidth) / 2, (height - fullHeight) / 2, fullWidth, fullHeight);
        drawn = wanted;
      }
      bitmap?.close();
    }

    const timer = setTimeout(draw, drawn === wanted ? REDRAW_AFTER_MS : 0);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  });
</script>

<canvas bind:this={canvas} bind:clientWidth={boxWidthPx} bind:clientHeight={boxHeightPx} aria-hidden="true"
></canvas>

<style>
  canvas {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    border-radius: inherit;
    outline: 1px solid var(--line);
    outline-offset: -1px;
  }
</style>

<!-- @component A square picture that fills its box, with a coloured stand-in where there is none. -->
<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import Music from '@lucide/svelte/icons/music';
  import type { Snippet } from 'svelte';
  import { coverUrl, type ThumbnailSize } from '../../shared/api.ts';
  import { getCoverTurns } from './cover-turns.ts';
  import LargePicture from './LargePicture.svelte';
  import { tintOfName, tintOfPixels, type Tint } from './tint.ts';

  interface Props {
    /** Of a track or a folder. Without it, only the stand-in shows. */
    path?: string;
    /** Chooses the stand-in's colour. Without it, the stand-in is grey. */
    name?: string;
    icon?: LucideIcon;
    size?: ThumbnailSize | 'large';
    ontint?: (tint: Tint) => void;
    /** Drawn on the stand-in. */
    children?: Snippet;
  }

  const { path, name, icon: Icon = Music, size = 'row', ontint, children }: Props = $props();

  const SAMPLE_PX = 16;

  const turns = getCoverTurns();
  const url = $derived(path === undefined ? undefined : coverUrl(path, size));
  const standIn = $derived(name === undefined ? { hueDegrees: 0, strength: 0 } : tintOfName(name));
  let askedUrl: string | undefined = $state();
  let loaded: { image: HTMLImageElement } | undefined = $state.raw();
  let endTurn: (() => void) | undefined;

  $effect(() => {
    const wanted = url;
    // A picture that is already there would never report that it has loaded.
    const ask = (): unknown => (askedUrl === wanted ? endTurn?.() : (askedUrl = wanted));
    if (wanted && size !== 'large') return (endTurn = turns.take(wanted, ask));
    const timer = setTimeout(ask);
    return () => clearTimeout(timer);
  });

  async function show(image: HTMLImageElement): Promise<void> {
    if (askedUrl === url) endTurn?.();
    loaded = { image };
    if (!ontint) return;
    const sample = await createImageBitmap(image, { resizeWidth: SAMPLE_PX, resizeHeight: SAMPLE_PX });
    const context = new OffscreenCanvas(SAMPLE_PX, SAMPLE_PX).getContext('2d', { willReadFrequently: true })!;
    context.drawImage(sample, 0, 0);
    sample.close();
    ontint(tintOfPixels(context.getImageData(0, 0, SAMPLE_PX, SAMPLE_PX).data));
  }

  function hide(): void {
    if (askedUrl === url) endTurn?.();
    loaded = undefined;
    ontint?.(standIn);
  }
</script>

<div class="cover {size}" style:--hue={standIn.hueDegrees} style:--strength={standIn.strength}>
  <Icon size={size === 'row' ? '46%' : '30%'} strokeWidth={size === 'row' ? 2 : 1.25} />
  {@render children?.()}
  {#if askedUrl}
    <!-- With decoding="async", software rendering leaves the last picture of a batch unpainted. -->
    <img
      class:shown={loaded && size !== 'large'}
      src={askedUrl}
      alt=""
      crossorigin="anonymous"
      draggable="false"
      onload={(event) => show(event.currentTarget as HTMLImageElement)}
      onerror={hide}
    />
    {#if loaded && size === 'large'}<LargePicture {loaded} />{/if}
  {/if}
</div>

<style>
  .cover {
    --saturation: calc(var(--strength) * 80%);

    position: relative;
    display: grid;
    flex: none;
    place-items: center;
    width: var(--cover-size, 36px);
    height: var(--cover-size, 36px);
    border-radius: var(--cover-radius, var(--radius-small));
    background: linear-gradient(
      150deg,
      light-dark(hsl(var(--hue) var(--saturation) 89%), hsl(var(--hue) calc(var(--saturation) * 0.7) 28%)),
      light-dark(
        hsl(calc(var(--hue) + 35) var(--saturation) 80%),
        hsl(calc(var(--hue) + 35) calc(var(--saturation) * 0.7) 17%)
      )
    );
    color: light-dark(hsl(var(--hue) var(--saturation) 38%), hsl(var(--hue) var(--saturation) 76%));
  }

  .tile {
    border-radius: var(--radius);
  }

  .large {
    border-radius: var(--radius);
    box-shadow: var(--shadow);
  }

  img {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    border-radius: inherit;
    outline: 1px solid var(--line);
    outline-offset: -1px;
    object-fit: cover;
    visibility: hidden;
  }

  .shown {
    visibility: visible;
  }
</style>

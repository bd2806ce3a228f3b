<!-- @component A scrollbar for the whole file, of which the page holds only a part. The keys do all that it does. -->
<script lang="ts">
  import { clamp } from '../../../shared/clamp.ts';
  import { keepFocus } from '../../input/focus.ts';
  import type { Extent } from './reel.ts';

  const { extent, onseek }: { extent: Extent; onseek: (position: number) => unknown } = $props();

  let track: HTMLElement;
  let thumb: HTMLElement;
  /** Where the thumb is held, from its top. */
  let gripPx = 0;
  let dragged = $state<number>();

  function drag(event: PointerEvent): void {
    if (!track.hasPointerCapture(event.pointerId)) return;
    const { top, height } = track.getBoundingClientRect();
    dragged = clamp((event.clientY - gripPx - top) / Math.max(1, height - thumb.offsetHeight), 0, 1);
    onseek(dragged);
  }

  function grip(event: PointerEvent): void {
    if (event.button !== 0) return;
    const { top, height } = thumb.getBoundingClientRect();
    gripPx = event.target === thumb ? event.clientY - top : height / 2;
    track.setPointerCapture(event.pointerId);
    if (event.target !== thumb) drag(event);
  }
</script>

<div
  bind:this={track}
  class="track"
  aria-hidden="true"
  hidden={extent.visible >= 1}
  onmousedown={keepFocus}
  onpointerdown={grip}
  onpointermove={drag}
  onlostpointercapture={() => (dragged = undefined)}
>
  <div
    bind:this={thumb}
    class="thumb"
    style:--position={dragged ?? extent.position}
    style:--visible={extent.visible}
  ></div>
</div>

<style>
  .track {
    position: absolute;
    inset-block: 0;
    inset-inline-end: 0;
    width: 12px;
    touch-action: none;
  }

  .thumb {
    position: absolute;
    top: calc(var(--position) * 100%);
    width: 100%;
    height: max(40px, var(--visible) * 100%);
    border: 3px solid transparent;
    border-radius: var(--radius-round);
    background: var(--fill-strong) padding-box;
    translate: 0 calc(var(--position) * -100%);
  }

  .track:hover .thumb {
    background-color: var(--text-soft);
  }
</style>

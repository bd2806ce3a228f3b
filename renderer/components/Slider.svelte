<script lang="ts">
  import type { Snippet } from 'svelte';
  import { chordOf } from '../input/chords.ts';

  interface Props {
    label: string;
    value: number;
    valueText: string;
    min?: number;
    max: number;
    /** Where the fill starts. */
    origin?: number;
    /** Shows the thumb and the accent at all times. */
    hasKnob?: boolean;
    keyStep: number;
    /** Values to mark on the track. */
    marks?: number[];
    /** Values to point at from above the track. */
    pins?: number[];
    /** A stretch of the track to bracket. */
    range?: [number, number];
    /** Drawn in place of the track's line, at the parent's height. `--filled` is the value, as a percentage. */
    shape?: Snippet;
    disabled?: boolean;
    /** While the thumb is dragged. */
    onslide: (value: number) => void;
    /** When it is let go, or moved by a key. */
    oncommit: (value: number) => void;
  }

  const {
    label,
    value,
    valueText,
    min = 0,
    max,
    origin = min,
    hasKnob = false,
    keyStep,
    marks = [],
    pins = [],
    range,
    shape,
    disabled = false,
    onslide,
    oncommit,
  }: Props = $props();

  const KEY_DIRECTIONS: Record<string, number> = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 };

  const percentOf = (part: number): string =>
    `${max > min ? Math.min(100, (100 * (part - min)) / (max - min)) : 0}%`;
  let focusedBefore: Element | null = null;

  function step(event: KeyboardEvent): void {
    const direction = KEY_DIRECTIONS[chordOf(event)];
    if (!direction) return;
    event.preventDefault();
    oncommit(value + direction * keyStep);
  }

  /** After a drag, the arrow keys belong to the list again. */
  function giveFocusBack(): void {
    setTimeout(() => focusedBefore instanceof HTMLElement && focusedBefore.focus({ preventScroll: true }));
  }
</script>

<div
  class="slider"
  dir="ltr"
  class:disabled
  class:knob={hasKnob}
  class:shaped={shape}
  style:--filled={percentOf(value)}
  style:--origin={percentOf(origin)}
>
  <input
    type="range"
    step="any"
    {min}
    {max}
    {value}
    {disabled}
    aria-label={label}
    aria-valuetext={valueText}
    onkeydown={step}
    oninput={(event) => onslide(event.currentTarget.valueAsNumber)}
    onchange={(event) => oncommit(event.currentTarget.valueAsNumber)}
    onpointerdown={() => (focusedBefore = document.activeElement)}
    onpointerup={giveFocusBack}
  />
  <div class="track">
    {@render shape?.()}
    {#each marks as mark, index (index)}<span class="mark" style:left={percentOf(mark)}></span>{/each}
    {#each pins as pin, index (index)}<span class="pin" style:left={percentOf(pin)}></span>{/each}
    {#if range}
      <span class="range" style:left={percentOf(range[0])} style:width={percentOf(min + range[1] - range[0])}
      ></span>
    {/if}
    <span class="thumb"></span>
  </div>
</div>

<style>
  .slider {
    --ink: var(--text-soft);

    position: relative;
    display: flex;
    flex: 1;
    align-items: center;
    height: 20px;
  }

  /* The native control takes the input; the track below is what shows. */
  input {
    position: absolute;
    inset: 0 -6px;
    width: calc(100% + 12px);
    height: 100%;
    opacity: 0;
    appearance: none;
  }

  input::-webkit-slider-thumb {
    width: 12px;
    height: 20px;
    appearance: none;
  }

  .track {
    position: relative;
    flex: 1;
    height: 4px;
    border-radius: var(--radius-round);
    background: linear-gradient(
      to right,
      var(--fill-strong) min(var(--origin), var(--filled)),
      var(--ink) 0 max(var(--origin), var(--filled)),
      var(--fill-strong) 0
    );
    pointer-events: none;
    forced-color-adjust: none;
  }

  .mark {
    position: absolute;
    top: 0;
    width: 2px;
    height: 100%;
    background: var(--surface-bar);
  }

  .pin {
    position: absolute;
    bottom: 5px;
    width: 6px;
    height: 7px;
    margin-left: -3px;
    background: var(--accent-solid);
    clip-path: polygon(0 0, 100% 0, 100% 50%, 50% 100%, 0 50%);
  }

  .range {
    position: absolute;
    inset-block: -4px;
    min-width: 2px;
    border-inline: 2px solid var(--accent-solid);
    border-radius: 2px;
    background: var(--accent-fill);
  }

  .thumb {
    position: absolute;
    top: -4px;
    left: calc(var(--filled) - 6px);
    display: none;
    width: 12px;
    height: 12px;
    border-radius: var(--radius-round);
    background: var(--text);
  }

  .slider:not(.disabled):is(:hover, :focus-within) {
    --ink: var(--accent-solid);

    .thumb {
      display: block;
    }
  }

  .knob {
    --ink: var(--accent-solid);

    .thumb {
      top: -6px;
      left: calc(var(--filled) - 8px);
      display: block;
      width: 16px;
      height: 16px;
      background: var(--knob);
      box-shadow: var(--knob-shadow);
    }
  }

  input:focus-visible + .track .thumb {
    outline: var(--focus-ring);
    outline-offset: 2px;
  }

  .shaped {
    height: auto;

    .track {
      height: 100%;
      background: none;
    }

    .mark {
      width: 1px;
      background: var(--text-soft);
    }

    .pin {
      bottom: calc(100% + 1px);
    }

    .range {
      inset-block: 0;
    }

    .thumb {
      top: 0;
      left: calc(var(--filled) - 1px);
      width: 2px;
      height: 100%;
    }
  }
</style>

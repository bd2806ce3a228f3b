<!-- @component Words that lead somewhere. Without `onfollow` they are plain text. -->
<script lang="ts">
  import { keepFocus } from '../input/focus.ts';
  import type { Point } from '../state/overlays.svelte.ts';

  /** `onfollow` is given the place for a menu. */
  const { text, onfollow }: { text: string; onfollow?: (at: Point) => unknown } = $props();

  function follow({ currentTarget }: { currentTarget: HTMLElement }): void {
    const { left, bottom } = currentTarget.getBoundingClientRect();
    onfollow?.({ x: left, y: bottom });
  }
</script>

{#if onfollow && text}
  <button type="button" class="one-line" onmousedown={keepFocus} onclick={follow}>{text}</button>
{:else}
  {text}
{/if}

<style>
  button {
    display: block;
    max-width: 100%;
    border-radius: var(--radius-small);
    outline-offset: -2px;
    letter-spacing: inherit;
  }

  button:hover {
    text-decoration: underline;
    text-underline-offset: 3px;
    cursor: pointer;
  }
</style>

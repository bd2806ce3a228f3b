<!-- @component Stands in for a list that has no rows: why, and what to do next. -->
<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import type { Snippet } from 'svelte';
  import { chordOf } from '../input/chords.ts';
  import { walkButtons } from '../input/focus.ts';

  interface Props {
    icon: LucideIcon;
    title: string;
    text: string;
    /** Buttons. */
    children?: Snippet;
  }

  const { icon: Icon, title, text, children }: Props = $props();

  /** It has the focus in a list's place, and there Enter presses its first button. */
  function handleKey(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    const button = event.currentTarget.querySelector('button');
    if (!button || event.target !== event.currentTarget || chordOf(event) !== 'Enter')
      return walkButtons(event);
    event.preventDefault();
    if (!event.repeat) button.click();
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_element_interactions -->
<div class="empty" role="group" aria-label={title} tabindex="-1" data-focus onkeydown={handleKey}>
  <div class="badge"><Icon size={26} strokeWidth={1.6} /></div>
  <h2>{title}</h2>
  <p class="soft">{text}</p>
  {#if children}<div class="buttons">{@render children()}</div>{/if}
</div>

<style>
  .empty {
    display: flex;
    flex: 1;
    flex-direction: column;
    align-items: center;
    justify-content: safe center;
    gap: var(--space-1);
    padding: var(--space-4) var(--space-5) var(--space-6);
    overflow: auto;
    overflow-wrap: anywhere;
    text-align: center;
  }

  .badge {
    display: grid;
    flex: none;
    place-items: center;
    width: 60px;
    height: 60px;
    margin-bottom: var(--space-3);
    border-radius: var(--radius-round);
    background: var(--fill);
    color: var(--text-soft);
  }

  h2 {
    font-size: var(--font-large);
  }

  p {
    max-width: 46ch;
    text-wrap: balance;
  }

  .buttons {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: var(--space-2);
    margin-top: var(--space-4);
  }

  @container (height < 280px) {
    .badge {
      display: none;
    }
  }
</style>

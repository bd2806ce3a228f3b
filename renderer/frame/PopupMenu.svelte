<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { clamp } from '../../shared/clamp.ts';
  import { chordOf, keyCapsOf } from '../input/chords.ts';
  import { focusRegion, keepFocus, walkButtons } from '../input/focus.ts';
  import type { Menu, MenuItem } from '../state/overlays.svelte.ts';

  const { menu, isMac, onclose }: { menu: Menu; isMac: boolean; onclose: () => void } = $props();

  const EDGE_PX = 8;

  const opener = document.activeElement;
  let widthPx = $state(0);
  let heightPx = $state(0);

  const within = (px: number, maxPx: number): number => clamp(px, EDGE_PX, maxPx - EDGE_PX);
  const leftPx = $derived(within(menu.at.x - (menu.corner === 'right' ? widthPx : 0), innerWidth - widthPx));
  const topPx = $derived(within(menu.at.y, innerHeight - heightPx));
  const firstFocused = $derived(
    (menu.items[0]?.isChecked !== undefined && menu.items.find((item) => item.isChecked)) || menu.items[0],
  );

  function close(): void {
    if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
    onclose();
  }

  function choose(item: MenuItem): void {
    const { at } = menu;
    close();
    item.run(at);
  }

  function handleKey(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    if (!['Escape', 'ArrowLeft', 'Backspace', 'Tab', 'Shift+Tab'].includes(chordOf(event)))
      return walkButtons(event);
    event.preventDefault();
    close();
  }
</script>

<svelte:window onresize={close} />

<div class="outside" role="presentation" onmousedown={(event) => (keepFocus(event), close())}></div>
<div
  class="raised"
  role="menu"
  tabindex="-1"
  aria-label={menu.label}
  style:left="{leftPx}px"
  style:top="{topPx}px"
  bind:offsetWidth={widthPx}
  bind:offsetHeight={heightPx}
  onkeydown={handleKey}
  {@attach focusRegion}
>
  {#each menu.items as item, index (index)}
    {@const Icon = item.isChecked ? Check : item.icon}
    {#if item.startsGroup && index > 0}<hr />{/if}
    <button
      type="button"
      role={item.isChecked === undefined ? 'menuitem' : item.isSwitch ? 'menuitemcheckbox' : 'menuitemradio'}
      aria-checked={item.isChecked}
      data-focus={item === firstFocused ? '' : undefined}
      onpointermove={(event) => event.currentTarget.focus()}
      onclick={() => choose(item)}
    >
      <span class="icon">
        {#if Icon}<Icon size={15} />{/if}
      </span>
      <span class="label one-line">{item.label}</span>
      {#if item.chord}<span class="chord small" aria-hidden="true">
          {keyCapsOf(item.chord, isMac).join(' ')}
        </span>{/if}
    </button>
  {/each}
</div>

<style>
  .outside {
    position: fixed;
    inset: 0;
  }

  [role='menu'] {
    position: fixed;
    width: max-content;
    min-width: 190px;
    max-height: calc(100vh - var(--space-4));
    padding: 5px;
    overflow: auto;
    border-radius: 11px;
  }

  button {
    display: flex;
    align-items: center;
    gap: 10px;
    width: 100%;
    height: 30px;
    padding: 0 10px;
    border-radius: 6px;
    text-align: var(--align-start);
  }

  .icon {
    display: flex;
    width: 15px;
  }

  .label {
    flex: 1;
  }

  .chord {
    margin-inline-start: var(--space-4);
  }

  button:not(:focus) :is(.icon, .chord) {
    color: var(--text-soft);
  }

  button:focus {
    outline-color: transparent;
    background: var(--accent-solid);
    color: var(--on-accent);
  }

  hr {
    margin: 5px 10px;
    border: 0;
    border-top: 1px solid var(--line);
  }
</style>

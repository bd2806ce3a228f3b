<!-- @component Every list of the window. Only the rows in view exist; all have the same height. -->
<script lang="ts">
  import { onMount, untrack, type Snippet } from 'svelte';
  import { chordOf, typedLetter } from '../input/chords.ts';
  import type { Point } from '../state/overlays.svelte.ts';
  import { rowWindowAt, rowsHeightPx, scrollToReveal } from './geometry.ts';
  import type { ListState } from './list-state.svelte.ts';
  import { REORDER_DRAG_TYPE, ROWS_DRAG_TYPE, type RowActions } from './row-actions.ts';
  import {
    chosenRows,
    extendTo,
    moveTargetOfKey,
    selectOnly,
    selectionAfterKey,
    selectionAfterMove,
    toggleRow,
  } from './selection.ts';
  import { TypeAhead, type RowFinder } from './type-ahead.ts';

  interface Props {
    /** A row's element has the id `${id}-${index}`. */
    id: string;
    label: string;
    list: ListState;
    count: number;
    rowPx: number;
    /** A click on a part marked `data-opens` opens the row at once. */
    row: Snippet<[number]>;
    /** Scrolls away with the rows. */
    header?: Snippet;
    /** The row that is playing. */
    isCurrent?: (index: number) => boolean;
    /** Focus stays in a text field, which passes its keys to `handleKey`. One click opens a row. */
    isSuggestions?: boolean;
    actions?: RowActions;
    find?: RowFinder;
    onopen: (index: number) => void;
    onshow?: (first: number, end: number) => void;
  }

  const {
    id,
    label,
    list,
    count,
    rowPx,
    row,
    header,
    isCurrent,
    isSuggestions = false,
    actions,
    find,
    onopen,
    onshow,
  }: Props = $props();

  const typeAhead = new TypeAhead();
  let scroller: HTMLElement;
  let listbox: HTMLElement;
  let clickedIndex: number | undefined;
  let viewportPx = $state(0);
  let headerPx = $state(0);
  let isReordering = false;
  /** The row before which dragged rows would land. */
  let dropIndex: number | undefined = $state();
  let hasMenu = $state(false);

  const metrics = $derived({ count, rowPx, viewportPx, headerPx });
  const { first, end, topPx } = $derived(rowWindowAt(metrics, list.scrollPx));
  const indices = $derived(Array.from({ length: end - first }, (_, step) => first + step));
  const chosen = (): number[] => chosenRows(list.selection, count);

  function scrollTo(px: number): void {
    scroller.scrollTop = px;
    list.scrollPx = scroller.scrollTop;
  }

  onMount(() => {
    if (list.scrollPx > 0) scrollTo(list.scrollPx);
  });

  $effect(() => onshow?.(first, end));

  $effect(() => {
    if (count > 0 && untrack(() => list.cursor) >= count) list.moveTo(count - 1);
  });

  $effect(() => {
    const { wanted } = list;
    if (!wanted || wanted.index >= count || viewportPx === 0) return;
    list.wanted = undefined;
    scrollTo(scrollToReveal(metrics, scroller.scrollTop, wanted.index, wanted.alignment));
  });

  async function jump(letter: string, atMs: number, finder: RowFinder): Promise<void> {
    const index = await typeAhead.type(letter, atMs, list.cursor, finder);
    if (index !== undefined) list.moveTo(index);
  }

  function showMenu(at: Point): void {
    hasMenu = actions !== undefined;
    actions?.showMenu(actions.itemsFor(chosen()), at);
  }

  function showMenuAtCursor(): void {
    scrollTo(scrollToReveal(metrics, scroller.scrollTop, list.cursor, 'nearest'));
    const { left, top } = listbox.getBoundingClientRect();
    showMenu({ x: left + rowPx, y: top + topPx + (list.cursor - first + 1) * rowPx });
  }

  function actionOf(event: KeyboardEvent): (() => unknown) | undefined {
    const chord = chordOf(event);
    const letter = typedLetter(event);
    const pageRows = Math.max(1, Math.floor(viewportPx / rowPx) - 1);
    const selection = selectionAfterKey(list.selection, chord, count, pageRows);
    if (selection) return () => list.select(selection);
    if (chord === 'Enter' || chord === 'ArrowRight') return () => onopen(list.cursor);
    if (chord === 'ContextMenu' || chord === 'Shift+F10') return showMenuAtCursor;
    const before = actions?.move && moveTargetOfKey(chord, chosen(), count);
    if (before !== undefined) return () => moveChosen(before);
    if (letter && find) return () => jump(letter, event.timeStamp, find);
    return actions?.itemsFor(chosen()).find((item) => item.chord === chord)?.run;
  }

  export function handleKey(event: KeyboardEvent): void {
    const action = count > 0 && actionOf(event);
    if (!action) return;
    event.preventDefault();
    action();
  }

  const isPicking = (event: MouseEvent): boolean => event.shiftKey || event.ctrlKey || event.metaKey;
  const opensAtOnce = (event: MouseEvent): boolean =>
    isSuggestions || (event.target as Element).closest('[data-opens]') !== null;

  function press(event: MouseEvent, index: number): void {
    const { selection } = list;
    if (isSuggestions) event.preventDefault();
    if (event.button > 2) return;
    if (event.button === 0 && event.shiftKey) list.selection = extendTo(selection, index);
    else if (event.button === 0 && isPicking(event)) list.selection = toggleRow(selection, index);
    // A press on the selection may start a drag or a menu, so it is narrowed only by the click.
    else list.selection = selection.rows.has(index) ? { ...selection, cursor: index } : selectOnly(index);
  }

  function click(event: MouseEvent, index: number): void {
    if (isPicking(event)) return;
    list.selection = selectOnly(index);
    // The second click of a pair may land on the list that the first one opened.
    const isDouble = event.detail > 1 && index === clickedIndex;
    if (opensAtOnce(event) ? event.detail === 1 : isDouble) onopen(index);
    clickedIndex = isDouble ? undefined : index;
  }

  function moveChosen(before: number): void {
    const indices = chosen();
    actions?.move?.(indices, before);
    list.select(selectionAfterMove(list.selection, indices, before));
  }

  function startDrag(event: DragEvent): void {
    isReordering = actions?.move !== undefined;
    event.dataTransfer?.setData(actions?.startDrag ? ROWS_DRAG_TYPE : REORDER_DRAG_TYPE, id);
    actions?.startDrag?.(chosen());
  }

  function aimDrop(event: DragEvent): void {
    if (!isReordering) return;
    event.preventDefault();
    const rowsBelowFirst = (event.y - listbox.getBoundingClientRect().top - topPx) / rowPx;
    dropIndex = Math.max(0, Math.min(count, first + Math.round(rowsBelowFirst)));
  }

  function drop(event: DragEvent): void {
    aimDrop(event);
    if (dropIndex !== undefined) moveChosen(dropIndex);
    endDrag();
  }

  function endDrag(): void {
    isReordering = false;
    dropIndex = undefined;
  }
</script>

<!-- The dragged row may have been scrolled away, and then its own dragend never comes. -->
<svelte:window ondragend={endDrag} onpointerdown={endDrag} />

<!-- svelte-ignore a11y_no_static_element_interactions -->
<div
  class="scroller"
  ondragenter={aimDrop}
  ondragover={aimDrop}
  ondragleave={() => (dropIndex = undefined)}
  ondrop={drop}
  class:scrolled={list.scrollPx > 0}
  bind:this={scroller}
  bind:clientHeight={viewportPx}
  onscroll={() => (list.scrollPx = scroller.scrollTop)}
>
  {#if header}<div bind:offsetHeight={headerPx}>{@render header()}</div>{/if}
  <div
    {id}
    role="listbox"
    class:lit={isSuggestions || hasMenu}
    tabindex="0"
    aria-label={label}
    aria-multiselectable={!isSuggestions}
    aria-activedescendant={list.cursor >= first && list.cursor < end ? `${id}-${list.cursor}` : undefined}
    data-focus
    style:height="{rowsHeightPx(metrics)}px"
    style:--row-height="{rowPx}px"
    bind:this={listbox}
    onkeydown={handleKey}
    onfocus={() => (hasMenu = false)}
  >
    <div class="rows" style:top="{topPx}px">
      {#each indices as index (index)}
        <!-- The listbox has the focus and the keys. -->
        <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
        <div
          id="{id}-{index}"
          role="option"
          class:cursor={index === list.cursor}
          aria-selected={list.selection.rows.has(index)}
          aria-current={isCurrent?.(index) || undefined}
          aria-posinset={index + 1}
          aria-setsize={count}
          draggable={(actions?.startDrag ?? actions?.move) !== undefined}
          onmousedown={(event) => press(event, index)}
          onclick={(event) => click(event, index)}
          oncontextmenu={({ x, y }) => showMenu({ x, y })}
          ondragstart={startDrag}
        >
          {@render row(index)}
        </div>
      {/each}
      {#if dropIndex !== undefined}<div
          class="drop"
          style:top="{(dropIndex - first) * rowPx - (dropIndex === count ? 2 : 0)}px"
        ></div>{/if}
    </div>
  </div>
</div>

<style>
  .scroller {
    flex: 1;
    min-height: 0;
    overflow: hidden auto;
    overflow-anchor: none;
    border-top: 1px solid transparent;
    container-type: inline-size;
  }

  .scrolled {
    border-color: var(--line);
  }

  [role='listbox'] {
    position: relative;
    margin: 0 calc(var(--gutter) - var(--space-3)) var(--space-2);
    overflow: clip;
    outline: none;
  }

  .rows {
    position: absolute;
    inset-inline: 0;
  }

  .drop {
    position: absolute;
    inset-inline: var(--space-2);
    height: 2px;
    border-radius: 1px;
    background: var(--accent-solid);
    pointer-events: none;
  }

  [role='option'] {
    display: flex;
    align-items: center;
    gap: var(--space-3);
    height: var(--row-height);
    padding: 0 var(--space-3);
    border-radius: var(--radius);
    contain: strict;

    &:hover {
      background: var(--fill-faint);
    }

    &[aria-selected='true'] {
      background: var(--fill-faint);
    }

    &[aria-selected='true']:has(+ [aria-selected='true']) {
      border-end-start-radius: 0;
      border-end-end-radius: 0;
    }

    [aria-selected='true'] + &[aria-selected='true'] {
      border-start-start-radius: 0;
      border-start-end-radius: 0;
    }

    &[aria-current] {
      color: var(--accent);
    }
  }

  /* Rows stay lit under their own context menu. */
  :is([role='listbox']:focus, .lit) [aria-selected='true'] {
    background: var(--accent-fill);
  }

  [role='listbox']:focus-visible .cursor {
    outline: 1.5px solid var(--accent-solid);
    outline-offset: -1.5px;
  }
</style>

<!-- @component Every list and grid of the window. Only the rows in view exist; all have the same height. -->
<script lang="ts">
  import { tick, untrack, type Snippet } from 'svelte';
  import { clamp } from '../../shared/clamp.ts';
  import { MENU_CHORDS, chordOf, isPicking, typedLetter } from '../input/chords.ts';
  import { isMirrored } from '../input/direction.ts';
  import type { Point } from '../state/overlays.svelte.ts';
  import { rowWindowAt, rowsHeightPx, scrollToReveal, type Alignment } from './geometry.ts';
  import { indexAtLine, lineCountOf, lineOf, type Section } from './layout.ts';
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
  import './virtual-list.css';

  interface Props {
    /** A row's element has the id `${id}-${index}`. */
    id: string;
    label: string;
    list: ListState;
    count: number;
    /** In a grid, what a tile needs beyond a square. */
    rowPx: number;
    /** Makes it a grid, of as many columns as fit. */
    minTilePx?: number;
    sections?: readonly Section[];
    /** A click on a part marked `data-opens` opens the row at once. */
    row: Snippet<[number]>;
    /** Scrolls away with the rows. */
    header?: Snippet;
    /** Stays above the rows. */
    columnHeads?: Snippet;
    /** The row that is playing. */
    isCurrent?: (index: number) => boolean;
    /** Focus stays in a text field, which passes its keys to `handleKey`. One click opens a row. */
    isSuggestions?: boolean;
    actions?: RowActions;
    find?: RowFinder;
    onopen: (index: number) => void;
    /** For Right, and a click on a part marked `data-enters`, where that is not to open the row. */
    onenter?: (index: number) => void;
    onshow?: (first: number, end: number) => void;
  }

  const {
    id,
    label,
    list,
    count,
    rowPx: givenRowPx,
    minTilePx,
    sections = [],
    row,
    header,
    columnHeads,
    isCurrent,
    isSuggestions = false,
    actions,
    find,
    onopen,
    onenter = onopen,
    onshow,
  }: Props = $props();

  const typeAhead = new TypeAhead();
  let scroller: HTMLElement;
  let listbox: HTMLElement;
  let clickedIndex: number | undefined;
  let viewportPx = $state(0);
  let headerPx = $state(0);
  let headsPx = $state(0);
  let widthPx = $state(0);
  let isReordering = false;
  /** The row before which dragged rows would land. */
  let dropIndex: number | undefined = $state();
  let hasMenu = $state(false);

  const columns = $derived(minTilePx && Math.max(1, Math.floor(widthPx / minTilePx)));
  const rowPx = $derived(givenRowPx + (columns ? Math.round(widthPx / columns) : 0));
  const layout = $derived({ count, columns: columns ?? 1, sections });
  const metrics = $derived({ count: lineCountOf(layout), rowPx, viewportPx: viewportPx - headsPx, headerPx });
  const lines = $derived(rowWindowAt(metrics, list.scrollPx, columns && 1));
  const first = $derived(indexAtLine(layout, lines.first));
  const end = $derived(indexAtLine(layout, lines.end));
  const sectionAt = (index: number): Section | undefined => sections.find((each) => each.index === index);
  const topOf = (index: number): number => lines.topPx + (lineOf(layout, index) - lines.first) * rowPx;
  const topPx = $derived(topOf(first) - (sectionAt(first) ? rowPx : 0));
  const indices = $derived(Array.from({ length: end - first }, (_, step) => first + step));
  const chosen = (): number[] => chosenRows(list.selection, count);

  function scrollTo(px: number): void {
    scroller.scrollTop = px;
    list.scrollPx = scroller.scrollTop;
  }

  function reveal(index: number, alignment: Alignment): void {
    const line = index === 0 ? 0 : lineOf(layout, index);
    scrollTo(scrollToReveal(metrics, scroller.scrollTop, line, alignment));
  }

  // A grid is as tall as it was only once it has been measured and drawn again.
  let isMeasured = $state(false);
  $effect(() => {
    if (isMeasured || viewportPx === 0 || widthPx === 0) return;
    void tick().then(() => {
      if (scroller && list.scrollPx > 0) scrollTo(list.scrollPx);
      isMeasured = true;
    });
  });

  let drawnColumns: number | undefined;
  $effect(() => {
    if (!isMeasured) return;
    if (drawnColumns && drawnColumns !== columns) untrack(() => reveal(list.cursor, 'centre'));
    drawnColumns = columns;
  });

  $effect(() => {
    const { shiftedRows } = list;
    if (shiftedRows === 0 || !isMeasured) return;
    list.shiftedRows = 0;
    const shiftedLines = lineOf(layout, list.cursor) - lineOf(layout, list.cursor - shiftedRows);
    scrollTo(list.scrollPx + shiftedLines * rowPx);
  });

  $effect(() => {
    if (isMeasured) onshow?.(first, end);
  });

  $effect(() => {
    if (count > 0 && untrack(() => list.cursor) >= count) list.moveTo(count - 1);
  });

  $effect(() => {
    const { wanted } = list;
    if (!wanted || wanted.index >= count || !isMeasured) return;
    list.wanted = undefined;
    reveal(wanted.index, wanted.alignment);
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
    reveal(list.cursor, 'nearest');
    const { left, right, top } = listbox.getBoundingClientRect();
    const insetPx = columns ? ((list.cursor % columns) + 0.5) * (widthPx / columns) : rowPx;
    const x = isMirrored(listbox) ? right - insetPx : left + insetPx;
    showMenu({ x, y: top + topOf(list.cursor) + (columns ? rowPx / 2 : rowPx) });
  }

  function actionOf(event: KeyboardEvent): (() => unknown) | undefined {
    const chord = chordOf(event);
    const letter = typedLetter(event);
    const pageRows = Math.max(1, Math.floor(viewportPx / rowPx) - 1);
    const selection = selectionAfterKey(list.selection, chord, count, pageRows, columns);
    if (selection) return () => list.select(selection);
    if (chord === 'Enter') return () => onopen(list.cursor);
    if (chord === 'ArrowRight') return () => onenter(list.cursor);
    if (MENU_CHORDS.includes(chord)) return showMenuAtCursor;
    const before = actions?.move && moveTargetOfKey(chord, chosen(), count);
    if (before !== undefined) return () => moveChosen(before);
    const items = actions?.itemsFor(chosen()) ?? [];
    const run = items
      .map((item) => (item.chord === chord ? item.run : item.actionOfChord?.(chord)))
      .find(Boolean);
    return run ?? (letter && find ? () => jump(letter, event.timeStamp, find) : undefined);
  }

  export function handleKey(event: KeyboardEvent): void {
    const action = count > 0 && actionOf(event);
    if (!action) return;
    event.preventDefault();
    action();
  }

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
    if ((event.target as Element).closest('[data-enters]')) onenter(index);
    else if (opensAtOnce(event) ? event.detail === 1 : isDouble) onopen(index);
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
    dropIndex = clamp(first + Math.round(rowsBelowFirst), 0, count);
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
  class="virtual-list"
  ondragenter={aimDrop}
  ondragover={aimDrop}
  ondragleave={() => (dropIndex = undefined)}
  ondrop={drop}
  class:scrolled={list.scrollPx > 0 && !columnHeads}
  class:grid={columns}
  bind:this={scroller}
  bind:clientHeight={viewportPx}
  onscroll={() => scroller && (list.scrollPx = scroller.scrollTop)}
>
  {#if header}<div bind:offsetHeight={headerPx}>{@render header()}</div>{/if}
  {#if columnHeads}<div class="heads" bind:offsetHeight={headsPx}>{@render columnHeads()}</div>{/if}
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
    style:--columns={columns}
    bind:clientWidth={widthPx}
    bind:this={listbox}
    onkeydown={handleKey}
    onfocus={() => (hasMenu = false)}
  >
    <div class="rows" style:top="{topPx}px">
      {#each indices as index (index)}
        {@const section = sectionAt(index)}
        {#if section}<div class="section eyebrow" aria-hidden="true">{section.label}</div>{/if}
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

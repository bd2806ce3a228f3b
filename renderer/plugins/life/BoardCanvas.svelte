<script lang="ts">
  import { MediaQuery } from 'svelte/reactivity';
  import { devicePixelRatio } from 'svelte/reactivity/window';
  import { t } from '../../../shared/messages/catalogue.ts';
  import { gestures } from '../../viewport/gestures.ts';
  import type { Board } from './board.svelte.ts';
  import type { Game } from './game.svelte.ts';
  import { paint } from './paint.ts';

  const { game, board }: { game: Game; board: Board } = $props();

  const isDark = new MediaQuery('(prefers-color-scheme: dark)');
  const pixelRatio = $derived(devicePixelRatio.current ?? 1);

  function draw(canvas: HTMLCanvasElement): void {
    void isDark.current;
    const width = Math.round(board.frame.width * pixelRatio);
    const height = Math.round(board.frame.height * pixelRatio);
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const { color: cell, borderTopColor: grid, outlineColor: cursor } = getComputedStyle(canvas);
    paint(canvas.getContext('2d')!, {
      universe: game.universe,
      view: board.view,
      cursor: board.cursor,
      pixelRatio,
      colours: { cell, grid, cursor },
    });
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div
  class="board"
  class:drawing={board.canDraw}
  role="application"
  aria-label={t('life.board')}
  tabindex="0"
  data-focus
  bind:clientWidth={board.frame.width}
  bind:clientHeight={board.frame.height}
  {@attach gestures(board)}
>
  <canvas {@attach draw}></canvas>
  {#if game.universe.population === 0}<p class="hint raised soft">{t('life.hint')}</p>{/if}
  <p class="spoken-only" aria-live="polite">
    {#if board.cursor && !game.isRunning}
      {@const { x, y } = board.cursor}
      {t(game.universe.has(x, y) ? 'life.cursor.live' : 'life.cursor.dead', { x, y })}
    {/if}
  </p>
</div>

<style>
  .board {
    position: relative;
    flex: 1;
    min-height: 0;
    outline: none;
    border-block: 1px solid var(--line);
    cursor: grab;
    touch-action: none;
  }

  .drawing {
    cursor: crosshair;
  }

  /* A canvas cannot read light-dark(), so its colours are resolved here: the cells, the grid and the cursor. */
  canvas {
    position: absolute;
    width: 100%;
    height: 100%;
    border-color: var(--fill);
    outline-color: var(--text);
    color: var(--accent-solid);
  }

  .hint {
    position: absolute;
    inset: var(--space-4) 0 auto;
    width: fit-content;
    margin: auto;
    padding: var(--space-2) var(--space-4);
    pointer-events: none;
  }
</style>

<!-- @component Conway's Game of Life. A file starts to run at once, unless an unsaved drawing on it is waiting. -->
<script lang="ts">
  import Dices from '@lucide/svelte/icons/dices';
  import Eraser from '@lucide/svelte/icons/eraser';
  import Hand from '@lucide/svelte/icons/hand';
  import Save from '@lucide/svelte/icons/save';
  import Undo2 from '@lucide/svelte/icons/undo-2';
  import { onMount, untrack } from 'svelte';
  import type { Pattern } from '../../../shared/formats/cells.ts';
  import { t } from '../../../shared/messages/catalogue.ts';
  import type { Problem } from '../../../shared/problem.ts';
  import IconButton from '../../components/IconButton.svelte';
  import { nameOf } from '../../text/names.ts';
  import PluginFrame from '../PluginFrame.svelte';
  import type { PluginProps } from '../plugins.ts';
  import { Board } from './board.svelte.ts';
  import BoardCanvas from './BoardCanvas.svelte';
  import Controls from './Controls.svelte';
  import { Game } from './game.svelte.ts';
  import { lifeKeys } from './keys.ts';

  const { app, path }: PluginProps = $props();

  const game = new Game();
  const board = new Board(game);
  const draftId = untrack(() => ({ kind: 'life', path }) as const);
  const clear = (): void => replaceBoard(() => game.clear());
  const randomise = (): void => replaceBoard(() => board.randomise());
  const keys = lifeKeys(game, board, { clear, randomise, save });
  let problem: Problem | undefined = $state.raw();
  let filePattern: Pattern | undefined = $state.raw();
  let isOpen = $state(false);
  let dropped: Int32Array;

  const undo = {
    label: t('action.undo'),
    run(): void {
      game.loadDrawing(dropped);
      board.fit();
    },
  };

  async function open(): Promise<void> {
    const [outcome, kept] = await Promise.all([
      path === undefined ? undefined : app.bridge.call('life.read', { path }),
      app.bridge.call('drafts.read', draftId),
    ]);
    if (outcome && 'problem' in outcome) {
      problem = outcome.problem;
      return;
    }
    filePattern = outcome?.value;
    if (kept) {
      game.loadDrawing(Int32Array.from(kept.split(' '), Number));
      app.toasts.showNotice(t('life.drawingBack'));
    } else if (filePattern) {
      game.load(filePattern);
      game.isRunning = game.universe.population > 0;
    }
    if (kept || filePattern) board.fit();
    isOpen = true;
  }

  /** Offers the way back to a drawing that `replace` drops. */
  function replaceBoard(replace: () => void): void {
    const { drawing } = game;
    replace();
    if (!drawing) return;
    dropped = drawing;
    app.toasts.showNotice(t('life.drawingDropped'), undo);
  }

  function revert(): void {
    replaceBoard(() => game.load(filePattern!));
    board.fit();
  }

  async function save(): Promise<void> {
    game.isRunning = false;
    const saved = await app.bridge.call('life.saveAs', { pattern: game.pattern, near: path });
    if (!saved) return;
    if (!game.hasLeftDrawing) game.load(game.pattern);
    app.toasts.showNotice(t('life.saved', { name: nameOf(saved) }));
  }

  onMount(() => {
    void open();
    return () => app.toasts.withdraw(undo);
  });

  $effect(() => {
    if (isOpen) void app.bridge.call('drafts.keep', { ...draftId, text: game.drawing?.join(' ') });
  });

  $effect(() => (game.isRunning && !game.isHeld ? game.startClock() : undefined));
</script>

<PluginFrame {app} {path} {keys} {problem}>
  {#snippet tools()}
    {#if filePattern && game.drawing}<IconButton
        label={t('life.revert')}
        icon={Undo2}
        onclick={revert}
      />{/if}
    <IconButton
      label={t('life.dragToPan')}
      icon={Hand}
      isOn={board.dragsToPan}
      aria-pressed={board.dragsToPan}
      onclick={() => (board.dragsToPan = !board.dragsToPan)}
    />
    <IconButton label={t('life.random')} icon={Dices} onclick={randomise} />
    <IconButton label={t('life.clear')} icon={Eraser} onclick={clear} />
    <IconButton label={t('life.saveAs')} icon={Save} onclick={save} />
  {/snippet}
  <BoardCanvas {game} {board} />
  <Controls overlays={app.overlays} {game} {board} />
</PluginFrame>

import { directionOf, dragOfKey } from '../../viewport/view.ts';
import { zoomKeys } from '../../viewport/zoom-keys.ts';
import type { PluginKey } from '../keys.ts';
import type { Board } from './board.svelte.ts';
import type { Game } from './game.svelte.ts';

const ARROWS = ['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown'];

type Commands = Record<'clear' | 'randomise' | 'save', () => unknown>;

export const lifeKeys = (game: Game, board: Board, { clear, randomise, save }: Commands): PluginKey[] => [
  { label: 'life.keys.run', chords: ['Space'], run: () => game.toggleRunning() },
  { label: 'life.step', chords: ['N'], run: () => game.stepOnce() },
  {
    label: 'life.keys.speed',
    chords: ['[', ']', '<', '>'],
    shownChords: ['[', ']'],
    run: (chord) => game.changeSpeed('[<'.includes(chord) ? -1 : 1),
  },
  { label: 'life.keys.cursor', chords: ARROWS, run: (_chord, event) => board.moveCursor(directionOf(event)) },
  { label: 'life.keys.draw', chords: ['Enter'], run: () => board.toggleAtCursor() },
  {
    label: 'life.keys.pan',
    chords: ARROWS.map((arrow) => `Shift+${arrow}`),
    shownChords: ['Shift+←→↑↓'],
    run: (_chord, event) => board.dragBy(dragOfKey(event)),
  },
  ...zoomKeys(board),
  { label: 'life.reset', chords: ['R'], run: () => board.reset() },
  { label: 'life.clear', chords: ['C'], run: clear },
  { label: 'life.random', chords: ['X'], run: randomise },
  { label: 'life.saveAs', chords: ['Mod+S'], run: save },
];

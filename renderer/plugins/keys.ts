import type { MessageKey } from '../../shared/messages/catalogue.ts';
import { chordOf } from '../input/chords.ts';
import { pressesButton } from '../input/focus.ts';

/** A key that a plugin takes from the window while it has the focus, and a line of the `?` sheet. */
export interface PluginKey {
  label: MessageKey;
  /** As `chordOf` names them. */
  chords: string[];
  /** What the sheet shows, where the chords are too many. */
  shownChords?: string[];
  /** Absent for a key that the plugin handles itself, with `preventDefault`. */
  run?: (chord: string, event: KeyboardEvent) => unknown;
}

const isTextField = (target: unknown): boolean =>
  target instanceof Element && target.matches('textarea, input:not([type=range], [type=checkbox])');

/** For `keydown` within a plugin. A focused field keeps the keys that type, and a button those that press it. */
export function runPluginKey(keys: readonly PluginKey[], event: KeyboardEvent): void {
  const chord = chordOf(event);
  if (event.defaultPrevented || chord === 'Escape') return;
  if (isTextField(event.target) && /^(?!Mod\+|(Shift\+)?F\d)|Arrow|Backspace|\+[ACVXZ]$/.test(chord))
    return event.stopPropagation();
  if (pressesButton(event)) return;
  const run = keys.find((key) => key.chords.includes(chord))?.run;
  if (!run) return;
  event.preventDefault();
  run(chord, event);
}

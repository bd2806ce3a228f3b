import { isMirrored, mirroredChord } from './direction.ts';

export interface KeyPress {
  key: string;
  code: string;
  ctrlKey: boolean;
  metaKey: boolean;
  altKey: boolean;
  shiftKey: boolean;
  target?: unknown;
}

/** Alt+0 to Alt+5 rate a track, whatever they would type. */
const RATING_KEY = /^Digit[0-5]$/;

/** Many layouts type signs such as `[` with AltGr, which Windows may give as Ctrl with Alt, or with a Mac's Option. */
function isThirdLevelSign({ key, code, altKey, ctrlKey, metaKey }: KeyPress): boolean {
  return altKey && !metaKey && /^[[\]\\<>]$/.test(key) && (ctrlKey || !RATING_KEY.test(code));
}

/**
 * Names a key press as the key tables do: `Mod+Shift+E`, `ArrowLeft`, `?`. Mod is Ctrl or Cmd. The tables are
 * written for left to right, so in a mirrored layout Left and Right take each other's names.
 */
export function chordOf(press: KeyPress): string {
  if (isThirdLevelSign(press)) return press.key;
  // A Mac's own key for it: most have no Delete.
  if (press.metaKey && press.key === 'Backspace') return 'Delete';
  const hasMod = press.ctrlKey || press.metaKey;
  let key = press.key === ' ' ? 'Space' : press.key;
  // Ctrl+K must work on a Russian layout too, and Ctrl+1 on a French one.
  if ((hasMod || press.altKey) && /^Digit\d$/.test(press.code)) key = press.code.slice(-1);
  if (hasMod && /^Key.$/.test(press.code) && /^[^ -~]$/.test(key)) key = press.code.slice(-1);
  // Whether a symbol needs Shift depends on the layout.
  const isSymbol = /^\P{L}$/u.test(key);
  const modifiers = [hasMod && 'Mod', press.altKey && 'Alt', press.shiftKey && !isSymbol && 'Shift'];
  const chord = [...modifiers.filter(Boolean), key.length === 1 ? key.toUpperCase() : key].join('+');
  return isMirrored(press.target) ? mirroredChord(chord) : chord;
}

/** The letter or digit that a key press types, if it does. Ctrl with Alt is AltGr. */
export function typedLetter(press: KeyPress): string | undefined {
  const isCommand = press.metaKey || (press.ctrlKey && !press.altKey);
  const isRating = press.altKey && !press.ctrlKey && /^Digit\d$/.test(press.code);
  return !isCommand && !isRating && /^[\p{L}\p{N}]$/u.test(press.key) ? press.key : undefined;
}

/** Whether a click changes the selection rather than replacing it. On a Mac, a click with Ctrl is a right click. */
export function isPicking(click: Pick<KeyPress, 'shiftKey' | 'ctrlKey' | 'metaKey'>): boolean {
  return click.shiftKey || click.metaKey || (click.ctrlKey && !navigator.platform.startsWith('Mac'));
}

/** They open the context menu. */
export const MENU_CHORDS = ['ContextMenu', 'Shift+F10'];

const ARROWS: Record<string, string> = { ArrowUp: '↑', ArrowDown: '↓', ArrowLeft: '←', ArrowRight: '→' };
const MAC_CAPS: Record<string, string> = { Mod: '⌘', Shift: '⇧', Alt: '⌥', Delete: '⌘ ⌫' };
const CAPS: Record<string, string> = { Mod: 'Ctrl', ContextMenu: 'Menu', PageUp: 'PgUp', PageDown: 'PgDn' };

/** What is printed on the keys of a chord. */
export function keyCapsOf(chord: string, isMac: boolean): string[] {
  return chord
    .split(/\+(?=.)/)
    .map((key) => ARROWS[key] ?? (isMac ? MAC_CAPS[key] : undefined) ?? CAPS[key] ?? key);
}

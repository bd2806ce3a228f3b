import { findByPrefix, fold } from '../list/type-ahead.ts';
import { chordOf, typedLetter } from './chords.ts';

/** Focuses the element of a region that is marked `data-focus`, or else the region. A `fallback` mark yields to any other. */
export function focusRegion(region: HTMLElement): void {
  const marked =
    region.querySelector<HTMLElement>('[data-focus]:not([data-focus=fallback])') ??
    region.querySelector<HTMLElement>('[data-focus]');
  (marked ?? region).focus({ preventScroll: true });
}

/**
 * Calls `restore` when the keyboard has nowhere to go: the focused element has left the page, a click has landed
 * on no control, or a screen has got its content late. Returns the function that stops watching.
 */
export function guardFocus(restore: () => void): () => void {
  const check = (): void => {
    if (document.activeElement?.matches('body, [data-region="screen"], main [data-focus=fallback]'))
      restore();
  };
  const observer = new MutationObserver(check);
  observer.observe(document.body, { childList: true, subtree: true });
  addEventListener('click', check);
  return () => {
    observer.disconnect();
    removeEventListener('click', check);
  };
}

/** For `mousedown` on a control that should leave the keyboard where it is. */
export function keepFocus(event: MouseEvent): void {
  event.preventDefault();
}

/** For `keydown` on a text field outside a dialog: the keys that type and edit are not the window's shortcuts. */
export function keepTypingKeys(event: KeyboardEvent): void {
  if (/^(?!Mod\+)|Arrow|\+Z$/.test(chordOf(event))) event.stopPropagation();
}

/** Whether a key is one that presses the focused button, and so is no shortcut. */
export function pressesButton(event: KeyboardEvent): boolean {
  return event.target instanceof HTMLButtonElement && ['Space', 'Enter'].includes(chordOf(event));
}

/** For `keydown` on a column of buttons: gives it the keys of a list. */
export function walkButtons(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
  const buttons = [...event.currentTarget.querySelectorAll<HTMLButtonElement>('button:enabled')];
  const at = buttons.findIndex((button) => button === event.target);
  const chord = chordOf(event);
  const letter = typedLetter(event);
  const moves: Record<string, number> = { ArrowDown: at + 1, ArrowUp: Math.max(at, 0) - 1, Home: 0, End: -1 };
  const target = letter
    ? findByPrefix(buttons.length, (index) => [buttons[index]!.textContent.trim()], fold(letter), at + 1)
    : moves[chord];
  if (chord === 'ArrowRight') buttons[at]?.click();
  else if (target !== undefined) buttons.at(target % buttons.length)?.focus();
  else return;
  event.preventDefault();
}

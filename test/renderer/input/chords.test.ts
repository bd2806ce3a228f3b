import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { chordOf, isPicking, keyCapsOf, typedLetter } from '../../../renderer/input/chords.ts';

describe('key chords', () => {
  it.each([
    [{ key: 'k', code: 'KeyK', ctrlKey: true }, 'Mod+K'],
    [{ key: 'k', code: 'KeyK', metaKey: true }, 'Mod+K'],
    [{ key: 'л', code: 'KeyK', ctrlKey: true }, 'Mod+K'],
    [{ key: 'k', code: 'KeyV', ctrlKey: true }, 'Mod+K'],
    [{ key: '&', code: 'Digit1', ctrlKey: true }, 'Mod+1'],
    [{ key: 'E', code: 'KeyE', ctrlKey: true, shiftKey: true }, 'Mod+Shift+E'],
    [{ key: '?', code: 'Slash', shiftKey: true }, '?'],
    [{ key: ' ', code: 'Space' }, 'Space'],
    [{ key: 'F10', code: 'F10', shiftKey: true }, 'Shift+F10'],
    // German: AltGr on Windows, then Option on a Mac.
    [{ key: '[', code: 'Digit8', ctrlKey: true, altKey: true }, '['],
    [{ key: '\\', code: 'Digit7', altKey: true, shiftKey: true }, '\\'],
    [{ key: '[', code: 'Digit5', altKey: true }, 'Alt+5'],
    [{ key: '∞', code: 'Digit5', altKey: true }, 'Alt+5'],
    [{ key: 'Backspace', code: 'Backspace', metaKey: true }, 'Delete'],
    [{ key: 'Backspace', code: 'Backspace', ctrlKey: true }, 'Mod+Backspace'],
  ])('%j is %s', (press, chord) => {
    expect(chordOf(press)).toBe(chord);
  });

  it('takes letters typed with AltGr, but no commands or signs', () => {
    expect(typedLetter({ key: 'ł', ctrlKey: true, altKey: true })).toBe('ł');
    expect(typedLetter({ key: 'k', ctrlKey: true })).toBeUndefined();
    expect(typedLetter({ key: '?' })).toBeUndefined();
    expect(typedLetter({ key: 'Enter' })).toBeUndefined();
  });

  it.each([
    ['Win32', true],
    ['MacIntel', false],
  ])('on %s, whether a click with Ctrl picks a row is %s', (platform, picks) => {
    vi.stubGlobal('navigator', { platform });
    onTestFinished(() => void vi.unstubAllGlobals());
    expect([isPicking({ ctrlKey: true }), isPicking({ metaKey: true })]).toEqual([picks, true]);
  });

  it("prints the system's own key caps", () => {
    expect(keyCapsOf('Mod+Shift+ArrowLeft', true)).toEqual(['⌘', '⇧', '←']);
    expect(keyCapsOf('Mod+K', false)).toEqual(['Ctrl', 'K']);
    expect(keyCapsOf('+', false)).toEqual(['+']);
  });
});

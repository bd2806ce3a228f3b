// What to say for an element, from the names and states that a screen reader would use.
import { t } from '../../shared/messages/catalogue.ts';

export interface Description {
  /** Its name first, then its value or details. Each may be a phrase of the voice. */
  parts: string[];
  /** Of a file or a folder, from a `data-spoken-path` in its row. */
  path?: string;
}

/** These are read by their label or heading: what they hold is spoken when the focus gets there. */
const CONTAINERS =
  'dialog, nav, main, section, textarea, [role=listbox], [role=menu], [tabindex="-1"]:not(button, a, h1, h2)';
const MOST_PARTS = 6;
const BREAK = '\0';

/** The visible text, with a break around everything that is laid out as a box of its own. */
function textOf(node: Node): string {
  if (node instanceof Text) return node.data;
  if (!(node instanceof Element) || node.ariaHidden === 'true') return '';
  const { display } = getComputedStyle(node);
  if (display === 'none') return '';
  const text = node.ariaLabel ?? [...node.childNodes].map(textOf).join('');
  return display === 'inline' ? text : BREAK + text + BREAK;
}

function nameOf(element: HTMLElement): string {
  const labels = [
    ...(element.getAttribute('aria-labelledby')?.split(' ') ?? []).map((id) => document.getElementById(id)),
    ...((element as Partial<HTMLInputElement>).labels ?? []),
  ].filter((label) => label !== null);
  if (element.ariaLabel) return element.ariaLabel;
  if (labels.length > 0)
    return labels
      .flatMap((label) => [...label.childNodes].filter((node) => node !== element).map(textOf))
      .join('');
  const shown = element.matches(CONTAINERS) ? element.querySelector('h1, h2') : element;
  const text = shown ? textOf(shown) : '';
  return /[^\s\0]/.test(text) ? text : element.title || (element.getAttribute('placeholder') ?? '');
}

function valueOf(element: HTMLElement): string {
  const onOrOff = (isOn: boolean): string => t(isOn ? 'choice.on' : 'choice.off');
  if (element.ariaValueText) return element.ariaValueText;
  if (element instanceof HTMLSelectElement) return element.selectedOptions[0]?.text ?? '';
  if (element instanceof HTMLInputElement)
    return ['checkbox', 'radio'].includes(element.type) ? onOrOff(element.checked) : element.value;
  const state = element.ariaChecked ?? element.ariaPressed;
  // A menu of choices opens on the chosen one, and "Off, Off" would only confuse.
  return state === null || element.role === 'menuitemradio' ? '' : onOrOff(state === 'true');
}

/** "Repeat: All" is two phrases. */
function partsOf(text: string): string[] {
  return text
    .split(/\0|: | · /)
    .map((part) => part.replace(/\s+/g, ' ').trim())
    .filter((part) => /[\p{L}\p{N}]/u.test(part));
}

/** The element that stands for the focus: a list's current row, or else the focused one itself. */
export function currentItemOf(focused: HTMLElement): HTMLElement {
  return document.getElementById(focused.getAttribute('aria-activedescendant') ?? '') ?? focused;
}

export function describe(element: HTMLElement): Description {
  const file = element.role === 'option' && element.querySelector<HTMLElement>('[data-spoken-path]');
  if (file) return { parts: partsOf(file.textContent).slice(0, 1), path: file.dataset.spokenPath };
  const name = [...new Set(partsOf(nameOf(element)))];
  // A button in a row of settings says little without the row's label.
  const row = partsOf(element.closest('[data-row]')?.querySelector('.label')?.textContent ?? '');
  const lead = row.filter((part) => !name.includes(part));
  return { parts: [...lead, ...name, ...partsOf(valueOf(element))].slice(0, MOST_PARTS) };
}

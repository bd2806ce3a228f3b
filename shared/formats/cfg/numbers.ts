import { clamp } from '../../clamp.ts';
import { t } from '../../messages/catalogue.ts';
import type { Unit } from '../../settings/kinds.ts';
import { bareValue, type Warn } from './lines.ts';

/** How a file holds a number, and what it may be. */
export interface Quantity {
  readonly min: number;
  readonly max: number;
  readonly unit?: Unit;
  readonly cfgScale?: number;
}

/** The words that may follow a number, and what each multiplies it by. */
const UNIT_WORDS: Record<Unit, readonly (readonly [word: RegExp, factor: number])[]> = {
  dB: [[/^db$/, 1]],
  percent: [[/^(%|percent)$/, 1]],
  Hz: [
    [/^hz$/, 1],
    [/^k(hz)?$/, 1000],
  ],
  ms: [
    [/^ms(ec)?$/, 1],
    [/^s(ec(ond)?s?)?$/, 1000],
  ],
  seconds: [
    [/^s(ec(ond)?s?)?$/, 1],
    [/^ms(ec)?$/, 0.001],
  ],
  minutes: [
    [/^m(in(ute)?s?)?$/, 1],
    [/^h(ours?)?$/, 60],
  ],
};

const NUMBER = /^([+-]?) ?(\d+(?:[.,]\d+)?|[.,]\d+) ?([a-z%]*)$/;
const THOUSANDS = /^([1-9]\d?)[., ](\d{3})(?= ?(hz)?$)/;

export function withUnit(value: number, unit?: Unit): string {
  const text = String(Number(value.toFixed(2)));
  if (unit === undefined) return text;
  return unit === 'percent' ? `${text}%` : `${text} ${unit}`;
}

export function clampWithWarning(value: number, { min, max, unit }: Quantity, warn: Warn): number {
  const clamped = clamp(value, min, max);
  if (clamped !== value)
    warn(t('cfg.clamped', { value: withUnit(value, unit), used: withUnit(clamped, unit) }));
  // Adding 0 turns −0 into 0.
  return clamped + 0;
}

/**
 * A bare integer is scaled, as a player writes it. One with a unit or a decimal mark was typed by a person, who
 * meant the thing itself: `eq precut: 4.5` is 4.5 dB.
 */
export function readNumber(written: string, quantity: Quantity, warn: Warn): number | undefined {
  const { min, max, unit, cfgScale = 1 } = quantity;
  const text = bareValue(written).replace(/[−–—]/, '-');
  const [, sign, digits, word] = NUMBER.exec(unit === 'Hz' ? text.replace(THOUSANDS, '$1$2') : text) ?? [];
  const factor = word ? unit && UNIT_WORDS[unit].find(([pattern]) => pattern.test(word))?.[1] : 1;
  if (digits === undefined || factor === undefined) return void warn(t('cfg.notANumber', { value: written }));

  const number = Number(sign + digits.replace(',', '.')) * factor;
  const isTyped = word !== '' || (/[.,]/.test(digits) && number >= min && number <= max);
  if (isTyped && cfgScale !== 1 && number !== 0)
    warn(t('cfg.unscaled', { used: withUnit(number, unit), scaled: Math.round(number * cfgScale) }));
  return clampWithWarning(isTyped ? number : number / cfgScale, quantity, warn);
}

/** The integer that a player's file holds. */
export function writeNumber(value: number, { cfgScale = 1 }: Pick<Quantity, 'cfgScale'>): string {
  return String(Math.round(value * cfgScale));
}

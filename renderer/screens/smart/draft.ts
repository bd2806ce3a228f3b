// A rule as it is being typed, which may not be a rule yet.
import { formatClock } from '../../../shared/clock.ts';
import { t } from '../../../shared/messages/catalogue.ts';
import {
  infoOf,
  isKnownRule,
  isValue,
  testsOf,
  valueKindsOf,
  type Field,
  type Rule,
  type Test,
  type ValueKind,
} from '../../../shared/smart/rules.ts';

export interface TypedRule {
  field: Field;
  test: Test;
  /** May hold more than the test takes, so that trying another test loses nothing. */
  texts: string[];
}

/** An unknown rule is held as JSON, and saved as it came. */
export type DraftRule = TypedRule | { unknownJson: string };

const FOUR_STARS = '8';
const USUAL_DAYS = '30';

export const newRule = (): TypedRule => ({ field: 'artist', test: 'contains', texts: [''] });

export function draftOf(rule: Rule): DraftRule {
  if (!isKnownRule(rule)) return { unknownJson: JSON.stringify(rule) };
  const { field, test, values } = rule;
  const isLength = infoOf(field).unit === 'seconds';
  return { field, test, texts: values.map((value) => (isLength ? formatClock(Number(value)) : `${value}`)) };
}

export const wholeNumberOf = (text: string): number => (/^\s*\d+\s*$/.test(text) ? Number(text) : NaN);

/** "3:30" and "1:02:03" are read as a clock shows them, and a bare number as minutes. */
function secondsOf(text: string): number {
  if (/^\d+([.,]\d+)?$/.test(text)) return Math.round(Number(text.replace(',', '.')) * 60);
  if (!/^\d+(:[0-5]\d){1,2}$/.test(text)) return NaN;
  return text.split(':').reduce((sum, part) => sum * 60 + Number(part), 0);
}

function valuesOf({ field, test, texts }: TypedRule): (string | number)[] {
  return valueKindsOf(field, test).map((kind, at) => {
    const text = texts[at] ?? '';
    if (kind === 'text' || kind === 'day') return text;
    return infoOf(field).unit === 'seconds' ? secondsOf(text.trim()) : wholeNumberOf(text);
  });
}

export function ruleOf(draft: DraftRule): Rule {
  if ('unknownJson' in draft) return JSON.parse(draft.unknownJson) as Rule;
  return { field: draft.field, test: draft.test, values: valuesOf(draft) };
}

/** The first value that is missing or cannot be read, and what to say of it. */
export function faultOf(draft: DraftRule, number: number): { at: number; text: string } | undefined {
  if ('unknownJson' in draft) return undefined;
  const [kinds, values] = [valueKindsOf(draft.field, draft.test), valuesOf(draft)];
  const at = kinds.findIndex((kind, index) => !isValue(draft.field, kind, values[index]));
  if (at < 0) return undefined;
  const need = infoOf(draft.field).unit === 'seconds' ? 'length' : kinds[at]!;
  return { at, text: t(`smart.fault.${need}`, { number }) };
}

function firstTextOf(field: Field, kind: ValueKind): string {
  if (infoOf(field).unit === 'halfStars') return FOUR_STARS;
  return kind === 'days' ? USUAL_DAYS : '';
}

/** Keeps as much of the test and the values as still fits. */
export function changed(rule: TypedRule, field: Field, wantedTest: Test): TypedRule {
  const [was, is] = [infoOf(rule.field), infoOf(field)];
  const test = was.kind === is.kind ? wantedTest : testsOf(field)[0]!;
  const [oldKind, kinds] = [valueKindsOf(rule.field, rule.test)[0], valueKindsOf(field, test)];
  const isSameSort = oldKind && kinds[0] ? oldKind === kinds[0] : is.kind !== 'date';
  const texts = was.kind === is.kind && was.unit === is.unit && isSameSort ? [...rule.texts] : [];
  kinds.forEach((kind, at) => (texts[at] ??= firstTextOf(field, kind)));
  return { field, test, texts };
}

/** Such as "Unknown rule: mood is calm". */
export function nameUnknownRule(rule: Rule): string {
  const words = Object.values(rule)
    .flat()
    .map((part) => (typeof part === 'string' ? part : JSON.stringify(part)));
  return t('smart.unknownRule', { rule: words.join(' ') });
}

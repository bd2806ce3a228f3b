// What a smart playlist may ask for. The names in these tables are stored, so they never change.

/** One table for the editor, the validation and the SQL, in the editor's order. */
export const FIELDS = {
  title: { kind: 'text' },
  artist: { kind: 'text' },
  albumArtist: { kind: 'text' },
  album: { kind: 'text' },
  genre: { kind: 'text' },
  composer: { kind: 'text' },
  comment: { kind: 'text' },
  grouping: { kind: 'text' },
  path: { kind: 'text' },
  fileType: { kind: 'text' },
  year: { kind: 'number' },
  disc: { kind: 'number' },
  track: { kind: 'number' },
  length: { kind: 'number', unit: 'seconds' },
  rating: { kind: 'number', unit: 'halfStars', max: 10 },
  playCount: { kind: 'number' },
  lastPlayed: { kind: 'date' },
  dateAdded: { kind: 'date' },
} as const satisfies Record<string, FieldInfo>;

/** The tests of each kind of field, with the values that each takes. */
export const TESTS = {
  text: {
    contains: ['text'],
    doesNotContain: ['text'],
    is: ['text'],
    isNot: ['text'],
    startsWith: ['text'],
    endsWith: ['text'],
    isEmpty: [],
    isNotEmpty: [],
  },
  number: {
    is: ['number'],
    isNot: ['number'],
    greaterThan: ['number'],
    lessThan: ['number'],
    between: ['number', 'number'],
    isEmpty: [],
  },
  date: { inLastDays: ['days'], notInLastDays: ['days'], before: ['day'], after: ['day'], isEmpty: [] },
} as const satisfies Record<string, Record<string, readonly ValueKind[]>>;

export const LIMIT_UNITS = ['tracks', 'minutes'] as const;
export const MAX_RULES = 100;
export const MAX_TEXT_LENGTH = 1000;
/** Keeps the first day within what a `Date` can hold. */
const MAX_DAYS = 1_000_000;

export interface FieldInfo {
  kind: FieldKind;
  unit?: 'seconds' | 'halfStars';
  max?: number;
}

/** A `day` is written 2024-12-31, and is local. */
export type ValueKind = 'text' | 'number' | 'days' | 'day';
export type FieldKind = keyof typeof TESTS;
export type Field = keyof typeof FIELDS;
export type TestOf<Kind extends FieldKind> = Kind extends unknown ? keyof (typeof TESTS)[Kind] : never;
export type Test = TestOf<FieldKind>;

export interface KnownRule {
  field: Field;
  test: Test;
  values: (string | number)[];
}

/** A later version may have written it, so it can hold anything. */
export type Rule = KnownRule | Record<string, unknown>;

export interface RuleSet {
  match: 'all' | 'any';
  /** With none, every track matches. */
  rules: Rule[];
  /** `by` is a field, `random` or `albumOrder`. An unknown one acts as album order. */
  sort: { by: string; isDescending: boolean; seed: number };
  /** An unknown unit acts as no limit. */
  limit?: { count: number; unit: string };
}

export const FIELD_NAMES = Object.keys(FIELDS) as Field[];
export const isField = (name: unknown): name is Field =>
  typeof name === 'string' && Object.hasOwn(FIELDS, name);
export const infoOf = (field: Field): FieldInfo => FIELDS[field];

export const testsOf = (field: Field): Test[] => Object.keys(TESTS[FIELDS[field].kind]) as Test[];

export function valueKindsOf(field: Field, test: Test): readonly ValueKind[] {
  const tests: Partial<Record<Test, readonly ValueKind[]>> = TESTS[FIELDS[field].kind];
  return tests[test] ?? [];
}

function isDay(value: unknown): boolean {
  if (typeof value !== 'string' || !/^\d{4}-\d\d-\d\d$/.test(value)) return false;
  const date = new Date(value);
  return !Number.isNaN(date.getTime()) && date.toISOString().startsWith(value);
}

export function isValue(field: Field, kind: ValueKind, value: unknown): boolean {
  if (kind === 'day') return isDay(value);
  if (kind === 'text') return typeof value === 'string' && value !== '' && value.length <= MAX_TEXT_LENGTH;
  if (typeof value !== 'number' || !Number.isSafeInteger(value)) return false;
  return kind === 'days'
    ? value >= 1 && value <= MAX_DAYS
    : value >= 0 && value <= (infoOf(field).max ?? value);
}

/** An unknown property may change what a rule means, so it makes the rule unknown. */
export function isKnownRule(rule: Rule): rule is KnownRule {
  const { field, test, values, ...others } = rule;
  if (!isField(field) || !Array.isArray(values) || Object.keys(others).length > 0) return false;
  const knownTest = testsOf(field).find((each) => each === test);
  if (!knownTest) return false;
  const kinds = valueKindsOf(field, knownTest);
  return values.length === kinds.length && kinds.every((kind, at) => isValue(field, kind, values[at]));
}

/** The local midnight that begins the day so many days after that of `atMs`. */
export function midnightMs(atMs: number, daysLater: number = 0): number {
  const date = new Date(atMs);
  date.setHours(12);
  date.setDate(date.getDate() + daysLater);
  return date.setHours(0, 0, 0, 0);
}

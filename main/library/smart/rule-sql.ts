// Turns rules into SQL over a row of `tracks`. What the user typed is only ever a bound value.
import { extname } from 'node:path';
import type { Database } from 'better-sqlite3';
import { fold } from '../../../shared/fold.ts';
import {
  FIELDS,
  isKnownRule,
  midnightMs,
  type Field,
  type KnownRule,
  type RuleSet,
  type Test,
  type TestOf,
} from '../../../shared/smart/rules.ts';

export interface Condition {
  sql: string;
  values: (string | number)[];
}

/** `list` names a tag that may have several values, of which `value` is the first. NULL stands for none. */
interface Source {
  value: string;
  list?: string;
}

const tag = (name: string): Source => ({ value: `(tags ->> '$.${name}')` });
const tagList = (name: string): Source => ({ ...tag(`${name}[0]`), list: name });

export const SOURCES: Record<Field, Source> = {
  title: tag('title'),
  artist: tagList('artist'),
  albumArtist: tagList('albumartist'),
  album: tag('album'),
  genre: tagList('genre'),
  composer: tagList('composer'),
  comment: tag('comment'),
  grouping: tag('grouping'),
  path: { value: 'path' },
  fileType: { value: 'rule_extension(path)' },
  year: tag('year'),
  disc: tag('disc'),
  track: tag('track'),
  // Whole seconds, as the window shows them.
  length: { value: 'CAST(duration_seconds AS INTEGER)' },
  rating: { value: 'rating' },
  playCount: { value: 'play_count' },
  lastPlayed: { value: 'last_played_ms' },
  dateAdded: { value: 'added_ms' },
};

/** Each holds for exactly the tracks for which its opposite does not, those without a value too. */
const OPPOSITES = {
  isNot: 'is',
  doesNotContain: 'contains',
  isNotEmpty: 'isEmpty',
  notInLastDays: 'inLastDays',
} as const satisfies Partial<Record<Test, Test>>;

type PlainTest<Kind extends 'text' | 'number' | 'date'> = Exclude<
  TestOf<Kind>,
  keyof typeof OPPOSITES | 'isEmpty'
>;

const where = (sql: string, ...values: Condition['values']): Condition => ({ sql, values });
const lengthOf = (text: string): number => [...text].length;

const TEXT_TESTS: Record<PlainTest<'text'>, (value: string, text: string) => Condition> = {
  is: (value, text) => where(`${value} = ?`, text),
  contains: (value, text) => where(`instr(${value}, ?) > 0`, text),
  startsWith: (value, text) => where(`instr(${value}, ?) = 1`, text),
  endsWith: (value, text) => where(`substr(${value}, ?, ?) = ?`, -lengthOf(text), lengthOf(text), text),
};

const NUMBER_TESTS: Record<PlainTest<'number'>, (value: string, numbers: number[]) => Condition> = {
  is: (value, numbers) => where(`${value} = ?`, ...numbers),
  greaterThan: (value, numbers) => where(`${value} > ?`, ...numbers),
  lessThan: (value, numbers) => where(`${value} < ?`, ...numbers),
  between: (value, numbers) => where(`${value} BETWEEN ? AND ?`, Math.min(...numbers), Math.max(...numbers)),
};

/** With a time of day, and no zone, it is read as local. */
const noonMsOf = (day: unknown): number => Date.parse(`${String(day)}T12:00`);

const DATE_TESTS: Record<PlainTest<'date'>, (value: string, given: unknown, nowMs: number) => Condition> = {
  inLastDays: (value, days, nowMs) => where(`${value} >= ?`, midnightMs(nowMs, 1 - Number(days))),
  before: (value, day) => where(`${value} < ?`, midnightMs(noonMsOf(day))),
  after: (value, day) => where(`${value} >= ?`, midnightMs(noonMsOf(day), 1)),
};

function textCondition(field: Field, test: PlainTest<'text'>, typed: string): Condition {
  const { value, list } = SOURCES[field];
  const text = fold(field === 'fileType' ? typed.replace(/^\.(?=.)/, '') : typed);
  if (!list) return TEXT_TESTS[test](`rule_fold(${value})`, text);
  const { sql, values } = TEXT_TESTS[test]('rule_fold(one.value)', text);
  return { sql: `EXISTS (SELECT 1 FROM json_each(tags, '$.${list}') AS one WHERE ${sql})`, values };
}

function ruleCondition(rule: KnownRule, nowMs: number): Condition {
  const { field, test, values } = rule;
  if (test in OPPOSITES) {
    const opposite = ruleCondition({ ...rule, test: OPPOSITES[test as keyof typeof OPPOSITES] }, nowMs);
    return { ...opposite, sql: `(${opposite.sql}) IS NOT TRUE` };
  }
  const [{ kind }, { value }] = [FIELDS[field], SOURCES[field]];
  if (test === 'isEmpty') return where(kind === 'number' ? `coalesce(${value}, 0) = 0` : `${value} IS NULL`);
  if (kind === 'text') return textCondition(field, test as PlainTest<'text'>, String(values[0]));
  if (kind === 'number') return NUMBER_TESTS[test as PlainTest<'number'>](value, values.map(Number));
  return DATE_TESTS[test as PlainTest<'date'>](value, values[0], nowMs);
}

/** No track meets a rule that this version does not know. */
export function conditionOf({ match, rules }: RuleSet, nowMs: number): Condition {
  const parts = rules.map((rule) => (isKnownRule(rule) ? ruleCondition(rule, nowMs) : where('FALSE')));
  return {
    sql: parts.map(({ sql }) => `(${sql})`).join(match === 'all' ? ' AND ' : ' OR ') || 'TRUE',
    values: parts.flatMap(({ values }) => values),
  };
}

/** Gives a connection the functions that conditions use. */
export function addRuleFunctions(db: Database): void {
  const options = { deterministic: true };
  db.function('rule_fold', options, (text: string | null) => text && fold(text));
  db.function('rule_extension', options, (path: string) => extname(path).slice(1) || null);
}

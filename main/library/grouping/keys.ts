// What names are compared by. Keys are stored: a change needs a migration.
import { fold } from '../../../shared/fold.ts';
import { remember } from '../../../shared/remember.ts';

const MAX_SHORT_DIGITS = 8;

/** Equal for spellings that differ only in case, spacing or Unicode form. Accents still count. */
export const nameKey = remember((name): string => {
  const cased = /^[ -~]*$/.test(name) ? name : name.normalize('NFKC').toLowerCase().toUpperCase().normalize();
  return cased.toLowerCase().replace(/\s+/g, ' ').trim();
});

/** Each number is led by its count of digits, so that 2 sorts before 10. */
export function naturalKey(text: string): string {
  return fold(text).replace(/0*(\d+)/g, (_, digits: string) =>
    digits.length <= MAX_SHORT_DIGITS
      ? `${digits.length}${digits}`
      : `9${String(digits.length).padStart(3, '0')}${digits}`,
  );
}

/** Alphabetical order, compared as plain text. A leading "The" does not count. */
export const sortKey = (name: string): string => naturalKey(name.trim().replace(/^the\s+(?=\S)/i, ''));

/** The beginnings that the sort key of a name may have, if the name begins with this. */
export function sortKeyPrefixes(typed: string): string[] {
  const [, text = '', digits = ''] = /^(.*?)(\d{0,8})$/s.exec(typed.replace(/^the\s+(?=\S)/i, '')) ?? [];
  const start = naturalKey(text);
  if (digits === '') return [start];
  const longer = Array.from(
    { length: MAX_SHORT_DIGITS + 1 - digits.length },
    (_, more) => digits.length + more,
  );
  return [start + naturalKey(digits), ...longer.map((length) => `${start}${length}${digits}`)];
}

export const compareKeys = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** The value that occurs most often, and of several the least, so that their order does not matter. */
export function commonest<Value extends string | number>(
  values: Iterable<Value | undefined>,
): Value | undefined {
  const counts = new Map<Value, number>();
  for (const value of values) if (value !== undefined) counts.set(value, (counts.get(value) ?? 0) + 1);
  let [best, bestCount]: [Value | undefined, number] = [undefined, 0];
  for (const [value, count] of counts)
    if (count > bestCount || (count === bestCount && value < best!)) [best, bestCount] = [value, count];
  return best;
}

export function groupedBy<Value>(
  values: Iterable<Value>,
  keyOf: (value: Value) => string,
): Map<string, Value[]> {
  const groups = new Map<string, Value[]>();
  for (const value of values) {
    const key = keyOf(value);
    const group = groups.get(key);
    if (group) group.push(value);
    else groups.set(key, [value]);
  }
  return groups;
}

// A slot is a track's place in the columns of one `Catalogue`. A list is slots in order.

export type Slots = Int32Array;

/** A value for each slot. */
export type Column = ArrayLike<number>;

/** Sorts last, whichever way a list is sorted. */
export const UNKNOWN = -1;

/** One pass of the sort covers this many values: enough for a rank among 200,000 tracks. */
const RADIX = 1 << 18;

/** Keeps the slots whose value in the column is marked. Without a column, the slots that are marked themselves. */
export function filtered(list: Slots, marks: Column, column?: Column): Slots {
  const kept = new Int32Array(list.length);
  let count = 0;
  for (let at = 0; at < list.length; at++) {
    const slot = list[at]!;
    if (marks[column ? column[slot]! : slot]) kept[count++] = slot;
  }
  return count === list.length ? list : kept.slice(0, count);
}

/** Each value of the column, looked up in the table. */
export function mapped(column: Column, table: Column): Int32Array {
  const values = new Int32Array(column.length);
  for (let at = 0; at < values.length; at++) values[at] = table[column[at]!]!;
  return values;
}

/** For each of `size` slots, its place in the list, or `UNKNOWN`. */
export function positionsIn(list: Column, size: number): Int32Array {
  const positions = new Int32Array(size).fill(UNKNOWN);
  for (let at = 0; at < list.length; at++) positions[list[at]!] = at;
  return positions;
}

export function largestOf(values: Column): number {
  let largest = 0;
  for (let at = 0; at < values.length; at++) if (values[at]! > largest) largest = values[at]!;
  return largest;
}

/** One stable pass of a radix sort, by the digit of each slot's key that counts `unit`s. */
function sortedByDigit(list: Slots, keys: Float64Array, unit: number, largest: number): Slots {
  const digits = new Int32Array(list.length);
  const starts = new Int32Array(Math.min(RADIX, Math.floor(largest / unit) + 1) + 1);
  for (let at = 0; at < list.length; at++) {
    digits[at] = (keys[list[at]!]! / unit) & (RADIX - 1);
    starts[digits[at]! + 1]!++;
  }
  for (let digit = 1; digit < starts.length; digit++) starts[digit]! += starts[digit - 1]!;
  const result = new Int32Array(list.length);
  for (let at = 0; at < list.length; at++) result[starts[digits[at]!]!++] = list[at]!;
  return result;
}

/** A stable sort by a column of whole numbers. */
export function sorted(list: Slots, column: Column, isDescending: boolean = false): Slots {
  const [keys, last] = [new Float64Array(column.length), largestOf(column)];
  for (let at = 0; at < list.length; at++) {
    const value = column[list[at]!]!;
    keys[list[at]!] = value < 0 ? last + 1 : isDescending ? last - value : value;
  }
  let result = list;
  for (let unit = 1; unit <= last + 1; unit *= RADIX) result = sortedByDigit(result, keys, unit, last + 1);
  return result;
}

// A slot is a track's place in the columns of one `Catalogue`. A list is slots in order.

export type Slots = Int32Array;

/** A value for each slot. */
export type Column = ArrayLike<number>;

/** Sorts last, whichever way a list is sorted. */
export const UNKNOWN = -1;

/** Whole numbers below this are their own ranks. */
const MAX_OWN_RANK = 1 << 20;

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

/** Small numbers in the same order as the values. Neighbours are mostly equal, so runs are looked up once. */
function ranksOf(values: Float64Array): Column {
  const rankOf = new Map<number, number>();
  for (let at = 0; at < values.length; at++) if (values[at] !== values[at - 1]) rankOf.set(values[at]!, 0);
  Float64Array.from(rankOf.keys())
    .sort()
    .forEach((value, rank) => rankOf.set(value, value === UNKNOWN ? UNKNOWN : rank));
  const ranks = new Int32Array(values.length);
  for (let at = 0; at < values.length; at++)
    ranks[at] = values[at] === values[at - 1] ? ranks[at - 1]! : rankOf.get(values[at]!)!;
  return ranks;
}

/** A stable counting sort by a column of whole numbers. */
export function sorted(list: Slots, column: Column, isDescending: boolean = false): Slots {
  const values = new Float64Array(list.length);
  for (let at = 0; at < list.length; at++) values[at] = column[list[at]!]!;
  const ranks = largestOf(values) < MAX_OWN_RANK ? values : ranksOf(values);
  const last = largestOf(ranks);
  const buckets = new Int32Array(list.length);
  const starts = new Int32Array(last + 3);
  for (let at = 0; at < list.length; at++) {
    const rank = ranks[at]!;
    buckets[at] = rank < 0 ? last + 1 : isDescending ? last - rank : rank;
    starts[buckets[at]! + 1]!++;
  }
  for (let bucket = 1; bucket < starts.length; bucket++) starts[bucket]! += starts[bucket - 1]!;
  const result = new Int32Array(list.length);
  for (let at = 0; at < list.length; at++) result[starts[buckets[at]!]!++] = list[at]!;
  return result;
}

import { compareKeys, nameKey } from '../grouping/keys.ts';
import { NO_CREDIT, type CreditedName } from '../store/credits.ts';
import { largestOf, UNKNOWN, type Column } from './slots.ts';

const NO_NAME: CreditedName = { name: '', key: '', sortKey: '', hasSortTag: false, words: '' };

interface Entry extends CreditedName {
  /** How many tracks have each spelling. */
  spellings: Map<string, number>;
  creditIds: number[];
}

function absorb(entry: Entry, credited: CreditedName, trackCount: number): void {
  const count = (entry.spellings.get(credited.name) ?? 0) + trackCount;
  entry.spellings.set(credited.name, count);
  const lead = count - entry.spellings.get(entry.name)!;
  if (lead > 0 || (lead === 0 && credited.name < entry.name)) entry.name = credited.name;
  // A sort tag on any track counts for all.
  if (credited.hasSortTag === entry.hasSortTag ? credited.sortKey < entry.sortKey : credited.hasSortTag)
    Object.assign(entry, { sortKey: credited.sortKey, hasSortTag: credited.hasSortTag });
}

/** The names of one kind that tracks have now, in alphabetical order, with the nameless last. */
export class NameTable {
  readonly names: readonly (CreditedName & { creditIds: readonly number[] })[];
  /** By credit id: the indexes of its names. */
  readonly indexesOfCredit: number[][] = [];
  /** By credit id: the index of its first name, or `UNKNOWN`. */
  readonly rankOfCredit: Int32Array;
  readonly #byKey = new Map<string, Entry>();

  /** `column` holds each track's credit id. */
  constructor(column: Column, credits: ReadonlyMap<number, readonly CreditedName[]>) {
    const trackCounts = new Int32Array(largestOf(column) + 1);
    for (let slot = 0; slot < column.length; slot++) trackCounts[column[slot]!]!++;
    const firstKeys: string[] = [];
    trackCounts.forEach((trackCount, id) => {
      this.indexesOfCredit.push([]);
      if (trackCount === 0) return;
      const names = id === NO_CREDIT ? [NO_NAME] : credits.get(id)!;
      firstKeys[id] = names[0]!.key;
      for (const credited of names) {
        const { name, key, sortKey, hasSortTag, words } = credited;
        let entry = this.#byKey.get(key);
        if (!entry)
          this.#byKey.set(
            key,
            (entry = { name, key, sortKey, hasSortTag, words, spellings: new Map(), creditIds: [] }),
          );
        absorb(entry, credited, trackCount);
        if (entry.creditIds.at(-1) !== id) entry.creditIds.push(id);
      }
    });

    this.names = [...this.#byKey.values()].sort(
      (a, b) =>
        Number(a.key === '') - Number(b.key === '') ||
        compareKeys(a.sortKey, b.sortKey) ||
        compareKeys(a.key, b.key),
    );
    this.rankOfCredit = new Int32Array(trackCounts.length).fill(UNKNOWN);
    this.names.forEach(({ key, creditIds }, index) => {
      for (const id of creditIds) {
        this.indexesOfCredit[id]!.push(index);
        if (key !== '' && key === firstKeys[id]) this.rankOfCredit[id] = index;
      }
    });
  }

  /** By credit id: whether it holds the name, in any spelling. */
  creditsWith(name: string): Uint8Array {
    const marks = new Uint8Array(this.rankOfCredit.length);
    for (const id of this.#byKey.get(nameKey(name))?.creditIds ?? []) marks[id] = 1;
    return marks;
  }

  /** The credit's names, its first one first. */
  namesOf(creditId: number): string[] {
    const first = this.rankOfCredit[creditId]!;
    if (first === UNKNOWN) return [];
    const others = this.indexesOfCredit[creditId]!.filter((index) => index !== first);
    return [first, ...others].map((index) => this.names[index]!.name);
  }
}

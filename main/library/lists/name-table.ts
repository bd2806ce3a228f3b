import { compareKeys, nameKey } from '../grouping/keys.ts';
import { NO_CREDIT, type CreditedName } from '../store/credits.ts';
import { largestOf, UNKNOWN, type Column } from './slots.ts';

const NO_NAME: CreditedName = { name: '', key: '', sortKey: '', hasSortTag: false, words: '' };

/** One credit's spelling of a name. */
interface Mention {
  credited: CreditedName;
  creditId: number;
  isFirst: boolean;
  trackCount: number;
}

/** Shown in the spelling that most tracks have. A sort tag on any of them counts for all. */
function agreedName(mentions: readonly Mention[]): CreditedName {
  if (mentions.length === 1) return mentions[0]!.credited;
  const counts = new Map<string, number>();
  for (const { credited, trackCount } of mentions)
    counts.set(credited.name, (counts.get(credited.name) ?? 0) + trackCount);
  const spellings = mentions.map(({ credited }) => credited);
  const [usual] = spellings.sort(
    (a, b) => counts.get(b.name)! - counts.get(a.name)! || compareKeys(a.name, b.name),
  );
  const [sortTag] = spellings.flatMap(({ hasSortTag, sortKey }) => (hasSortTag ? [sortKey] : [])).sort();
  return { ...usual!, sortKey: sortTag ?? usual!.sortKey };
}

const alphabetically = (a: CreditedName, b: CreditedName): number =>
  Number(a.key === '') - Number(b.key === '') ||
  compareKeys(a.sortKey, b.sortKey) ||
  compareKeys(a.key, b.key);

/** The names of one kind that tracks have now, in alphabetical order, with the nameless last. */
export class NameTable {
  readonly names: readonly CreditedName[];
  /** By credit id: the indexes of its names. */
  readonly indexesOfCredit: (number[] | undefined)[];
  /** By credit id: the index of its first name, or `UNKNOWN`. */
  readonly rankOfCredit: Int32Array;
  readonly #mentions = new Map<string, Mention[]>();

  /** `column` holds each track's credit id. */
  constructor(column: Column, credits: ReadonlyMap<number, readonly CreditedName[]>) {
    const trackCounts = new Int32Array(largestOf(column) + 1);
    for (let slot = 0; slot < column.length; slot++) trackCounts[column[slot]!]!++;
    trackCounts.forEach((trackCount, creditId) => {
      if (trackCount === 0) return;
      (creditId === NO_CREDIT ? [NO_NAME] : credits.get(creditId)!).forEach((credited, position) => {
        const mention = { credited, creditId, isFirst: position === 0, trackCount };
        const others = this.#mentions.get(credited.key);
        if (!others) this.#mentions.set(credited.key, [mention]);
        else if (others.at(-1)!.creditId !== creditId) others.push(mention);
      });
    });

    this.names = Array.from(this.#mentions.values(), agreedName).sort(alphabetically);
    this.indexesOfCredit = new Array<undefined>(trackCounts.length).fill(undefined);
    this.rankOfCredit = new Int32Array(trackCounts.length).fill(UNKNOWN);
    this.names.forEach(({ key }, index) => {
      for (const { creditId, isFirst } of this.#mentions.get(key)!) {
        (this.indexesOfCredit[creditId] ??= []).push(index);
        if (isFirst && key !== '') this.rankOfCredit[creditId] = index;
      }
    });
  }

  /** By credit id: whether it holds the name, in any spelling. */
  creditsWith(name: string): Uint8Array {
    const marks = new Uint8Array(this.rankOfCredit.length);
    for (const { creditId } of this.#mentions.get(nameKey(name)) ?? []) marks[creditId] = 1;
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

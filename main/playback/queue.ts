import type { QueueEntry } from '../../shared/player.ts';

export interface SavedQueue {
  /** In the order they were added. */
  paths: string[];
  /** Indexes into `paths`, in play order. Present while shuffled. */
  shuffledOrder?: number[];
}

/** Entries have a stable id, a place in the list and a place in play order, so a shuffle can be shown and undone. */
export class Queue {
  readonly #random: () => number;
  #listed: QueueEntry[] = [];
  #shuffled: QueueEntry[] | undefined;
  #indexById: Map<number, number> | undefined;
  #nextId = 1;
  #revision = 0;

  /** `random` gives numbers from 0 up to, but not including, 1. */
  constructor(random: () => number) {
    this.#random = random;
  }

  /** In play order. */
  get entries(): readonly QueueEntry[] {
    return this.#shuffled ?? this.#listed;
  }

  get isShuffled(): boolean {
    return this.#shuffled !== undefined;
  }

  get revision(): number {
    return this.#revision;
  }

  /** The entry's place in play order, or -1. */
  indexOf(entryId: number | undefined): number {
    this.#indexById ??= new Map(this.entries.map((entry, index) => [entry.id, index]));
    return this.#indexById.get(entryId ?? -1) ?? -1;
  }

  /** Returns the entry to play first: the one made from `paths[firstIndex]`, or else the first in play order. */
  replace(paths: readonly string[], firstIndex?: number): QueueEntry | undefined {
    this.#listed = this.#create(paths);
    const first = firstIndex === undefined ? undefined : this.#listed[firstIndex];
    this.setShuffled(this.isShuffled, first);
    return first ?? this.entries[0];
  }

  /** Puts the paths right after `after` in both orders, or at the end without it. */
  insert(paths: readonly string[], after?: QueueEntry): void {
    const added = this.#create(paths);
    const insertInto = (list: QueueEntry[]): QueueEntry[] => {
      const at = after ? list.indexOf(after) + 1 : list.length;
      return list.slice(0, at).concat(added, list.slice(at));
    };
    this.#change(insertInto(this.#listed), this.#shuffled && insertInto(this.#shuffled));
  }

  remove(entryIds: ReadonlySet<number>): void {
    const stays = (entry: QueueEntry): boolean => !entryIds.has(entry.id);
    this.#change(this.#listed.filter(stays), this.#shuffled?.filter(stays));
  }

  /** A shuffle puts `first` at the head, so that every other entry is still to come. */
  setShuffled(isShuffled: boolean, first?: QueueEntry): void {
    if (!isShuffled) return this.#change(this.#listed, undefined);
    const rest = this.#listed.filter((entry) => entry !== first);
    for (let index = rest.length - 1; index > 0; index--) {
      const other = Math.floor(this.#random() * (index + 1));
      [rest[index], rest[other]] = [rest[other]!, rest[index]!];
    }
    this.#change(this.#listed, first ? [first].concat(rest) : rest);
  }

  save(): SavedQueue {
    const listIndexes = new Map(this.#shuffled && this.#listed.map((entry, index) => [entry, index]));
    return {
      paths: this.#listed.map((entry) => entry.path),
      shuffledOrder: this.#shuffled?.map((entry) => listIndexes.get(entry)!),
    };
  }

  /** A play order that does not name each entry exactly once is dropped; the entries are kept. */
  restore({ paths, shuffledOrder }: SavedQueue): void {
    const listed = this.#create(paths);
    const shuffled = [...new Set(shuffledOrder)].flatMap((index) => listed[index] ?? []);
    this.#change(listed, shuffledOrder && shuffled.length === listed.length ? shuffled : undefined);
  }

  #create(paths: readonly string[]): QueueEntry[] {
    return paths.map((path) => ({ id: this.#nextId++, path }));
  }

  #change(listed: QueueEntry[], shuffled: QueueEntry[] | undefined): void {
    this.#listed = listed;
    this.#shuffled = shuffled;
    this.#indexById = undefined;
    this.#revision++;
  }
}

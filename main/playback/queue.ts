import type { QueueEntry } from '../../shared/player.ts';
import { shuffledWith } from '../../shared/shuffle.ts';
import type { Track } from '../../shared/track.ts';

/** The folder or playlist file that a queue is an unchanged copy of. Only such a queue can be bookmarked on a player. */
export interface QueueOrigin {
  kind: 'folder' | 'playlist';
  path: string;
}

export interface QueueContent {
  /** Unshuffled. */
  tracks: readonly Track[];
  origin?: QueueOrigin;
  /** `order` holds indexes into `tracks`, in play order, and was drawn from `seed`. */
  shuffle?: { seed: number; order: readonly number[] };
}

/** A queue at one moment. It is never changed, so keeping one for undo costs little. */
export interface QueueSnapshot {
  readonly listed: readonly QueueEntry[];
  readonly shuffled?: { readonly seed: number; readonly entries: readonly QueueEntry[] };
  readonly origin?: QueueOrigin;
}

const MAX_SEED = 2 ** 31 - 1;

export function contentOf({ listed, shuffled, origin }: QueueSnapshot): QueueContent {
  const listIndexes = new Map(shuffled && listed.map((entry, index) => [entry, index]));
  return {
    tracks: listed.map(({ path, part }) => ({ path, part })),
    origin,
    shuffle: shuffled && {
      seed: shuffled.seed,
      order: shuffled.entries.map((entry) => listIndexes.get(entry)!),
    },
  };
}

/** Entries have a stable id, a place in the list and a place in play order, so a shuffle can be shown and undone. */
export class Queue {
  readonly #random: () => number;
  #now: QueueSnapshot = { listed: [] };
  #nextRound: QueueSnapshot | undefined;
  #indexById: Map<number, number> | undefined;
  #nextId = 1;
  #revision = 0;

  /** `random` gives numbers from 0 up to, but not including, 1. */
  constructor(random: () => number) {
    this.#random = random;
  }

  /** In play order. */
  get entries(): readonly QueueEntry[] {
    return this.#now.shuffled?.entries ?? this.#now.listed;
  }

  get isShuffled(): boolean {
    return this.#now.shuffled !== undefined;
  }

  get revision(): number {
    return this.#revision;
  }

  get snapshot(): QueueSnapshot {
    return this.#now;
  }

  /** The queue shuffled afresh, to follow this order. It is drawn once, so its first track can be decoded ahead. */
  get nextRound(): QueueSnapshot {
    while (!this.#nextRound) {
      const round = this.#shuffle(this.#now);
      const wouldRepeatTrack = this.entries.length > 1 && round.shuffled?.entries[0] === this.entries.at(-1);
      if (!wouldRepeatTrack) this.#nextRound = round;
    }
    return this.#nextRound;
  }

  get content(): QueueContent {
    return contentOf(this.#now);
  }

  /** The entry's place in play order, or -1. */
  indexOf(entryId: number | undefined): number {
    this.#indexById ??= new Map(this.entries.map((entry, index) => [entry.id, index]));
    return this.#indexById.get(entryId ?? -1) ?? -1;
  }

  /** A play order that does not name each track exactly once is dropped; the tracks are kept. */
  replace({ tracks, origin, shuffle }: QueueContent): void {
    const listed = this.#create(tracks);
    const entries = [...new Set(shuffle?.order)].flatMap((index) => listed[index] ?? []);
    const isWhole = shuffle && entries.length === listed.length;
    this.restore({ listed, origin, shuffled: isWhole ? { seed: shuffle.seed, entries } : undefined });
  }

  /** Puts the tracks at this place in play order. In the unshuffled list they follow the same entry. */
  insert(tracks: readonly Track[], index: number): void {
    const added = this.#create(tracks);
    const isAtEnd = index >= this.entries.length;
    const after = this.entries[index - 1];
    this.#edit((list) => {
      const at = isAtEnd ? list.length : after ? list.indexOf(after) + 1 : 0;
      return list.slice(0, at).concat(added, list.slice(at));
    });
  }

  /** Scatters the tracks, in random order, from this place in play order on. The other entries keep their order. */
  scatter(tracks: readonly Track[], fromIndex: number): void {
    const added = this.#create(tracks);
    const [past, toCome] = [this.entries.slice(0, fromIndex), this.entries.slice(fromIndex)];
    const slots = shuffledWith<QueueEntry | undefined>(
      [...added, ...toCome.map(() => undefined)],
      this.#drawSeed(),
    );
    let taken = 0;
    const scattered = past.concat(slots.map((slot) => slot ?? toCome[taken++]!));
    this.#edit((list) => (list === this.entries ? scattered : list.concat(added)));
  }

  /** Gathers the entries before the one at this place in play order. A shuffle's list stays as it is. */
  move(entryIds: ReadonlySet<number>, index: number): void {
    const stays = (entry: QueueEntry): boolean => !entryIds.has(entry.id);
    const { entries } = this;
    const moved = entries
      .slice(0, index)
      .filter(stays)
      .concat(
        entries.filter((entry) => !stays(entry)),
        entries.slice(index).filter(stays),
      );
    if (moved.some((entry, at) => entry !== entries[at]))
      this.#edit((list) => (list === entries ? moved : list));
  }

  remove(entryIds: ReadonlySet<number>): void {
    this.#edit((list) => list.filter((entry) => !entryIds.has(entry.id)));
  }

  /** As on a Rockbox player, the shuffled order is turned to begin at `first`: every other entry is still to come. */
  setShuffled(isShuffled: boolean, first?: QueueEntry): void {
    this.restore(isShuffled ? this.#shuffle(this.#now, first) : { ...this.#now, shuffled: undefined });
  }

  /** The queue has been saved as a playlist, or its playlist has been renamed or deleted. */
  setOrigin(origin: QueueOrigin | undefined): void {
    this.#now = { ...this.#now, origin };
    this.#nextRound &&= { ...this.#nextRound, origin };
    this.#revision++;
  }

  restore(snapshot: QueueSnapshot): void {
    this.#now = snapshot;
    this.#nextRound = undefined;
    this.#indexById = undefined;
    this.#revision++;
  }

  #shuffle(snapshot: QueueSnapshot, first?: QueueEntry): QueueSnapshot {
    const seed = this.#drawSeed();
    const drawn = shuffledWith(snapshot.listed, seed);
    const at = Math.max(0, first ? drawn.indexOf(first) : 0);
    return { ...snapshot, shuffled: { seed, entries: drawn.slice(at).concat(drawn.slice(0, at)) } };
  }

  #drawSeed(): number {
    return 1 + Math.floor(this.#random() * MAX_SEED);
  }

  #create(tracks: readonly Track[]): QueueEntry[] {
    return tracks.map(({ path, part }) => ({ id: this.#nextId++, path, ...(part && { part }) }));
  }

  /** Changes both orders. The queue is then no longer a copy of its origin. */
  #edit(change: (list: readonly QueueEntry[]) => readonly QueueEntry[]): void {
    const { listed, shuffled } = this.#now;
    this.restore({
      listed: change(listed),
      shuffled: shuffled && { ...shuffled, entries: change(shuffled.entries) },
    });
  }
}

import type { NameKind } from '../../../shared/database.ts';
import type { CreditedName } from '../store/credits.ts';
import type { Statements } from '../store/statements.ts';
import { Memo } from './memo.ts';
import { NameTable } from './name-table.ts';
import { largestOf, mapped, positionsIn, sorted, UNKNOWN, type Column, type Slots } from './slots.ts';

const CREDIT_COLUMNS: Record<NameKind, string> = {
  albumArtist: 'album_artists',
  artist: 'artists',
  genre: 'genres',
  composer: 'composers',
  year: 'years',
};

/** Albums are numbered as tracks are. An album's tracks have consecutive slots, in track order. */
export interface AlbumColumns {
  rowIds: Column;
  /** One longer than the others: album N's slots end where those of N + 1 start. */
  starts: Int32Array;
  /** The album of each slot. */
  ofSlot: Int32Array;
}

/**
 * The available tracks as columns of numbers, each read when first needed: a few milliseconds for 200,000
 * tracks, because an album's row holds the values of all its tracks. It is true for one `list_revision`, and
 * must be used only in a transaction that sees that revision.
 */
export class Catalogue {
  readonly listRevision: number;
  readonly #sql: Statements;
  /** Credits never change, so each catalogue hands them on to the next. */
  readonly #credits: { byId: Map<number, CreditedName[]>; newestId: Partial<Record<NameKind, number>> };
  readonly #memo = new Memo();

  constructor(sql: Statements, listRevision: number, previous?: Catalogue) {
    this.#sql = sql;
    this.listRevision = listRevision;
    this.#credits = previous ? previous.#credits : { byId: new Map(), newestId: {} };
  }

  get trackIds(): Column {
    return this.column('track_ids');
  }

  get slotOfTrackId(): Int32Array {
    return this.#memo.of('slotOfTrackId', () => positionsIn(this.trackIds, largestOf(this.trackIds) + 1));
  }

  get albums(): AlbumColumns {
    return this.#memo.of('albums', () => {
      const [rowIds, sizes] = [this.albumColumn('row_id'), this.albumColumn('track_count')];
      const starts = new Int32Array(sizes.length + 1);
      for (let album = 0; album < sizes.length; album++) starts[album + 1] = starts[album]! + sizes[album]!;
      const ofSlot = new Int32Array(starts[sizes.length]!);
      for (let album = 0; album < sizes.length; album++) ofSlot.fill(album, starts[album], starts[album + 1]);
      return { rowIds, starts, ofSlot };
    });
  }

  get albumOfRowId(): Int32Array {
    const { rowIds } = this.albums;
    return this.#memo.of('albumOfRowId', () => positionsIn(rowIds, largestOf(rowIds) + 1));
  }

  get albumsByTitle(): Slots {
    return this.#memo.of('albumsByTitle', () =>
      mapped(this.numbers('SELECT row_id AS value FROM albums ORDER BY sort_key'), this.albumOfRowId),
    );
  }

  /** For each album, what a search may find in its title and artist. */
  get albumWords(): string[] {
    return this.#memo.of('albumWords', () =>
      this.#sql.column<string>('SELECT words FROM albums ORDER BY row_id'),
    );
  }

  /** Every track, by album title, disc and track. */
  get byAlbumTitle(): Slots {
    return this.#memo.of('byAlbumTitle', () => {
      const [{ starts, ofSlot }, albums] = [this.albums, this.albumsByTitle];
      const list = new Int32Array(ofSlot.length);
      for (let index = 0, at = 0; index < albums.length; index++)
        for (let slot = starts[albums[index]!]!; slot < starts[albums[index]! + 1]!; slot++)
          list[at++] = slot;
      return list;
    });
  }

  /** Every track, by album artist, album title, disc and track. */
  get inAlbumOrder(): Slots {
    return this.#memo.of('inAlbumOrder', () => sorted(this.byAlbumTitle, this.nameRanks('albumArtist')));
  }

  /** Each track's place in the order of titles. */
  get titleRanks(): Column {
    return this.#memo.of('titleRanks', () => {
      const query = 'SELECT id AS value FROM tracks WHERE available AND NOT is_image ORDER BY title_key';
      return positionsIn(this.slotsOf(this.numbers(query)), this.trackIds.length);
    });
  }

  /** Each track's credit id. */
  credits(kind: NameKind): Column {
    return this.column(CREDIT_COLUMNS[kind]);
  }

  names(kind: NameKind): NameTable {
    return this.#memo.of(`names ${kind}`, () => {
      const column = this.credits(kind);
      this.#readNewCredits(kind);
      return new NameTable(column, this.#credits.byId);
    });
  }

  /** Each track's place in the order of its first name of this kind. */
  nameRanks(kind: NameKind): Column {
    return this.#memo.of(`ranks ${kind}`, () => mapped(this.credits(kind), this.names(kind).rankOfCredit));
  }

  /** One of the columns of `albums` that hold a value for each track. */
  column(name: string): Column {
    return this.#memo.of(name, () => {
      const [packed, { starts, ofSlot }] = [this.albumColumn(name) as (number | number[])[], this.albums];
      const values = new (name === 'added_ms' ? Float64Array : Int32Array)(ofSlot.length);
      packed.forEach((own, album) => {
        const [start, end] = [starts[album]!, starts[album + 1]!];
        for (let slot = start; slot < end; slot++)
          values[slot] = typeof own === 'number' ? own : own[slot - start]!;
      });
      return values;
    });
  }

  /** The expression's value for each album. */
  albumColumn(expression: string): number[] {
    return this.numbers(`SELECT ${expression} AS value FROM albums INDEXED BY album_columns ORDER BY row_id`);
  }

  /** The `value` of each row of a query. One string crosses from SQLite many times faster than its rows would. */
  numbers(query: string, ...values: unknown[]): number[] {
    const [text] = this.#sql.column<string | null>(`SELECT group_concat(value) FROM (${query})`, ...values);
    return JSON.parse(`[${text ?? ''}]`) as number[];
  }

  /** Leaves out ids that are in no list. */
  slotsOf(trackIds: Column): Slots {
    const [slotOf, slots] = [this.slotOfTrackId, new Int32Array(trackIds.length)];
    let count = 0;
    for (let at = 0; at < trackIds.length; at++) {
      const slot = slotOf[trackIds[at]!] ?? UNKNOWN;
      if (slot !== UNKNOWN) slots[count++] = slot;
    }
    return slots.subarray(0, count);
  }

  /** For each slot, whether a query gives its track's id as `value`. */
  marks(query: string, ...values: unknown[]): Uint8Array {
    const [slots, marks] = [
      this.slotsOf(this.numbers(query, ...values)),
      new Uint8Array(this.trackIds.length),
    ];
    for (let at = 0; at < slots.length; at++) marks[slots[at]!] = 1;
    return marks;
  }

  #readNewCredits(kind: NameKind): void {
    const { byId, newestId } = this.#credits;
    const [text] = this.#sql.column<string | null>(
      "SELECT group_concat('[' || id || ',' || names || ']') FROM credits WHERE kind = ? AND id > ?",
      kind,
      newestId[kind] ?? 0,
    );
    for (const [id, names] of JSON.parse(`[${text ?? ''}]`) as [number, CreditedName[]][]) {
      byId.set(id, names);
      newestId[kind] = Math.max(id, newestId[kind] ?? 0);
    }
  }
}

import type { Database } from 'better-sqlite3';
import type { SmartSummary } from '../../../shared/smart/playlists.ts';
import { isField, midnightMs, type RuleSet } from '../../../shared/smart/rules.ts';
import { Memo } from '../lists/memo.ts';
import { arrange, sortKeyOf, type Match } from './arrange.ts';
import { addRuleFunctions, conditionOf, SOURCES } from './rule-sql.ts';
import { inTurns, type Steps } from './steps.ts';

/** No index serves a rule, so every row is read: so many before other calls get a turn. */
const IDS_PER_TURN = 2000;
const MAX_KEPT_LISTS = 16;
const MAX_KEPT_SUMMARIES = 200;

/** What the matcher needs of the library. */
export interface MatchSource {
  /** A damaged database is replaced, connection and all. */
  db: () => Database;
  revision: () => number;
  idsInAlbumOrder: () => Iterable<number>;
}

/** What is known of one set of rules. */
interface Kept {
  /** Of the library and the day that `summary` is for. */
  stamp?: string;
  summary?: Promise<SmartSummary>;
  ids?: Int32Array;
}

const keyOf = ({ match, rules, sort, limit }: RuleSet): string => JSON.stringify([match, rules, sort, limit]);

const summaryOf = (matches: readonly Match[]): SmartSummary => ({
  count: matches.length,
  seconds: matches.reduce((sum, { seconds }) => sum + seconds, 0),
});

/** Finds the tracks that meet a set of rules. An answer holds until the library or the day changes. */
export class Matcher {
  readonly #source: MatchSource;
  readonly #lists = new Memo(MAX_KEPT_LISTS);
  readonly #summaries = new Memo(MAX_KEPT_SUMMARIES);
  #dbWithFunctions: Database | undefined;

  constructor(source: MatchSource) {
    this.#source = source;
  }

  /** Brings `ids` up to date, over several turns of the event loop. */
  update(ruleSet: RuleSet): Promise<SmartSummary> {
    const kept = this.#lists.of<Kept>(keyOf(ruleSet), () => ({}));
    return this.#current(kept, () => inTurns(this.#fill(kept, ruleSet)));
  }

  /** As `update` last found them, and so as the user sees them. Failing that, they are found at once. */
  ids(ruleSet: RuleSet): Int32Array {
    const kept = this.#lists.of<Kept>(keyOf(ruleSet), () => ({}));
    const steps = this.#fill(kept, ruleSet);
    while (!kept.ids) steps.next();
    return kept.ids;
  }

  /** Sorts only where a limit makes it matter. */
  summary(ruleSet: RuleSet): Promise<SmartSummary> {
    if (ruleSet.limit) return this.update(ruleSet);
    const unsorted = { ...ruleSet, sort: { by: 'albumOrder', isDescending: false, seed: 0 } };
    const kept = this.#summaries.of<Kept>(keyOf(unsorted), () => ({}));
    return this.#current(kept, () => inTurns(this.#find(unsorted)).then(summaryOf));
  }

  #current(kept: Kept, compute: () => Promise<SmartSummary>): Promise<SmartSummary> {
    const stamp = `${this.#source.revision()} ${midnightMs(Date.now())}`;
    if (kept.summary && kept.stamp === stamp) return kept.summary;
    // After any search under way, so that an older answer never replaces a newer.
    const summary = kept.summary?.then(compute, compute) ?? compute();
    summary.catch(() => (kept.stamp = undefined));
    Object.assign(kept, { stamp, summary });
    return summary;
  }

  *#fill(kept: Kept, ruleSet: RuleSet): Steps<SmartSummary> {
    const found = yield* this.#find(ruleSet);
    // From 1, so that 0 is no match.
    const placeOfId = new Int32Array((found.at(-1)?.id ?? 0) + 1);
    found.forEach(({ id }, at) => (placeOfId[id] = at + 1));
    const inAlbumOrder: Match[] = [];
    for (const id of this.#source.idsInAlbumOrder())
      if (placeOfId[id]) inAlbumOrder.push(found[placeOfId[id] - 1]!);
    const matches = yield* arrange(inAlbumOrder, ruleSet);
    kept.ids = new Int32Array(matches.map(({ id }) => id));
    return summaryOf(matches);
  }

  /** In order of id. */
  *#find(ruleSet: RuleSet): Steps<Match[]> {
    const db = this.#source.db();
    if (db !== this.#dbWithFunctions) addRuleFunctions((this.#dbWithFunctions = db));
    const { sort } = ruleSet;
    const { sql, values } = conditionOf(ruleSet, Date.now());
    const select = db
      .prepare<unknown[], [number, number | null, Match['key']]>(
        `SELECT id, duration_seconds, ${isField(sort.by) ? SOURCES[sort.by].value : 'NULL'} FROM tracks NOT INDEXED
         WHERE id > ? AND id <= ? AND available AND NOT is_image AND (${sql}) ORDER BY id`,
      )
      .raw();
    const lastId = db.prepare<[], number | null>('SELECT max(id) FROM tracks').pluck().get() ?? 0;
    const matches: Match[] = [];
    for (let doneId = 0; doneId < lastId; doneId += IDS_PER_TURN) {
      for (const [id, seconds, value] of select.all(doneId, doneId + IDS_PER_TURN, ...values))
        matches.push({ id, seconds: seconds ?? 0, key: sortKeyOf(sort, id, value) });
      yield;
    }
    return matches;
  }
}

import { infoOf, isField, type RuleSet } from '../../../shared/smart/rules.ts';
import { sortKey } from '../grouping/keys.ts';
import { sortedInSteps, type Steps } from './steps.ts';

export interface Match {
  id: number;
  seconds: number;
  /** Null where the track has no value to sort by. */
  key: string | number | null;
}

/** MurmurHash3's finishing step, which takes no two numbers to the same one. */
function scramble(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85eb_ca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2_ae35);
  return word ^ (word >>> 16);
}

/** A random key depends only on the track and the seed, so the order holds while other tracks come and go. */
export function sortKeyOf({ by, seed }: RuleSet['sort'], id: number, value: Match['key']): Match['key'] {
  if (by === 'random') return scramble(scramble(id) ^ scramble(seed));
  return value !== null && isField(by) && infoOf(by).kind === 'text' ? sortKey(String(value)) : value;
}

/** A track that is longer than the whole limit is passed over, so that an audiobook cannot end the list. */
function fitting(matches: Match[], limitSeconds: number): Match[] {
  let totalSeconds = 0;
  return matches.filter(
    ({ seconds }) => seconds <= limitSeconds && (totalSeconds += seconds) <= limitSeconds,
  );
}

/** Sorts and limits. Ties keep their order, and tracks without a key come last either way. */
export function* arrange(matches: readonly Match[], { sort, limit }: RuleSet): Steps<Match[]> {
  const sign = sort.isDescending && isField(sort.by) ? -1 : 1;
  const keyed = yield* sortedInSteps(
    matches.filter(({ key }) => key !== null),
    (a, b) => (a.key! < b.key! ? -sign : a.key! > b.key! ? sign : 0),
  );
  const sorted = keyed.concat(matches.filter(({ key }) => key === null));
  if (limit?.unit === 'tracks') return sorted.slice(0, limit.count);
  return limit?.unit === 'minutes' ? fitting(sorted, limit.count * 60) : sorted;
}

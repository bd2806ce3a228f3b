// Objects are loose, so that what a later version has added survives a save.
import * as v from 'valibot';
import { MAX_RULES } from '../../../shared/smart/rules.ts';

const whole = v.pipe(v.number(), v.safeInteger(), v.minValue(0));

export const RuleSetSchema = v.looseObject({
  match: v.picklist(['all', 'any']),
  rules: v.pipe(v.array(v.record(v.string(), v.unknown())), v.maxLength(MAX_RULES)),
  sort: v.looseObject({ by: v.string(), isDescending: v.boolean(), seed: whole }),
  limit: v.optional(v.looseObject({ count: whole, unit: v.string() })),
});

export const SmartPlaylistSchema = v.looseObject({
  id: v.pipe(v.string(), v.nonEmpty()),
  name: v.pipe(v.string(), v.nonEmpty(), v.maxLength(1000)),
  ...RuleSetSchema.entries,
});

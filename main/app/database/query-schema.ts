import * as v from 'valibot';
import { SORT_FIELDS, TRACK_VIEWS, type TrackQuery } from '../../../shared/database.ts';
import { RuleSetSchema } from '../../library/smart/schema.ts';

const text = v.optional(v.string());

export const trackQuery: v.GenericSchema<unknown, TrackQuery> = v.object({
  search: text,
  albumArtist: text,
  artist: text,
  genre: text,
  composer: text,
  year: text,
  album: text,
  rules: v.optional(RuleSetSchema),
  view: v.optional(v.picklist(TRACK_VIEWS)),
  sort: v.optional(v.object({ by: v.picklist(SORT_FIELDS), descending: v.optional(v.boolean()) })),
});

// What the schemas of the renderer's calls are built from.
import { isAbsolute, resolve } from 'node:path';
import * as v from 'valibot';
import { MAX_PAGE_ROWS } from '../../shared/api.ts';
import { isAddress } from '../../shared/track.ts';
import { TrackPartSchema } from '../files/track-schema.ts';
import { trackQuery } from './database/query-schema.ts';

export const nothing = v.undefined();
export const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
export const path = v.pipe(
  v.string(),
  v.check((text) => isAbsolute(text) && !text.includes('\0'), 'Expected an absolute path'),
  v.transform((text) => resolve(text)),
);
export const paths = v.array(path);
export const track = v.object({
  path: v.union([path, v.pipe(v.string(), v.check(isAddress))]),
  part: v.optional(TrackPartSchema),
});
const queryItem = v.object({
  query: trackQuery,
  indexes: v.optional(v.array(count)),
  firstTrackId: v.optional(count),
  shuffle: v.optional(v.boolean()),
});
export const items = v.array(v.union([path, track, queryItem]));
export const search = v.pipe(v.string(), v.maxLength(1000));
export const page = { offset: count, limit: v.pipe(count, v.maxValue(MAX_PAGE_ROWS)) };

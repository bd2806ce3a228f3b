import * as v from 'valibot';
import { TrackPartSchema } from '../files/track-schema.ts';

/** A `QueueContent` as it is stored. */
export const QueueContentSchema = v.object({
  tracks: v.array(v.object({ path: v.string(), part: v.optional(TrackPartSchema) })),
  origin: v.optional(v.object({ kind: v.picklist(['folder', 'playlist']), path: v.string() })),
  shuffle: v.optional(v.object({ seed: v.number(), order: v.array(v.number()) })),
});

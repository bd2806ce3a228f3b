import * as v from 'valibot';
import { Seconds } from '../files/track-schema.ts';
import { count, nothing, path } from './argument-schemas.ts';

export const CUESHEET_SCHEMAS = {
  'cuesheet.read': v.object({ path }),
  'cuesheet.play': v.object({ path, index: v.optional(count) }),
  'cuesheet.imageParts': nothing,
  'cuesheet.seekInImage': v.object({ seconds: Seconds }),
};

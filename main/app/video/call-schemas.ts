import * as v from 'valibot';
import { count, path } from '../argument-schemas.ts';

const seconds = v.pipe(v.number(), v.finite(), v.minValue(0));

export const VIDEO_CALL_SCHEMAS = {
  'video.open': v.object({ id: count, path }),
  'video.note': v.object({
    id: count,
    isPlaying: v.boolean(),
    hasSound: v.boolean(),
    seconds,
    durationSeconds: seconds,
    resumeSeconds: seconds,
  }),
  'video.close': v.object({ id: count }),
};

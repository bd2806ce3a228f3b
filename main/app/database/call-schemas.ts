import * as v from 'valibot';
import { ALBUM_SORTS, MAX_RATING, NAME_KINDS } from '../../../shared/database.ts';
import { count, items, page, paths, search, track } from '../argument-schemas.ts';
import { trackQuery as query } from './query-schema.ts';

const albumList = { query, sort: v.optional(v.picklist(ALBUM_SORTS)), matching: v.optional(search) };
const nameList = { query, kind: v.picklist(NAME_KINDS), matching: v.optional(search) };

export const DATABASE_CALL_SCHEMAS = {
  'database.tracks': v.object({ ...page, query }),
  'database.albums': v.object({ ...page, ...albumList }),
  'database.names': v.object({ ...page, ...nameList }),
  'database.album': v.object({ id: v.string() }),
  'database.search': v.object({ search, limit: page.limit }),
  'database.find': v.object({
    list: v.union([
      v.object({ tracks: query }),
      v.object({ albums: v.object(albumList) }),
      v.object({ names: v.object(nameList) }),
    ]),
    prefix: search,
    from: count,
  }),
  'database.locate': v.object({ track }),
  'database.rate': v.object({ items, rating: v.pipe(count, v.maxValue(MAX_RATING)) }),
  'database.offline': v.object(page),
  'database.offlineCauses': v.object({ paths }),
  'database.forget': v.object({ trackIds: v.union([v.literal('all'), v.array(count)]) }),
};

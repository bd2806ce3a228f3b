import * as v from 'valibot';
import { EXPORT_STYLES } from '../../../shared/playlists.ts';
import { fileTypeOf } from '../../../shared/file-types.ts';
import { count, items, nothing, page, path as anyPath } from '../argument-schemas.ts';

/** These calls write, rename and delete, so they take no other kind of file. */
const path = v.pipe(
  anyPath,
  v.check((text) => fileTypeOf(text)?.kind === 'playlist', 'Expected a playlist'),
);
const name = v.pipe(v.string(), v.maxLength(1000));
const indexes = v.array(count);

const edit = v.variant('kind', [
  v.object({ kind: v.literal('move'), indexes, before: count }),
  v.object({ kind: v.literal('remove'), indexes }),
  v.object({ kind: v.literal('locate'), index: count }),
  v.object({ kind: v.picklist(['removeDuplicates', 'removeMissing', 'undo']) }),
]);

export const PLAYLIST_CALL_SCHEMAS = {
  'playlists.list': nothing,
  'playlists.count': v.object({ path }),
  'playlists.pickFolder': nothing,
  'playlists.create': v.object({
    name,
    content: v.union([v.literal('queue'), items]),
    mayReplace: v.optional(v.boolean()),
  }),
  'playlists.rename': v.object({ path, name }),
  'playlists.duplicate': v.object({ path }),
  'playlists.trash': v.object({ path }),
  'playlist.open': v.object({ path, recheck: v.optional(v.boolean()) }),
  'playlist.page': v.object({ ...page, path }),
  'playlist.add': v.object({ path, items }),
  'playlist.edit': v.object({ path, version: v.string(), edit }),
  'playlist.play': v.object({ path, index: v.optional(count) }),
  'playlist.export': v.object({ path, style: v.picklist(EXPORT_STYLES) }),
};

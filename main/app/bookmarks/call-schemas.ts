import * as v from 'valibot';
import { fileTypeOf } from '../../../shared/file-types.ts';
import { nothing, path } from '../argument-schemas.ts';

const file = v.pipe(
  path,
  v.check((text) => fileTypeOf(text)?.kind === 'bookmarks', 'Expected a bookmark file'),
);
const id = v.union([v.object({ file, line: v.string() }), v.object({ kept: v.string() })]);

export const BOOKMARK_CALL_SCHEMAS = {
  'bookmarks.create': nothing,
  'bookmarks.confirm': nothing,
  'bookmarks.currentFile': nothing,
  'bookmarks.list': v.object({ file: v.optional(file) }),
  'bookmarks.marks': nothing,
  'bookmarks.resume': v.object({ id }),
  'bookmarks.delete': v.object({ ids: v.array(id) }),
  'bookmarks.undoDelete': nothing,
};

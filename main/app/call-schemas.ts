import { isAbsolute, resolve } from 'node:path';
import * as v from 'valibot';
import { MAX_PAGE_ROWS, type CallName, type Calls } from '../../shared/api.ts';
import { validSettings } from '../../shared/settings.ts';

const nothing = v.undefined();
const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const path = v.pipe(
  v.string(),
  v.check((text) => isAbsolute(text) && !text.includes('\0'), 'Expected an absolute path'),
  v.transform((text) => resolve(text)),
);
const paths = v.array(path);
const search = v.pipe(v.string(), v.maxLength(1000));
const page = { offset: count, limit: v.pipe(count, v.maxValue(MAX_PAGE_ROWS)) };

/** The renderer is not trusted: no call is served unless its argument passes its schema. */
export const CALL_SCHEMAS: { [Name in CallName]: v.GenericSchema<unknown, Parameters<Calls[Name]>[0]> } = {
  'app.snapshot': nothing,
  'settings.update': v.pipe(v.record(v.string(), v.unknown()), v.transform(validSettings)),
  'problems.clear': nothing,
  'files.roots': nothing,
  'files.list': v.object({ folder: path }),
  'files.summaries': v.object({ paths: v.pipe(paths, v.maxLength(MAX_PAGE_ROWS)) }),
  'files.details': v.object({ path }),
  'files.open': v.object({ paths, startSeconds: v.optional(v.pipe(v.number(), v.finite(), v.minValue(0))) }),
  'files.reveal': v.object({ path }),
  'files.classify': v.object({ paths }),
  'library.pickFolders': nothing,
  'library.addFolders': v.object({ folders: paths }),
  'library.removeFolder': v.object({ folder: path }),
  'library.rescan': nothing,
  'library.cancelScan': nothing,
  'library.tracks': v.object({ ...page, search }),
  'library.play': v.object({ search, path }),
  'player.toggle': nothing,
  'player.next': nothing,
  'player.previous': nothing,
  'player.seek': v.object({ seconds: v.pipe(v.number(), v.finite()) }),
  'queue.page': v.object(page),
  'queue.play': v.object({ entryId: count }),
  'queue.add': v.object({ paths, place: v.picklist(['next', 'last']) }),
  'queue.remove': v.object({ entryIds: v.array(count) }),
  'queue.clear': nothing,
  'audio.connect': v.object({ sampleRateHz: v.pipe(count, v.minValue(3000), v.maxValue(768_000)) }),
};

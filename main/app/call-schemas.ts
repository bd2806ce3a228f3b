import * as v from 'valibot';
import { MAX_PAGE_ROWS, type CallName, type Calls } from '../../shared/api.ts';
import { INSERT_PLACES } from '../../shared/player.ts';
import { validSettings } from '../../shared/settings.ts';
import { TEXT_ENCODINGS } from '../../shared/text-encoding.ts';
import { Seconds } from '../files/track-schema.ts';
import { count, items, nothing, page, path, paths } from './argument-schemas.ts';
import { BOOKMARK_CALL_SCHEMAS } from './bookmarks/call-schemas.ts';
import { CFG_CALL_SCHEMAS } from './cfg/call-schemas.ts';
import { CHIP8_CALL_SCHEMAS } from './chip8/call-schemas.ts';
import { CUESHEET_SCHEMAS } from './cuesheet-schemas.ts';
import { DATABASE_CALL_SCHEMAS } from './database/call-schemas.ts';
import { DESKTOP_CALL_SCHEMAS } from './desktop/call-schemas.ts';
import { DRAFT_CALL_SCHEMAS } from './drafts/call-schemas.ts';
import { FM_PRESET_CALL_SCHEMAS } from './fm-presets/call-schemas.ts';
import { IMAGE_CALL_SCHEMAS } from './images/call-schemas.ts';
import { LANGUAGE_CALL_SCHEMAS } from './languages/call-schemas.ts';
import { LIFE_CALL_SCHEMAS } from './life/call-schemas.ts';
import { OUTPUT_CALL_SCHEMAS } from './output/call-schemas.ts';
import { LOOK_CALL_SCHEMAS } from './looks/call-schemas.ts';
import { NOW_PLAYING_CALL_SCHEMAS } from './now-playing/call-schemas.ts';
import { PLAYER_WINDOW_CALL_SCHEMAS } from './player-window/call-schemas.ts';
import { FIRMWARE_CALL_SCHEMAS } from './players/call-schemas.ts';
import { PLAYLIST_CALL_SCHEMAS } from './playlists/call-schemas.ts';
import { PLUGIN_CALL_SCHEMAS } from './plugins/call-schemas.ts';
import { RADIO_CALL_SCHEMAS } from './radio/call-schemas.ts';
import { SHELL_CALL_SCHEMAS } from './shell/call-schemas.ts';
import { SMART_CALL_SCHEMAS } from './smart/call-schemas.ts';
import { SPEECH_CALL_SCHEMAS } from './speech/call-schemas.ts';
import { TEXT_VIEWER_CALL_SCHEMAS } from './text-viewer/call-schemas.ts';
import { THEME_CALL_SCHEMAS } from './themes/call-schemas.ts';
import { VIDEO_CALL_SCHEMAS } from './video/call-schemas.ts';

/** The renderer is not trusted: no call is served unless its argument passes its schema. */
export const CALL_SCHEMAS: { [Name in CallName]: v.GenericSchema<unknown, Parameters<Calls[Name]>[0]> } = {
  ...BOOKMARK_CALL_SCHEMAS,
  ...CFG_CALL_SCHEMAS,
  ...CHIP8_CALL_SCHEMAS,
  ...CUESHEET_SCHEMAS,
  ...DATABASE_CALL_SCHEMAS,
  ...DESKTOP_CALL_SCHEMAS,
  ...FM_PRESET_CALL_SCHEMAS,
  ...IMAGE_CALL_SCHEMAS,
  ...LANGUAGE_CALL_SCHEMAS,
  ...LIFE_CALL_SCHEMAS,
  ...DRAFT_CALL_SCHEMAS,
  ...LOOK_CALL_SCHEMAS,
  ...OUTPUT_CALL_SCHEMAS,
  ...NOW_PLAYING_CALL_SCHEMAS,
  ...PLAYER_WINDOW_CALL_SCHEMAS,
  ...PLAYLIST_CALL_SCHEMAS,
  ...PLUGIN_CALL_SCHEMAS,
  ...RADIO_CALL_SCHEMAS,
  ...VIDEO_CALL_SCHEMAS,
  ...SHELL_CALL_SCHEMAS,
  ...SMART_CALL_SCHEMAS,
  ...SPEECH_CALL_SCHEMAS,
  ...FIRMWARE_CALL_SCHEMAS,
  ...TEXT_VIEWER_CALL_SCHEMAS,
  ...THEME_CALL_SCHEMAS,
  'app.snapshot': nothing,
  'settings.update': v.pipe(v.record(v.string(), v.unknown()), v.transform(validSettings)),
  'problems.clear': nothing,
  'files.roots': nothing,
  'files.list': v.object({ folder: path }),
  'files.summaries': v.object({ paths: v.pipe(paths, v.maxLength(MAX_PAGE_ROWS)) }),
  'files.details': v.object({ path }),
  'files.open': v.object({ items, startSeconds: v.optional(Seconds) }),
  'subsongs.play': v.object({ path, number: count }),
  'files.view': v.object({ path }),
  'files.reveal': v.object({ path }),
  'files.classify': v.object({ paths }),
  'text.chosenEncoding': v.object({ path }),
  'text.reopenAs': v.object({ path, encoding: v.optional(v.picklist(TEXT_ENCODINGS)) }),
  'library.pickFolders': nothing,
  'library.addFolders': v.object({ folders: paths }),
  'library.removeFolder': v.object({ folder: path }),
  'library.rescan': nothing,
  'library.cancelScan': nothing,
  'player.toggle': nothing,
  'player.stop': nothing,
  'player.stopAfterTrack': v.object({ isOn: v.boolean() }),
  'player.markLoop': nothing,
  'player.next': nothing,
  'player.previous': nothing,
  'player.seek': v.object({ seconds: v.pipe(v.number(), v.finite()) }),
  'queue.page': v.object(page),
  'queue.play': v.object({ entryId: count }),
  'queue.add': v.object({ items, place: v.union([v.picklist(INSERT_PLACES), count]) }),
  'queue.move': v.object({ indexes: v.array(count), before: count }),
  'queue.remove': v.object({ entryIds: v.array(count) }),
  'queue.clear': nothing,
  'queue.undo': nothing,
  'audio.connect': v.object({ sampleRateHz: v.pipe(count, v.minValue(3000), v.maxValue(768_000)) }),
};

import * as v from 'valibot';
import { EXPORT_STYLES } from '../../../shared/playlists.ts';
import { RuleSetSchema as ruleSet, SmartPlaylistSchema as playlist } from '../../library/smart/schema.ts';
import { nothing, page } from '../argument-schemas.ts';

export const SMART_CALL_SCHEMAS = {
  'smart.list': nothing,
  'smart.save': v.object({ playlists: v.array(playlist) }),
  'smart.delete': v.object({ ids: v.array(v.string()) }),
  'smart.summary': v.object({ ruleSet }),
  'smart.page': v.object({ ...page, ruleSet }),
  'smart.export': v.object({ playlist, style: v.picklist(EXPORT_STYLES) }),
};

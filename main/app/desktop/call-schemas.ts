import * as v from 'valibot';
import { MEDIA_BUTTONS } from '../../../shared/desktop.ts';
import { nothing } from '../argument-schemas.ts';

export const DESKTOP_CALL_SCHEMAS = {
  'desktop.join': nothing,
  'desktop.press': v.object({ button: v.picklist(MEDIA_BUTTONS) }),
  'desktop.seek': v.object({ seconds: v.pipe(v.number(), v.finite()) }),
};

import * as v from 'valibot';
import { DRAFT_KINDS } from '../../../shared/drafts.ts';
import { path } from '../argument-schemas.ts';

const id = { kind: v.picklist(DRAFT_KINDS), path: v.optional(path) };

export const DRAFT_CALL_SCHEMAS = {
  'drafts.read': v.object(id),
  'drafts.keep': v.object({ ...id, text: v.optional(v.string()) }),
  'drafts.adopt': v.object({ ...id, text: v.string() }),
};

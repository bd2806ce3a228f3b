import type { CodePage } from '../../shared/settings.ts';
import type { Fields } from './fields.ts';

/** An ID3v1 value this long has filled its field, but for a trimmed space or a comment's track number. */
const FULL_FIELD_BYTES = 27;

export interface TagFields {
  fields: Fields;
  isCutShort?: boolean;
  codePage?: CodePage;
}

/**
 * Takes each field from the first tag that has it, though a value that was cut short gives way to one that
 * completes it. `codePage` is that of the first text taken which depends on one.
 */
export function mergeFields(tags: readonly TagFields[]): { merged: Fields; codePage?: CodePage } {
  const merged: Record<string, unknown> = {};
  const cutValues = new Map<string, string>();
  let codePage: CodePage | undefined;
  for (const tag of tags) {
    for (const [field, value] of Object.entries(tag.fields)) {
      const text = String(value);
      const cut = cutValues.get(field);
      if (field in merged && !(cut !== undefined && text.startsWith(cut))) continue;
      merged[field] = value;
      cutValues.delete(field);
      if (tag.isCutShort && Buffer.byteLength(text) >= FULL_FIELD_BYTES) cutValues.set(field, text);
      if (/[\x80-\uffff]/.test(text)) codePage ??= tag.codePage;
    }
  }
  return { merged, codePage };
}

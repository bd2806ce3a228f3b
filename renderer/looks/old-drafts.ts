import type { Bridge } from '../../shared/api.ts';

const KEY_PREFIX = 'colours:';

/** Moves the unsaved colours that an older Spindle left in Chromium's storage to the data folder. */
export async function adoptOldDrafts(bridge: Bridge, storage: Storage): Promise<void> {
  for (const [key, text] of Object.entries<string>(storage)) {
    if (!key.startsWith(KEY_PREFIX)) continue;
    const path = key.slice(KEY_PREFIX.length);
    if (await bridge.call('drafts.adopt', { kind: 'colours', path, text })) storage.removeItem(key);
  }
}

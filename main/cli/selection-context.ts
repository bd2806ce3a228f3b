import { DEFAULT_SETTINGS } from '../../shared/settings.ts';
import { SettingsStore } from '../files/settings-store.ts';
import type { SelectionContext } from '../playback/selection/selection.ts';
import type { Invocation } from './command.ts';

/** Of the user's settings, only the code page counts here: a script's result should not depend on the browser's sort order. */
export function selectionContext({ dataDir, fail }: Pick<Invocation, 'dataDir' | 'fail'>): SelectionContext {
  const { defaultCodePage } = new SettingsStore(dataDir, fail).current;
  // The command opens each file itself, and names those that fail.
  return { settings: { ...DEFAULT_SETTINGS, defaultCodePage }, assertPlayable: () => Promise.resolve() };
}

import type { Component } from 'svelte';
import type { MessageKey } from '../../../shared/messages/catalogue.ts';
import type { SettingName } from '../../../shared/settings.ts';
import type { SettingGroup } from '../../../shared/settings/kinds.ts';
import { lazy } from '../../components/lazy-view.svelte.ts';
import type { App } from '../../state/app.ts';
import { CFG_ROWS } from '../cfg/settings-rows.ts';
import { COLOURS_ROW } from '../looks/settings-rows.ts';
import AboutRow from './AboutRow.svelte';
import EqualiserControl from './EqualiserControl.svelte';
import LanguageControl from './LanguageControl.svelte';
import LibraryRows from './LibraryRows.svelte';
import OutputDevice from './OutputDevice.svelte';
import PlaylistFolderControl from './PlaylistFolderControl.svelte';
import { resetSettings } from './reset.ts';
import SleepTimerControl from './SleepTimerControl.svelte';
import VoiceRows from './VoiceRows.svelte';

/** Drawn at the end of a row. The row gives the label, the description, the search and the arrow keys. */
export type Control = Component<{ app: App }>;

/** A row that is no setting of the table. It has buttons, or a control. */
export interface OwnRow {
  group: SettingGroup;
  label: MessageKey;
  text?: MessageKey;
  buttons?: { label: MessageKey; run: (app: App) => unknown }[];
  control?: Control;
  /** Draws `li` elements in place of the row, whose label and description then serve only the search. */
  lines?: Control;
}

/** These follow the settings of their group. */
export const OWN_ROWS: readonly OwnRow[] = [
  ...CFG_ROWS,
  COLOURS_ROW,
  { group: 'sleepTimer', label: 'sleepTimer.title', text: 'sleepTimer.text', control: SleepTimerControl },
  { group: 'language', label: 'settings.group.language', text: 'language.text', control: LanguageControl },
  { group: 'library', label: 'settings.group.library', text: 'settings.library.text', lines: LibraryRows },
  {
    group: 'themes',
    label: 'settings.group.themes',
    text: 'themes.text',
    lines: lazy(() => import('../themes/ThemePicker.svelte')),
  },
  { group: 'voice', label: 'speech.file', text: 'speech.file.none', lines: VoiceRows },
  {
    group: 'manage',
    label: 'settings.reset',
    text: 'settings.reset.text',
    buttons: [{ label: 'settings.reset.button', run: resetSettings }],
  },
  { group: 'about', label: 'settings.group.about', text: 'settings.about.text', lines: AboutRow },
  {
    group: 'about',
    label: 'log.title',
    text: 'log.text',
    buttons: [{ label: 'log.show', run: (app) => app.bridge.call('shell.showLog') }],
  },
];

/** For each `special` setting that has a group, and for any other that the usual control does not suit. */
export const OWN_CONTROLS: Partial<Record<SettingName, Control>> = {
  outputDevice: OutputDevice,
  eqBands: EqualiserControl,
  playlistFolder: PlaylistFolderControl,
};

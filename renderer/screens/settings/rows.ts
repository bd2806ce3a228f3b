import { fold } from '../../../shared/fold.ts';
import { t } from '../../../shared/messages/catalogue.ts';
import { SETTINGS, type SettingName } from '../../../shared/settings.ts';
import { SETTING_GROUPS, type Setting, type SettingGroup } from '../../../shared/settings/kinds.ts';
import { settingLabel, settingText, wordSetting } from '../../../shared/settings/wording.ts';
import type { OwnRow } from './own-rows.ts';

export const SECTIONS = ['library', 'sound', 'playback', 'general', 'theme', 'manage'] as const;
export type Section = (typeof SECTIONS)[number];

export const SECTION_OF: Record<SettingGroup, Section> = {
  library: 'library',
  sound: 'sound',
  equaliser: 'sound',
  crossfeed: 'sound',
  compressor: 'sound',
  output: 'sound',
  playback: 'playback',
  crossfade: 'playback',
  replayGain: 'playback',
  pitch: 'playback',
  chipMusic: 'playback',
  radio: 'playback',
  sleepTimer: 'playback',
  fileView: 'general',
  playlists: 'general',
  bookmarks: 'general',
  text: 'general',
  desktop: 'general',
  language: 'general',
  themes: 'theme',
  voice: 'general',
  appearance: 'theme',
  manage: 'manage',
  about: 'manage',
};

/** A line of the Settings screen: a setting of the table, or an own row. */
export interface Row {
  id: string;
  group: SettingGroup;
  label: string;
  text?: string;
  name?: SettingName;
  own?: OwnRow;
}

const isMainRow = ({ label, group }: Row): boolean => label === t(`settings.group.${group}`);

/** Every row, in the screen's order. A row with its group's name leads the group. */
export function settingRows(ownRows: readonly OwnRow[]): Row[] {
  const names = Object.keys(SETTINGS) as SettingName[];
  return SETTING_GROUPS.flatMap((group): Row[] =>
    [
      ...names
        .filter((name) => SETTINGS[name].group === group)
        .map((name) => ({ id: name, group, name, label: settingLabel(name), text: settingText(name) })),
      ...ownRows
        .filter((own) => own.group === group)
        .map((own) => ({ id: own.label, group, own, label: t(own.label), text: own.text && t(own.text) })),
    ].sort((a, b) => Number(isMainRow(b)) - Number(isMainRow(a))),
  );
}

/** Folded, and in one spelling, so that "equalizer" and "color" find their rows. */
function wordsOf(text: string): string[] {
  const respelt = fold(text).replaceAll('iz', 'is').replaceAll('colour', 'color');
  return respelt.match(/[\p{L}\p{N}]+/gu) ?? [];
}

function namesOf({ label, group, name }: Row): string[] {
  return [label, t(`settings.group.${group}`), (name && SETTINGS[name].cfgName) ?? ''];
}

function detailsOf({ text = '', name, own }: Row): string[] {
  if (!name) return [text, ...(own?.buttons ?? []).map(({ label }) => t(label))];
  const setting: Setting = SETTINGS[name];
  const options = setting.kind === 'choice' ? setting.options : [];
  return [text, ...options.map((option) => wordSetting(name, option))];
}

/** Whether every word of the search starts a word of the texts, or a run of them: "preamp" finds "Pre-amp". */
function hasWords(texts: string[], search: string): boolean {
  const tails = texts.map(wordsOf).flatMap((words) => words.map((_, at) => words.slice(at).join('')));
  return wordsOf(search).every((word) => tails.some((tail) => tail.startsWith(word)));
}

/** By its name, its group's or its name in a .cfg file. */
export function isNamedBy(row: Row, search: string): boolean {
  return wordsOf(search).length > 0 && hasWords(namesOf(row), search);
}

export function isNamedExactly(row: Row, search: string): boolean {
  return namesOf(row).some((name) => wordsOf(name).join('') === wordsOf(search).join(''));
}

/** By its names, its description or its choices. */
export function isFoundBy(row: Row, search: string): boolean {
  return hasWords([...namesOf(row), ...detailsOf(row)], search);
}

import { BOOKMARK_MESSAGES } from './bookmarks.ts';
import { CFG_MESSAGES } from './cfg.ts';
import { CHIP8_MESSAGES } from './chip8.ts';
import { CUESHEET_MESSAGES } from './cuesheets.ts';
import { DATABASE_SCREEN_MESSAGES } from './database-screens.ts';
import { DESKTOP_MESSAGES } from './desktop.ts';
import { DIAL_MESSAGES } from './dial.ts';
import { EQUALISER_MESSAGES } from './equaliser.ts';
import { FIRMWARE_MESSAGES } from './firmware.ts';
import { FM_PRESET_MESSAGES } from './fm-presets.ts';
import { FORMAT_PROBLEM_MESSAGES } from './format-problems.ts';
import { IMAGE_MESSAGES } from './images.ts';
import { LANGUAGE_MESSAGES } from './languages.ts';
import { LIFE_MESSAGES } from './life.ts';
import { LOOK_MESSAGES } from './looks.ts';
import type { Message } from './message.ts';
import { PITCH_MESSAGES } from './pitch.ts';
import { OUTPUT_MESSAGES } from './output.ts';
import { NOW_PLAYING_MESSAGES } from './now-playing.ts';
import { PLAYLIST_MESSAGES } from './playlists.ts';
import { PLUGIN_MESSAGES } from './plugins.ts';
import { SCREEN_MESSAGES } from './screens.ts';
import { SETTINGS_MESSAGES } from './settings.ts';
import { SKIN_SYNTAX_MESSAGES } from './skin-syntax.ts';
import { SKIN_VIEW_MESSAGES } from './skin-view.ts';
import { SMART_MESSAGES } from './smart.ts';
import { SPEECH_MESSAGES } from './speech.ts';
import { SUBSONG_MESSAGES } from './subsongs.ts';
import { SYSTEM_MESSAGES } from './system.ts';
import { TEXT_MESSAGES } from './text.ts';
import { TEXT_VIEWER_MESSAGES } from './text-viewer.ts';
import { THEME_MESSAGES } from './themes.ts';
import { TRACK_INFO_MESSAGES } from './track-info.ts';
import { hasRightToLeft, isolated, phraseKey, type Translation } from './translation.ts';
import { TUNER_MESSAGES } from './tuner.ts';
import { VIDEO_MESSAGES } from './video.ts';
import { WINDOW_MESSAGES } from './window.ts';

const CATALOGUE = {
  ...BOOKMARK_MESSAGES,
  ...SYSTEM_MESSAGES,
  ...CFG_MESSAGES,
  ...CHIP8_MESSAGES,
  ...CUESHEET_MESSAGES,
  ...DATABASE_SCREEN_MESSAGES,
  ...DESKTOP_MESSAGES,
  ...DIAL_MESSAGES,
  ...EQUALISER_MESSAGES,
  ...FM_PRESET_MESSAGES,
  ...FORMAT_PROBLEM_MESSAGES,
  ...IMAGE_MESSAGES,
  ...LANGUAGE_MESSAGES,
  ...LIFE_MESSAGES,
  ...LOOK_MESSAGES,
  ...TEXT_MESSAGES,
  ...PITCH_MESSAGES,
  ...OUTPUT_MESSAGES,
  ...NOW_PLAYING_MESSAGES,
  ...PLAYLIST_MESSAGES,
  ...PLUGIN_MESSAGES,
  ...SETTINGS_MESSAGES,
  ...SKIN_SYNTAX_MESSAGES,
  ...SKIN_VIEW_MESSAGES,
  ...SMART_MESSAGES,
  ...SPEECH_MESSAGES,
  ...FIRMWARE_MESSAGES,
  ...SUBSONG_MESSAGES,
  ...TEXT_VIEWER_MESSAGES,
  ...THEME_MESSAGES,
  ...TRACK_INFO_MESSAGES,
  ...TUNER_MESSAGES,
  ...VIDEO_MESSAGES,
  ...WINDOW_MESSAGES,
  ...SCREEN_MESSAGES,
};

export type MessageKey = keyof typeof CATALOGUE;

export function isMessageKey(key: string): key is MessageKey {
  return Object.hasOwn(CATALOGUE, key);
}

export const messageKeys = (): MessageKey[] => Object.keys(CATALOGUE) as MessageKey[];

export const englishOf = (key: MessageKey): Message => CATALOGUE[key];

let currentTranslation = (): Translation | undefined => undefined;

/**
 * Sets where this thread's `t` finds its language. It asks on every call, so a page whose source is reactive
 * redraws by itself. A thread that never calls this, such as the command line's, speaks English.
 */
export function translateWith(source: () => Translation | undefined): void {
  currentTranslation = source;
}

export const isRightToLeft = (): boolean => currentTranslation()?.isRightToLeft ?? false;

/** One of Rockbox's phrases in the current language, or as it is. For a skin's `%Sx`. */
export function translatePhrase(english: string): string {
  return currentTranslation()?.phrases.get(phraseKey(english)) ?? english;
}

/**
 * The one way to interface text. Values are inserted as they are, and never read for placeholders.
 * The language can change at any time, so keep the key in a constant, never the text.
 */
export function t(key: MessageKey, values: Record<string, string | number> = {}): string {
  const translation = currentTranslation();
  const translated = translation?.messages.get(key);
  const message = translated ?? englishOf(key);
  const text = typeof message === 'string' ? message : message[values.count === 1 ? 'one' : 'other'];
  // Only in sentences: other messages, such as "{name} copy", become names themselves.
  const isQuoted = text.includes('“{name}”');
  const isolatesName = translation?.isRightToLeft
    ? isQuoted || translated !== undefined
    : isQuoted && hasRightToLeft(String(values.name));
  return text.replace(/\{(\w+)\}/g, (placeholder: string, name: string): string => {
    const value = values[name] ?? placeholder;
    if (name === 'name' && isolatesName) return isolated(String(value));
    return name === 'count' ? value.toLocaleString('en') : String(value);
  });
}

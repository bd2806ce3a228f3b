// What the system is told of a track, a station or a video.
import { parse } from 'node:path';
import type { FileSummary } from '../../../shared/browser.ts';
import { chapterIndexAt, chaptersOf } from '../../../shared/chapters.ts';
import { readable } from '../../../shared/escaped-path.ts';
import { t } from '../../../shared/messages/catalogue.ts';
import type { PlayerState } from '../../../shared/player.ts';
import type { FmPresetRow } from '../../../shared/radio/presets.ts';
import { formatMegahertz } from '../../../shared/radio/regions.ts';
import { isAddress, lengthSecondsOf, tagsOf } from '../../../shared/track.ts';
import type { OpenVideo } from '../../../shared/video/protocol.ts';

const MAX_TEXT_CHARS = 300;
const MAX_NAMES = 20;

/** Its texts are short single lines, whatever the tags held. */
export interface Item {
  /** Letters, digits and underscores. It stays the same through a book's chapters. */
  id: string;
  title: string;
  artists: string[];
  album?: string;
  albumArtists?: string[];
  trackNumber?: number;
  chapterIndex?: number;
  path?: string;
  /** The track or picture that may hold a cover. */
  coverOf?: string;
  durationSeconds?: number;
}

/** Cuts between characters, and marks the cut. */
export function shorten(text: string, maxLength: number): string {
  if (text.length <= maxLength) return text;
  return `${text.slice(0, maxLength - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

function lineOf(text: string | undefined): string | undefined {
  const line = readable(text ?? '').replace(/[\p{Cc}\u2028\u2029]+/gu, ' ');
  return shorten(line.trim(), MAX_TEXT_CHARS) || undefined;
}

const linesOf = (names: string[] | undefined): string[] | undefined =>
  names?.slice(0, MAX_NAMES).flatMap((name) => lineOf(name) ?? []);

const fileTitleOf = (path: string): string => lineOf(parse(path).name) ?? t('system.appName');

/** In a file with chapters the title is the chapter's, while the times stay the file's. */
export function trackItem(state: PlayerState, file: FileSummary | undefined): Item | undefined {
  const { current } = state;
  if (!current) return undefined;
  const tags = tagsOf(current, file?.tags);
  const path = isAddress(current.path) ? undefined : current.path;
  const item: Item = {
    id: `track_${current.id}`,
    title: lineOf(tags?.title) ?? fileTitleOf(current.path),
    artists: linesOf(tags?.artist ?? tags?.albumartist) ?? [],
    album: lineOf(tags?.album),
    albumArtists: linesOf(tags?.albumartist),
    trackNumber: tags?.track,
    path,
    coverOf: path,
    durationSeconds:
      state.durationSeconds ??
      (current.part?.subsong ? undefined : lengthSecondsOf(current, file?.durationSeconds)),
  };
  const chapters = chaptersOf(state);
  const chapterIndex = chapterIndexAt(chapters, state.positionSeconds);
  if (chapters.length < 2 || chapterIndex < 0) return item;
  const title = lineOf(chapters[chapterIndex]!.title) ?? t('chapters.untitled', { number: chapterIndex + 1 });
  return { ...item, title, album: item.album ?? item.title, chapterIndex };
}

/** The user's name for a station comes before the one that it broadcasts. */
export function stationItem(
  frequencyHz: number | undefined,
  broadcastName: string | undefined,
  presets: FmPresetRow[],
): Item {
  if (frequencyHz === undefined) return { id: 'radio', title: t('screen.radio'), artists: [] };
  const preset = presets.find((each) => each.frequencyHz === frequencyHz);
  const name = lineOf(preset?.name) ?? lineOf(broadcastName);
  const frequency = t('dial.megahertz', { value: formatMegahertz(frequencyHz) });
  return {
    id: `radio_${Math.round(frequencyHz)}`,
    title: name ?? frequency,
    artists: [name ? frequency : t('screen.radio')],
    coverOf: (preset?.artUrl && new URL(preset.artUrl).searchParams.get('path')) || undefined,
  };
}

export function videoItem({ path, durationSeconds }: OpenVideo): Item {
  return { id: 'video', title: fileTitleOf(path), artists: [], path, durationSeconds };
}

export const artistLineOf = ({ artists }: Item): string => artists.join(', ');

/** For where there is room for one line. */
export const captionOf = (item: Item): string => [item.title, artistLineOf(item)].filter(Boolean).join(' – ');

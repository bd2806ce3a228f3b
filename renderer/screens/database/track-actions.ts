// What the library adds to a track's menu, in whichever list the track is.
import Disc3 from '@lucide/svelte/icons/disc-3';
import MicVocal from '@lucide/svelte/icons/mic-vocal';
import Star from '@lucide/svelte/icons/star';
import { MAX_RATING, type TrackPlace } from '../../../shared/database.ts';
import { t } from '../../../shared/messages/catalogue.ts';
import type { Item, Track } from '../../../shared/track.ts';
import type { App } from '../../state/app.ts';
import type { MenuItem, Point } from '../../state/overlays.svelte.ts';
import { formatRating } from '../../text/format.ts';
import { titleOf } from '../../text/names.ts';
import { Level } from './level.svelte.ts';
import { albumPlace, namePlace, type Place } from './places.ts';

/** The selection, where a rating is for more than the track under the cursor. */
export type RatedOf = () => Item[] | Promise<Item[]>;

export const RATING_CHORDS = ['Alt+0', 'Alt+1', 'Alt+2', 'Alt+3', 'Alt+4', 'Alt+5'];

async function withPlace(
  app: App,
  track: Track | undefined,
  use: (place: TrackPlace) => unknown,
): Promise<void> {
  if (!track) return;
  const place = await app.bridge.call('database.locate', { track: { path: track.path, part: track.part } });
  if (place) await use(place);
  else app.toasts.showNotice(t('database.notListed'));
}

/** Shows a place from anywhere. Back returns to where the user is now. */
export function goTo({ navigation }: App, place: Place): Level {
  const level = new Level(place, navigation.level.trail[0]);
  navigation.visitLevel(level);
  return level;
}

export function goToAlbum(app: App, track: Track | undefined): Promise<void> {
  return withPlace(app, track, ({ album, indexInAlbum }) =>
    goTo(app, albumPlace(album)).list.moveTo(indexInAlbum),
  );
}

/** Given a point, several names are offered in a menu there. Otherwise the first is taken. */
export function goToOneOf(app: App, kind: 'artist' | 'albumArtist', names: string[], at?: Point): void {
  const show = (name: string): unknown => goTo(app, namePlace(kind, name));
  const items = names.map((name) => ({ label: name, run: () => show(name) }));
  if (at && names.length > 1) app.overlays.showMenu(t('database.goToArtist'), items, at);
  else show(names[0] ?? '');
}

export function goToArtist(app: App, track: Track | undefined, at?: Point): Promise<void> {
  return withPlace(app, track, ({ artists }) => goToOneOf(app, 'artist', artists, at));
}

export function rateTrack({ bridge }: App, { path, part }: Track, rating: number): void {
  void bridge.call('database.rate', { items: [{ path, part }], rating });
}

async function rateAndTell(
  app: App,
  { track }: TrackPlace,
  rating: number,
  ratedOf?: RatedOf,
): Promise<void> {
  const items = (await ratedOf?.()) ?? [{ path: track.path, part: track.part }];
  const count = await app.bridge.call('database.rate', { items, rating });
  const values = { count, name: titleOf(track.path, track.tags), rating: formatRating(rating) };
  app.toasts.showNotice(t(count === 1 ? 'rating.notice.one' : 'rating.notice.many', values));
}

/** A key gives whole stars, and half a star less to a track that has just so many. */
export function rateByChord(
  app: App,
  track: Track | undefined,
  chord: string,
  ratedOf?: RatedOf,
): Promise<void> {
  const whole = 2 * RATING_CHORDS.indexOf(chord);
  return withPlace(app, track, (place) =>
    rateAndTell(app, place, whole > 0 && place.track.rating === whole ? whole - 1 : whole, ratedOf),
  );
}

function ratingItems(app: App, place: TrackPlace, ratedOf?: RatedOf): MenuItem[] {
  return Array.from({ length: MAX_RATING + 1 }, (_, step) => MAX_RATING - step).map((rating) => ({
    label: formatRating(rating),
    chord: RATING_CHORDS[rating / 2],
    isChecked: rating === place.track.rating,
    startsGroup: rating === 0,
    run: () => rateAndTell(app, place, rating, ratedOf),
  }));
}

export function libraryItems(app: App, track: Track, ratedOf?: RatedOf): MenuItem[] {
  if (!app.files.isInLibrary(track.path)) return [];
  const showRatings = (at: Point = { x: 0, y: 0 }): unknown =>
    withPlace(app, track, (place) =>
      app.overlays.showMenu(t('rating.title'), ratingItems(app, place, ratedOf), at),
    );
  return [
    {
      label: t('rating.menu'),
      icon: Star,
      startsGroup: true,
      run: showRatings,
      actionOfChord: (chord) =>
        RATING_CHORDS.includes(chord) ? () => rateByChord(app, track, chord, ratedOf) : undefined,
    },
    { label: t('database.goToAlbum'), icon: Disc3, chord: 'Mod+G', run: () => goToAlbum(app, track) },
    {
      label: t('database.goToArtist'),
      icon: MicVocal,
      chord: 'Mod+Shift+G',
      run: (at) => goToArtist(app, track, at),
    },
  ];
}

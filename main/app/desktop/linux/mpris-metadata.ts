import { Variant } from '@jellybrick/dbus-next';
import type { Item } from '../items.ts';
import type { Playing } from '../now-playing.ts';
import { fileUrlOf } from './file-url.ts';

const MAX_INT32 = 2 ** 31 - 1;

export const microsecondsOf = (seconds: number): bigint =>
  BigInt(Math.min(Math.round(seconds * 1e6), Number.MAX_SAFE_INTEGER));

export const trackIdOf = (item: Item | undefined): string =>
  item ? `/org/spindle/Spindle/${item.id}` : '/org/mpris/MediaPlayer2/TrackList/NoTrack';

export function metadataOf({ item, coverFile }: Playing): Record<string, Variant> {
  const metadata: Record<string, Variant> = { 'mpris:trackid': new Variant('o', trackIdOf(item)) };
  if (!item) return metadata;
  function add(key: string, signature: string, value: unknown): void {
    if (Array.isArray(value) ? value.length > 0 : value) metadata[key] = new Variant(signature, value);
  }
  const { durationSeconds, trackNumber = 0, path } = item;
  add('mpris:length', 'x', durationSeconds && microsecondsOf(durationSeconds));
  add('mpris:artUrl', 's', coverFile && fileUrlOf(coverFile));
  add('xesam:title', 's', item.title);
  add('xesam:artist', 'as', item.artists);
  add('xesam:album', 's', item.album);
  add('xesam:albumArtist', 'as', item.albumArtists);
  add(
    'xesam:trackNumber',
    'i',
    Number.isInteger(trackNumber) && Math.abs(trackNumber) <= MAX_INT32 && trackNumber,
  );
  add('xesam:url', 's', path && fileUrlOf(path));
  return metadata;
}

// The queue that a Rockbox player makes of a folder, with its default settings. A bookmark's index and seed refer to it.
import { extensionOf } from './file-types.ts';

const AUDIO_EXTENSIONS = new Set(
  `a52 aa3 aac ac3 adx aif aiff ape asf at3 au ay cm3 cmc cmr cms dlt dmc flac gbs hes kss m4a m4b mac mmf mod
  mp1 mp2 mp3 mp4 mpa mpc mpd mpga mpt nsf nsfe oga ogg oma opus ra rm rmt rmvb sap sgc shn sid snd spc spx
  tm2 tm8 tmc tta vgm vgz vox vtx w64 wav wma wmv wv`.split(/\s+/),
);

/** A player hides every name that starts with a dot. */
export function isDeviceAudio(name: string): boolean {
  return !name.startsWith('.') && AUDIO_EXTENSIONS.has(extensionOf(name));
}

/**
 * A text whose plain order is the player's. That compares character codes, folds only ASCII letters, and puts the dot first.
 * Numbers go by value, but one with a leading zero goes digit by digit, and so before all that have none.
 */
function sortKeyOf(name: string): string {
  return name.replace(/[A-Z.]|\d+/g, (piece) => {
    if (piece === '.') return '\x01';
    if (piece >= 'A') return piece.toLowerCase();
    return piece.startsWith('0') ? `${piece}\0` : `1${String.fromCharCode(piece.length)}${piece}`;
  });
}

export function inDeviceOrder(names: readonly string[]): string[] {
  const compare = (a: string, b: string): number => (a < b ? -1 : Number(a > b));
  return names
    .map((name) => ({ name, key: sortKeyOf(name) }))
    .sort((a, b) => compare(a.key, b.key) || compare(a.name, b.name))
    .map(({ name }) => name);
}

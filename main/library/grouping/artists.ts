// Whose album a set of tracks is.
import { commonest, compareKeys, nameKey } from './keys.ts';
import type { FiledTrack } from './member.ts';

/** A name as tagged, and its sort tag. */
export interface Named {
  name: string;
  sort?: string;
}

export const VARIOUS_ARTISTS: readonly Named[] = [{ name: 'Various Artists' }];

const VARIOUS = /^(?:various(?: artists?)?|v[./]?a\.?)$/i;
const GUESTS = /\s[([]?(?:feat\.?|ft\.?|featuring)\s.*$/is;
const PARTNERS = /(?:\s(?:&|\+|and|with|vs\.?|x|meets)\s|\s?[,;/]).*$/is;

/** Sort tags count only where there is one for each name. */
export function named(names: readonly string[] = [], sorts: readonly string[] = []): Named[] {
  return names.map((name, at) => ({ name, sort: sorts.length === names.length ? sorts[at] : undefined }));
}

export const artistsOf = ({ tags, filing }: FiledTrack): Named[] => named(tags.artist, filing?.artistSort);

export function albumArtistsOf(track: FiledTrack): readonly Named[] {
  const credited = named(track.tags.albumartist, track.filing?.albumArtistSort);
  if (credited.some(({ name }) => VARIOUS.test(name))) return VARIOUS_ARTISTS;
  const sortOf = (name: string): string | undefined =>
    artistsOf(track).find((each) => each.name === name)?.sort;
  return credited.map(({ name, sort }) => ({ name, sort: sort ?? sortOf(name) }));
}

/** Equal for the same people, in any order. */
export function creditKey(credit: readonly Named[]): string {
  return credit
    .map(({ name }) => nameKey(name))
    .sort()
    .join('\n');
}

/** Stands for the first artist that a track names, without guests or partners. */
export function leadKeyOf({ tags }: FiledTrack): string {
  return nameKey(tags.artist?.[0]?.replace(GUESTS, '').replace(PARTNERS, '') ?? '');
}

/** Of several tracks' credits, the usual one. One with sort tags is preferred. */
export function commonestCredit(credits: readonly (readonly Named[])[]): readonly Named[] {
  const sorted = credits.filter((credit) => credit.some(({ sort }) => sort !== undefined));
  const texts = (sorted.length > 0 ? sorted : credits).map((credit) => JSON.stringify(credit));
  return JSON.parse(commonest(texts) ?? '[]') as Named[];
}

/** Those who are on the most tracks, if that is more than half, once `cut` is taken off each name. */
function majorityOf(credits: readonly Named[][], cut: RegExp[]): Named[] {
  const mentions = new Map<string, { spellings: Named[][]; position: number }>();
  for (const credit of credits) {
    const seen = new Set<string>();
    credit.forEach((whole, position) => {
      const name = cut.reduce((text, pattern) => text.replace(pattern, ''), whole.name);
      const key = nameKey(name);
      if (key === '' || seen.has(key)) return;
      seen.add(key);
      const mention = mentions.get(key) ?? { spellings: [], position: 0 };
      mentions.set(key, mention);
      mention.spellings.push([name === whole.name ? whole : { name }]);
      mention.position += position;
    });
  }
  const most = [...mentions.values()].reduce((count, { spellings }) => Math.max(count, spellings.length), 0);
  if (most * 2 <= credits.length) return [];
  return [...mentions]
    .filter(([, { spellings }]) => spellings.length === most)
    .sort(([aKey, a], [bKey, b]) => a.position - b.position || compareKeys(aKey, bKey))
    .flatMap(([, { spellings }]) => commonestCredit(spellings));
}

/** For tracks with no album artist: whoever is on most of them, or else Various Artists. */
export function inferAlbumArtists(tracks: readonly FiledTrack[]): readonly Named[] {
  const credits = tracks.map(artistsOf).filter((credit) => credit.length > 0);
  if (credits.length === 0) return [];
  for (const cut of [[GUESTS], [GUESTS, PARTNERS]]) {
    const majority = majorityOf(credits, cut);
    if (majority.length > 0) return majority;
  }
  return VARIOUS_ARTISTS;
}

// Divides the tracks that share an album title into albums. The order of the tracks given does not matter.
import { stemOf } from '../../files/paths.ts';
import {
  albumArtistsOf,
  commonestCredit,
  creditKey,
  inferAlbumArtists,
  leadKeyOf,
  VARIOUS_ARTISTS,
  type Named,
} from './artists.ts';
import { compareKeys, groupedBy, nameKey, naturalKey } from './keys.ts';
import { memberOf, type FiledTrack, type Member } from './member.ts';

/** With fewer artists than this, equal titles are more likely chance than a compilation. */
const MIN_COMPILATION_ARTISTS = 3;
/** The most that one artist's folder holds of a compilation that has been filed by artist. */
const MAX_STRAY_TRACKS = 3;

export interface Grouped<Track extends FiledTrack = FiledTrack> {
  /** The first, where it lies in several. */
  folder: string;
  artists: readonly Named[];
  members: Member<Track>[];
}

/** An album has one track in each place. */
function placeOf({ disc, tags, path }: Member): string {
  return tags.track ? `${disc} ${tags.track}` : `${disc} - ${nameKey(tags.title ?? stemOf(path))}`;
}

/** Two tracks in one place, and of different origin, belong to different albums. */
function collide(members: readonly Member[], originOf: (member: Member) => string): boolean {
  const origins = new Map<string, string>();
  return members.some((member) => {
    const [place, origin] = [placeOf(member), originOf(member)];
    if (!origins.has(place)) origins.set(place, origin);
    return origins.get(place) !== origin;
  });
}

const countOf = (members: readonly Member[], keyOf: (member: Member) => string): number =>
  new Set(members.map(keyOf)).size;

const albumArtistKeyOf = (member: Member): string => creditKey(albumArtistsOf(member));

/** Nearly every track is by somebody else. Its numbers may repeat, where discs share a folder and have no tag. */
function isMedley(members: readonly Member[], artistOf: (member: Member) => string): boolean {
  const [artistCount, placeCount] = [countOf(members, artistOf), countOf(members, placeOf)];
  return Math.min(artistCount, placeCount) >= MIN_COMPILATION_ARTISTS && artistCount * 2 > members.length;
}

/** The albums of one folder. */
function groupFolder<Track extends FiledTrack>(folder: string, all: Member<Track>[]): Grouped<Track>[] {
  const album = (members: Member<Track>[], artists: readonly Named[]): Grouped<Track> => ({
    folder,
    artists,
    members,
  });
  const credited = groupedBy(all, albumArtistKeyOf);
  const plain = credited.get('') ?? [];
  credited.delete('');
  // Some taggers copy each track's artist into its album artist.
  if (credited.size >= MIN_COMPILATION_ARTISTS && all.every(({ tags }) => tags.track))
    if (!collide(all, albumArtistKeyOf)) return [album(all, VARIOUS_ARTISTS)];

  const albums = [...credited.values()].map((members) =>
    album(members, commonestCredit(members.map(albumArtistsOf))),
  );
  if (plain.length === 0) return albums;
  if (albums.length === 1 && !collide(all, albumArtistKeyOf)) return [album(all, albums[0]!.artists)];
  if (plain.some(({ filing }) => filing?.isCompilation)) return [...albums, album(plain, VARIOUS_ARTISTS)];
  const areSeveral = collide(plain, leadKeyOf) && !isMedley(plain, leadKeyOf);
  const sets = areSeveral ? [...groupedBy(plain, leadKeyOf).values()] : [plain];
  return [...albums, ...sets.map((members) => album(members, inferAlbumArtists(members)))];
}

/** Joins what one artist has in several folders, but keeps two copies or editions of an album apart. */
function joinFolders<Track extends FiledTrack>(pieces: Grouped<Track>[]): Grouped<Track>[] {
  if (pieces.length === 1) return pieces;
  const editions: (Grouped<Track> & { places: Set<string> })[] = [];
  for (const piece of pieces) {
    const places = piece.members.map(placeOf);
    const edition = editions.find(
      (each) => each.folder === piece.folder || !places.some((place) => each.places.has(place)),
    );
    if (!edition) editions.push({ ...piece, places: new Set(places) });
    else edition.members = edition.members.concat(piece.members);
    for (const place of places) edition?.places.add(place);
  }
  return editions;
}

function isStray({ members }: Grouped): boolean {
  return (
    members.length <= MAX_STRAY_TRACKS &&
    members.every(({ tags, filing }) => tags.track && !tags.albumartist && filing?.isCompilation !== false)
  );
}

/** A compilation that was filed by artist: a few tracks from each, whose numbers fit together into most of an album. */
function gatherStrays<Track extends FiledTrack>(albums: Grouped<Track>[]): Grouped<Track>[] {
  const strays = albums.filter(isStray);
  if (strays.length < MIN_COMPILATION_ARTISTS) return albums;
  const members = strays.flatMap((stray) => stray.members);
  const lastNumber = members.reduce((last, { tags }) => Math.max(last, tags.track!), 0);
  const isOneYear = countOf(members, ({ tags }) => String(tags.year)) === 1;
  const fits = members.length >= (isOneYear ? lastNumber / 2 : lastNumber);
  if (!fits || countOf(members, placeOf) < members.length) return albums;
  const whole = { folder: strays[0]!.folder, artists: inferAlbumArtists(members), members };
  return [...albums.filter((album) => !isStray(album)), whole];
}

/** By disc, track and file name. Where numbers come from many albums, they say nothing. */
function inTrackOrder<Track extends FiledTrack>(members: Member<Track>[], isLoose: boolean): Member<Track>[] {
  const hasNumbers = !isLoose || !collide(members, ({ path }) => path);
  const nameOf = ({ path }: Member): string => naturalKey(stemOf(path));
  const numberOf = ({ tags }: Member): number => (hasNumbers && tags.track) || 0;
  const names = new Map<Member, string>();
  const keyOf = (member: Member): string =>
    names.get(member) ?? names.set(member, nameOf(member)).get(member)!;
  return members.sort(
    (a, b) =>
      a.disc - b.disc ||
      numberOf(a) - numberOf(b) ||
      compareKeys(keyOf(a), keyOf(b)) ||
      compareKeys(a.path, b.path) ||
      (a.tags.track ?? 0) - (b.tags.track ?? 0),
  );
}

/** Takes all the tracks that have one `albumKeyOf`. Those with no album tag are one album, their folder's. */
export function groupAlbums<Track extends FiledTrack>(tracks: readonly Track[]): Grouped<Track>[] {
  const members = tracks.map(memberOf);
  if (members.length === 0) return [];
  if (!members.some(({ albumTitle }) => albumTitle?.trim())) {
    // A few stray tags do not make a folder one artist's.
    const areMostNamed = members.filter(({ tags }) => tags.artist).length * 2 > members.length;
    const artists = areMostNamed ? inferAlbumArtists(members) : [];
    return [{ folder: members[0]!.folder, artists, members: inTrackOrder(members, true) }];
  }

  const pieces = [...groupedBy(members, ({ folder }) => folder)]
    .flatMap(([folder, inFolder]) => groupFolder(folder, inFolder))
    .sort(byFolder);
  const joined = [...groupedBy(pieces, ({ artists }) => creditKey(artists)).values()].flatMap(joinFolders);
  return gatherStrays(joined.sort(byFolder)).map(({ folder, artists, members: own }) => ({
    folder,
    artists,
    members: inTrackOrder(own, false),
  }));
}

function byFolder(a: Grouped, b: Grouped): number {
  const textOf = ({ artists }: Grouped): string => JSON.stringify(artists);
  return compareKeys(a.folder, b.folder) || compareKeys(textOf(a), textOf(b));
}

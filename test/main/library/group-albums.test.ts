import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { groupAlbums } from '../../../main/library/grouping/group-albums.ts';

const maybe = (...values) => fc.constantFrom(undefined, ...values);
const track = fc.record({
  folder: fc.constantFrom('/p', '/p/CD1', '/p/CD2', '/q', '/r', '/s'),
  tags: fc.record({
    artist: maybe(['A'], ['a'], ['B'], ['C'], ['A feat. B'], ['A & C'], ['C', 'A'], ['A', 'C'], ['D']),
    albumartist: maybe(undefined, undefined, undefined, ['A'], ['a'], ['B'], ['C'], ['Various']),
    album: fc.constantFrom('X', 'x', 'X (Disc 2)'),
    track: maybe(1, 2, 3, 4, 5),
    year: maybe(1990),
  }),
  filing: maybe(
    undefined,
    undefined,
    { isCompilation: true },
    { isCompilation: false },
    { artistSort: ['Z'] },
  ),
});

it('puts each track in one album, whatever their order', async () => {
  await fc.assert(
    fc.property(fc.array(fc.tuple(track, fc.nat()), { maxLength: 12 }), (drawn) => {
      const tracks = drawn.map(([{ folder, ...rest }, rank], at) => ({
        path: `${folder}/${at}.mp3`,
        rank,
        ...rest,
      }));
      const albums = groupAlbums(tracks);
      expect(groupAlbums(tracks.toSorted((a, b) => a.rank - b.rank))).toEqual(albums);
      const paths = albums.flatMap(({ members }) => members.map(({ path }) => path));
      expect(paths.sort()).toEqual(tracks.map(({ path }) => path).sort());
    }),
    { numRuns: 1500 },
  );
});

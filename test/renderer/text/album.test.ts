import { describe, expect, it } from 'vitest';
import { albumFactsOf } from '../../../renderer/text/album.ts';

const track = (tags) => ({ path: '/a.flac', tags, durationSeconds: 100 });

describe("a folder's album", () => {
  it('is what the tagged tracks agree on', () => {
    const tags = { album: 'Tides', albumartist: ['Harbour'], year: 2018 };
    const sample = [track({ ...tags, artist: ['Guest'] }), track(tags), track(undefined)];
    expect(albumFactsOf(sample, 3)).toEqual({
      title: 'Tides',
      artist: 'Harbour',
      year: 2018,
      durationSeconds: 300,
    });
  });

  it('is not named after one tagged track among untagged ones', () => {
    const sample = [track({ album: 'Stray', artist: ['X'] }), track({}), track({})];
    expect(albumFactsOf(sample, 3)).toEqual({ durationSeconds: 300 });
  });

  it('claims no title for a mixed folder, and no length from a part of it', () => {
    const sample = [track({ album: 'A', artist: ['X'] }), track({ album: 'B', artist: ['Y'] })];
    expect(albumFactsOf(sample, 500)).toEqual({ artist: 'Various artists' });
  });
});

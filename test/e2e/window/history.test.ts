import { join } from 'node:path';
import { expect, it } from 'vitest';
import { encode, noise } from '../../support/audio.ts';
import { spindle } from '../../support/cli.ts';
import { useWindow } from './window.ts';

const ui = useWindow((musicDir) => {
  for (const track of [1, 2, 3])
    encode(join(musicDir, `${track}.flac`), noise(44100, track), { tags: { album: 'Short', track } });
});

it('counts the plays of a list that is started from a track, for the command line too', async () => {
  const page = { offset: 0, limit: 9 };
  const tracksOf = async (query) => (await ui.call('database.tracks', { ...page, query })).rows;
  await expect.poll(() => tracksOf({})).toHaveLength(3);
  const startedSeconds = Date.now() / 1000;
  await ui.call('files.open', { items: [{ query: {}, firstTrackId: (await tracksOf({}))[1].id }] });
  await expect
    .poll(() => tracksOf({ view: 'recentlyPlayed' }), { timeout: 30_000 })
    .toMatchObject([{ tags: { track: 3 } }, { tags: { track: 2 } }]);

  const { json } = await spindle(['tracks', '--json', '--data-dir', join(ui.home, '..')]);
  expect(
    json.map(({ playCount, lastPlayed }) => [
      playCount,
      lastPlayed && Math.abs(lastPlayed - startedSeconds) < 60,
    ]),
  ).toEqual([
    [0, undefined],
    [1, true],
    [1, true],
  ]);
});

import { describe, expect, it } from 'vitest';
import { concat, firstDifference, noise } from '../../support/audio.ts';
import { RATE_HZ, createRig, withoutTrailingSilence } from './rig.ts';

const FILES = {
  a: noise(4000, 1),
  b: noise(5001, 2),
  c: noise(3003, 3),
  d: noise(4444, 4),
  image: noise(12 * RATE_HZ, 5),
};
const { a, b, c, image } = FILES;
const rigWithFiles = () =>
  createRig(Object.fromEntries(Object.entries(FILES).map(([path, samples]) => [path, { samples }])));

const between = (fromSeconds, toSeconds = 12) =>
  image.subarray(2 * Math.round(fromSeconds * RATE_HZ), 2 * Math.round(toSeconds * RATE_HZ));
const expectSound = (heard, ...parts) =>
  expect(firstDifference(withoutTrailingSilence(heard), concat(parts))).toBe(-1);
const orderOf = (rig) => rig.queue.entries.map(({ path }) => path).join('');

describe('parts of a file', () => {
  const parts = [
    [0, 2.5],
    [2.5, 9],
    [9, undefined],
  ].map(([startSeconds, endSeconds], at) => ({
    path: 'image',
    part: { number: at + 1, startSeconds, endSeconds, tags: {} },
  }));

  it('join without a gap, through one open decoder', async () => {
    const rig = rigWithFiles();
    rig.load(parts);
    expectSound(await rig.listen(12.1), image);
    expect(rig.opened).toEqual(['image']);
  });

  it('have a clock, a length and a seek of their own, in any order', async () => {
    const rig = rigWithFiles();
    rig.load([parts[2], parts[1], 'a']);
    await rig.listen(3.5);
    expect(rig.player.state).toMatchObject({
      current: parts[1],
      durationSeconds: 6.5,
      positionSeconds: expect.closeTo(0.45, 0.7),
    });
    rig.player.seek(6);
    expectSound(await rig.listen(1.1), between(8.5, 9), a);
  });

  it('fail when they lie beyond the end, even under repeat', async () => {
    const rig = rigWithFiles();
    rig.configure({ repeat: 'one' });
    rig.load([{ path: 'a', part: { number: 2, startSeconds: 60, tags: {} } }]);
    await rig.listen(0.1);
    expect(rig.problems).toEqual([{ path: 'a', cause: expect.stringContaining('Ends before') }]);
    expect(rig.player.state.status).toBe('stopped');
  });
});

it('repeats from A to B without a gap, and plays on when the points are cleared', async () => {
  const rig = rigWithFiles();
  rig.configure({ repeat: 'ab' });
  rig.load(['image', 'a']);
  for (const seconds of [9, 10]) {
    rig.player.seek(seconds);
    rig.player.markLoop();
  }
  const looped = await rig.listen(2.5);
  expect(rig.player.state.loop).toEqual({ aSeconds: 9, bSeconds: 10 });
  rig.player.markLoop();
  expectSound(concat([looped, await rig.listen(4)]), between(9, 10), between(9, 10), between(9), a);
  expect(rig.player.state.loop).toBeUndefined();
});

it('plays every track once a round under repeat-shuffle, in a new order and without a gap', async () => {
  const rig = rigWithFiles();
  const played = [];
  rig.player.changed.listen(
    ({ current }) => current && current.path !== played.at(-1) && played.push(current.path),
  );
  rig.configure({ repeat: 'shuffle' });
  rig.load([...'abcd']);
  const heard = await rig.listen((6 * (4000 + 5001 + 3003 + 4444)) / RATE_HZ - 0.1);
  const rounds = played.join('').match(/.{4}/g);
  expect(rounds.map((round) => [...round].sort().join(''))).toEqual(Array(6).fill('abcd'));
  expect(new Set(rounds).size).toBeGreaterThan(3);
  expect(rounds.at(-1)).toBe(orderOf(rig));
  expectSound(heard, concat(played.map((path) => FILES[path])).subarray(0, heard.length));
});

it('stops after this track, once, with the next one ready', async () => {
  const rig = rigWithFiles();
  rig.load([...'abc']);
  const before = await rig.listen(0.2);
  rig.player.setStopAfterTrack(true);
  expectSound(concat([before, await rig.listen(1)]), a);
  expect(rig.player.state).toMatchObject({
    status: 'stopped',
    current: { path: 'b' },
    stopsAfterTrack: false,
  });
  rig.player.play();
  expectSound(await rig.listen(1.5), b, c);
});

describe('undo', () => {
  it('takes back edits one by one while the music goes on', async () => {
    const rig = rigWithFiles();
    rig.load([...'abc']);
    const before = await rig.listen(0.2);
    rig.add(['d'], 'next');
    rig.player.move([rig.queue.entries[3].id], 0);
    rig.player.remove([rig.queue.entries[3].id]);
    const orders = [orderOf(rig)];
    while (rig.player.state.canUndo) {
      rig.player.undo();
      orders.push(orderOf(rig));
    }
    expect(orders).toEqual(['cad', 'cadb', 'adbc', 'abc']);
    expectSound(concat([before, await rig.listen(2)]), a, b, c);
  });

  it('brings back a replaced queue at the place where it was left', async () => {
    const rig = rigWithFiles();
    rig.load(['a', 'image'], 1);
    rig.player.seek(11);
    rig.load(['b']);
    await rig.listen(0.2);
    rig.player.undo();
    expect(orderOf(rig)).toBe('aimage');
    expectSound(await rig.listen(1.2), between(11));
  });
});

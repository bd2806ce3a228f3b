import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { Queue } from '../../../main/playback/queue.ts';
import { shuffledWith } from '../../../shared/shuffle.ts';
import { seededRandom, tracksOf } from './rig.ts';

const pathsOf = (queue) => queue.entries.map(({ path }) => path);

it('keeps every entry, its id and its place in the list through any edits and shuffles', async () => {
  const edit = fc.oneof(
    fc.record({
      kind: fc.constant('insert'),
      count: fc.nat(4),
      after: fc.option(fc.nat(), { nil: undefined }),
    }),
    fc.record({ kind: fc.constant('remove'), at: fc.nat() }),
    fc.record({ kind: fc.constant('shuffle'), isOn: fc.boolean(), at: fc.nat() }),
  );
  const property = fc.property(fc.array(edit, { maxLength: 30, size: 'max' }), fc.nat(), (edits, seed) => {
    const queue = new Queue(seededRandom(seed));
    const pick = (at) => queue.entries[at % queue.entries.length];
    const ids = new Map();
    let list = [];
    for (const step of edits) {
      if (step.kind === 'insert') {
        const paths = Array.from({ length: step.count }, (_, index) => `track ${ids.size + index}`);
        const after = pick(step.after);
        queue.insert(tracksOf(paths), after ? queue.indexOf(after.id) + 1 : list.length);
        const isLast = !after || queue.indexOf(after.id) + 1 === list.length;
        list.splice(!isLast ? list.indexOf(after.path) + 1 : list.length, 0, ...paths);
        if (after)
          expect(
            pathsOf(queue)
              .slice(queue.indexOf(after.id) + 1)
              .slice(0, step.count),
          ).toEqual(paths);
      } else if (step.kind === 'remove') {
        const entry = pick(step.at);
        queue.remove(new Set([entry?.id]));
        list = list.filter((path) => path !== entry?.path);
      } else {
        const first = pick(step.at);
        queue.setShuffled(step.isOn, first);
        if (step.isOn) expect(queue.entries[0]).toBe(first);
      }
      expect(queue.isShuffled ? pathsOf(queue).sort() : pathsOf(queue)).toEqual(
        queue.isShuffled ? list.toSorted() : list,
      );
      queue.entries.forEach(({ id, path }, index) => {
        expect(queue.indexOf(id)).toBe(index);
        expect(ids.get(path) ?? id).toBe(id);
        ids.set(path, id);
      });
    }

    const restored = new Queue(Math.random);
    restored.replace(JSON.parse(JSON.stringify(queue.content)));
    expect(pathsOf(restored)).toEqual(pathsOf(queue));
    restored.setShuffled(false);
    expect(pathsOf(restored)).toEqual(list);
  });
  await fc.assert(property);
});

it('makes every order about equally likely', () => {
  const queue = new Queue(seededRandom(1));
  queue.replace({ tracks: tracksOf(['a', 'b', 'c']) });
  const counts = {};
  for (let round = 0; round < 18_000; round++) {
    queue.setShuffled(true);
    const order = pathsOf(queue).join('');
    counts[order] = (counts[order] ?? 0) + 1;
  }
  expect(Object.keys(counts)).toHaveLength(6);
  for (const count of Object.values(counts)) expect(Math.abs(count - 3000)).toBeLessThan(200);
});

it.each([[[0, 0, 1]], [[0, 1]], [[0, 1, 7]]])('keeps the entries when the saved order is %j', (order) => {
  const queue = new Queue(Math.random);
  queue.replace({ tracks: tracksOf(['a', 'b', 'c']), shuffle: { seed: 1, order } });
  expect(pathsOf(queue)).toEqual(['a', 'b', 'c']);
});

const queueOf = (letters, seed = 1) => {
  const queue = new Queue(seededRandom(seed));
  queue.replace({ tracks: tracksOf([...letters]), origin: { kind: 'folder', path: '/album' } });
  return queue;
};
const orderOf = (queue) => pathsOf(queue).join('');

it.each([
  ['bd', 0, 'bdace'],
  ['bd', 3, 'acbde'],
  ['a', 5, 'bcdea'],
  ['bc', 2, 'abcde'],
])('moves %s before place %i', (letters, before, order) => {
  const queue = queueOf('abcde');
  queue.move(new Set(queue.entries.filter(({ path }) => letters.includes(path)).map(({ id }) => id)), before);
  expect(orderOf(queue)).toBe(order);
  expect(queue.snapshot.origin === undefined).toBe(order !== 'abcde');
});

it('scatters tracks among those to come, and leaves the rest in order', () => {
  const orders = Array.from({ length: 50 }, (_, seed) => {
    const queue = queueOf('abcde', 7919 * seed);
    queue.scatter(tracksOf([...'XYZ']), 2);
    return orderOf(queue);
  });
  for (const order of orders) {
    expect([order.slice(0, 2), order.replace(/[XYZ]/g, ''), [...order].sort().join('')]).toEqual([
      'ab',
      'abcde',
      'XYZabcde',
    ]);
  }
  expect(new Set(orders).size).toBeGreaterThan(30);
});

it('shuffles to an order that a player can rebuild from the seed, and stays a copy of its origin', () => {
  const queue = queueOf('abcdefgh');
  queue.setShuffled(true, queue.entries[3]);
  const onPlayer = shuffledWith([...'abcdefgh'], queue.content.shuffle.seed).join('');
  expect(orderOf(queue)[0]).toBe('d');
  expect(onPlayer + onPlayer).toContain(orderOf(queue));
  expect(queue.content.origin).toEqual({ kind: 'folder', path: '/album' });
});

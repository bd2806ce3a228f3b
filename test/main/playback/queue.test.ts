import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { Queue } from '../../../main/playback/queue.ts';
import { seededRandom } from './rig.ts';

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
        queue.insert(paths, after);
        list.splice(after ? list.indexOf(after.path) + 1 : list.length, 0, ...paths);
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
    restored.restore(JSON.parse(JSON.stringify(queue.save())));
    expect(pathsOf(restored)).toEqual(pathsOf(queue));
    restored.setShuffled(false);
    expect(pathsOf(restored)).toEqual(list);
  });
  await fc.assert(property);
});

it('makes every order about equally likely', () => {
  const queue = new Queue(seededRandom(1));
  queue.replace(['a', 'b', 'c']);
  const counts = {};
  for (let round = 0; round < 6000; round++) {
    queue.setShuffled(true);
    const order = pathsOf(queue).join('');
    counts[order] = (counts[order] ?? 0) + 1;
  }
  expect(Object.keys(counts)).toHaveLength(6);
  for (const count of Object.values(counts)) expect(Math.abs(count - 1000)).toBeLessThan(100);
});

it.each([[[0, 0, 1]], [[0, 1]], [[0, 1, 7]]])(
  'keeps the entries when the saved order is %j',
  (shuffledOrder) => {
    const queue = new Queue(Math.random);
    queue.restore({ paths: ['a', 'b', 'c'], shuffledOrder });
    expect(pathsOf(queue)).toEqual(['a', 'b', 'c']);
  },
);

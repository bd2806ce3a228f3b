import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { DriveLetters } from '../../../main/files/drive-letters.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function machine(present, dead) {
  const stuck = [];
  const letters = new DriveLetters(async ([letter]) =>
    dead.has(letter) ? new Promise((answer) => stuck.push(answer)) : present.has(letter),
  );
  const list = async () => (await Promise.all([letters.list(), vi.runAllTimersAsync()]))[0];
  return { stuck, list };
}

it('lists a new drive while a dead one has not answered, and does not ask that again', async () => {
  const [present, dead] = [new Set('CM'), new Set()];
  const { stuck, list } = machine(present, dead);
  await list();
  dead.add('M');
  await list();
  present.add('P');
  expect(await list()).toEqual([
    { name: 'C:', path: 'C:\\' },
    { name: 'M:', path: 'M:\\', isRemote: true },
    { name: 'P:', path: 'P:\\' },
  ]);
  expect(stuck).toHaveLength(1);
  stuck[0](false);
  await vi.runAllTimersAsync();
  expect((await list()).map(({ name }) => name)).toEqual(['C:', 'P:']);
});

it('leaves half of the four file threads free, however many drives are dead, and still sees a new one', async () => {
  const present = new Set('C');
  const { stuck, list } = machine(present, new Set('VWXYZ'));
  await list();
  present.add('E');
  expect([(await list()).length, stuck.length]).toEqual([2, 2]);
});

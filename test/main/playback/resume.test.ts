import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { Resume } from '../../../main/playback/resume.ts';
import { noise } from '../../support/audio.ts';
import { tempDir } from '../../support/temp-dir.ts';
import { RATE_HZ, createRig } from './rig.ts';

const files = Object.fromEntries([...'abcdef'].map((path) => [path, { samples: noise(20 * RATE_HZ) }]));

function open(dataDir) {
  const rig = createRig(files);
  const resume = new Resume(dataDir, rig.queue, rig.player, (problem) => rig.problems.push(problem));
  resume.start();
  return Object.assign(rig, { resume, order: () => rig.queue.entries.map(({ path }) => path).join('') });
}

it('restores a shuffled queue, its track and the position, and can still undo the shuffle', async () => {
  const dataDir = tempDir();
  const before = open(dataDir);
  before.configure({ shuffle: true });
  before.load([...'abcdef']);
  before.player.next();
  before.player.seek(12.5);
  await before.resume.flush();

  const after = open(dataDir);
  after.configure({ shuffle: true });
  expect(after.order()).toBe(before.order());
  expect(after.player.state).toMatchObject({ status: 'paused', currentIndex: 1, positionSeconds: 12.5 });
  after.configure({ shuffle: false });
  expect(after.order()).toBe('abcdef');
  await after.resume.flush();
});

it('saves the position while playing, without being asked', async () => {
  const dataDir = tempDir();
  const rig = open(dataDir);
  rig.load(['a']);
  await rig.listen(11);
  const savedSeconds = () => JSON.parse(readFileSync(join(dataDir, 'position.json'), 'utf8')).current.seconds;
  await expect.poll(savedSeconds, { timeout: 10_000 }).toBeGreaterThan(10);
  await rig.resume.flush();
});

it('opens version 1 files, and finds the track when its index is out of date', () => {
  const dataDir = tempDir();
  writeFileSync(
    join(dataDir, 'queue.json'),
    '{"version":1,"tracks":[{"path":"a"},{"path":"b"},{"path":"c"}],"shuffle":{"seed":5,"order":[2,0,1]}}',
  );
  writeFileSync(join(dataDir, 'position.json'), '{"version":1,"current":{"index":0,"path":"b","seconds":4}}');
  const rig = open(dataDir);
  expect(rig.order()).toBe('cab');
  expect(rig.player.state).toMatchObject({ currentIndex: 2, positionSeconds: 4 });
});

it.each(['{"version":1,"tracks":[{', '{"version":2,"entries":[]}'])(
  'sets %s aside instead of saving over it',
  async (content) => {
    const dataDir = tempDir();
    writeFileSync(join(dataDir, 'queue.json'), content);
    const rig = open(dataDir);
    rig.load(['b']);
    await rig.resume.flush();
    const aside = readdirSync(dataDir).find((name) => name.startsWith('queue.json.unreadable'));
    expect(readFileSync(join(dataDir, aside), 'utf8')).toBe(content);
    expect(rig.problems).toEqual([
      { path: join(dataDir, 'queue.json'), cause: expect.stringContaining(aside) },
    ]);
  },
);

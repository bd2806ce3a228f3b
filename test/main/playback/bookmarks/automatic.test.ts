import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folderWith } from '../../../support/folder.ts';
import { withSlashes } from '../../../support/system.ts';
import { createDesk, linesIn } from './desk.ts';

async function listening(settings, markers = []) {
  const dir = folderWith(['A/Book/1.mp3', 'A/Book/2.mp3', 'Other/1.mp3', ...markers]);
  const desk = createDesk(settings);
  await desk.opener.open([join(dir, 'A/Book/2.mp3')], 60);
  await desk.rig.listen(1);
  return { dir, desk, file: join(dir, 'A/Book.bmark') };
}

const AT_A_MINUTE = /^>3;1;\d+;0;6[01]\d{3};0;0;.*;2\.mp3$/;
const refuse = async () => false;

describe('on stop', () => {
  it.each([
    ['stopping', (desk) => desk.player.stop()],
    ['replacing the queue', (desk, dir) => desk.opener.open([join(dir, 'Other')])],
    ['quitting', (desk) => desk.player.pause()],
  ])('%s makes one bookmark, and by default none', async (_, leave) => {
    for (const [settings, lines] of [
      [{ bookmarkOnStop: 'on' }, [expect.stringMatching(AT_A_MINUTE)]],
      [{}, []],
    ]) {
      const { dir, desk, file } = await listening(settings);
      await leave(desk, dir);
      await desk.close(refuse);
      expect([linesIn(file), linesIn(join(dir, 'Other.bmark'))]).toEqual([lines, []]);
    }
  });

  it('the queue that a shuffled bookmark replaces is bookmarked as it was', async () => {
    const { dir, desk, file } = await listening({ bookmarkOnStop: 'on' });
    writeFileSync(join(dir, 'Other.bmark'), '>0;0;0;9;1000;1;1;/Other/;1.mp3\n');
    await desk.opener.open([join(dir, 'Other.bmark')]);
    await desk.close(refuse);
    expect(linesIn(file)).toEqual([expect.stringMatching(AT_A_MINUTE)]);
  });

  it('opening the folder straight afterwards resumes that very bookmark', async () => {
    const { dir, desk } = await listening({ bookmarkOnStop: 'on', resumeBookmarkOnOpen: 'on' });
    desk.player.stop();
    await desk.opener.open([join(dir, 'A/Book/1.mp3')]);
    expect(desk.player.state).toMatchObject({ currentIndex: 1, positionSeconds: expect.closeTo(61, 0) });
  });

  it('another track of the same folder is no stop, and brings no bookmark back', async () => {
    const { dir, desk, file } = await listening({ bookmarkOnStop: 'on', resumeBookmarkOnOpen: 'on' });
    await desk.mark(5);
    await desk.opener.open([join(dir, 'A/Book/1.mp3')]);
    await desk.store.settle();
    expect([desk.player.state.currentIndex, linesIn(file).length]).toEqual([0, 1]);
  });

  it.each([
    [['A/Book/bookmark.ignore'], 0],
    [['bookmark.ignore'], 0],
    [['bookmark.ignore', 'A/bookmark.unignore'], 1],
    [['bookmark.unignore', 'A/bookmark.ignore'], 0],
  ])('with %j there are %d', async (markers, count) => {
    const { desk, file } = await listening({ bookmarkOnStop: 'on' }, markers);
    await desk.close(refuse);
    expect(linesIn(file)).toHaveLength(count);
  });

  it('"ask" writes nothing until the answer, and then the place that was left', async () => {
    const { desk, file } = await listening({ bookmarkOnStop: 'ask' });
    desk.player.stop();
    await expect.poll(() => desk.notices).toMatchObject([{ kind: 'question' }]);
    expect(linesIn(file)).toEqual([]);
    await desk.automatic.confirm();
    expect(linesIn(file)).toEqual([expect.stringMatching(AT_A_MINUTE)]);
  });

  it.each([true, false])('"ask" on quitting, answered %s', async (answer) => {
    const { desk, file } = await listening({ bookmarkOnStop: 'ask' });
    await desk.close(async () => answer);
    expect(linesIn(file)).toHaveLength(Number(answer));
  });
});

it.each([
  ['off', { currentIndex: 0, positionSeconds: 0 }, []],
  ['ask', { currentIndex: 0, positionSeconds: 0 }, [{ kind: 'offer', row: { seconds: 42 } }]],
  ['on', { currentIndex: 1, positionSeconds: 42 }, [{ kind: 'loaded', row: { seconds: 42 } }]],
])('opening a folder’s track with resuming set to "%s"', async (resumeBookmarkOnOpen, state, notices) => {
  const dir = folderWith(['Book/1.mp3', 'Book/2.mp3']);
  writeFileSync(join(dir, 'Book.bmark'), '>0;1;0;0;42000;0;0;/Book/;2.mp3\n>0;0;0;0;7000;0;0;/Book/;1.mp3\n');
  const desk = createDesk({ resumeBookmarkOnOpen });
  await desk.opener.open([join(dir, 'Book/1.mp3')]);
  expect(desk.player.state).toMatchObject(state);
  await expect.poll(() => desk.notices).toMatchObject(notices);
});

it('a playlist is bookmarked on stop, and resumed on opening in the same shuffled order', async () => {
  const dir = folderWith(['a.mp3', 'b.mp3', 'c.mp3', 'd.mp3']);
  const list = join(dir, 'run.m3u8');
  writeFileSync(list, 'd.mp3\ngone.mp3\nb.mp3\na.mp3\nc.mp3\n');
  const desk = createDesk({ bookmarkOnStop: 'on', shuffle: true });
  await desk.opener.open([list]);
  desk.player.playEntry(desk.rig.queue.entries.find(({ path }) => path.endsWith('b.mp3')).id);
  await desk.rig.listen(2);
  await desk.close(refuse);
  expect(linesIn(`${list}.bmark`)).toEqual([expect.stringContaining(withSlashes(`;${list};${dir}/b.mp3`))]);

  const later = createDesk({ resumeBookmarkOnOpen: 'on' });
  await later.opener.open([list]);
  expect(later.queued()).toEqual(desk.queued());
  expect(later.player.state.currentIndex).toBe(desk.player.state.currentIndex);
  expect(later.player.state.positionSeconds).toBeCloseTo(2, 0);
});

import {
  chmodSync,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folderWith } from '../../../support/folder.ts';
import { withSlashes } from '../../../support/system.ts';
import { tempDir } from '../../../support/temp-dir.ts';
import { createDesk, linesIn } from './desk.ts';

const TEN = Array.from({ length: 10 }, (_, at) => `0${at}.mp3`);
const within = (folder, names) => names.map((name) => `${folder}/${name}`);
const write = (file, ...lines) => (writeFileSync(file, lines.map((line) => `${line}\n`).join('')), file);

function mockPlayer(names = within('Books/Dune', TEN)) {
  const root = folderWith(['.rockbox/', ...names]);
  return {
    root,
    book: join(root, 'Books/Dune'),
    file: join(root, 'Books/Dune.bmark'),
    recents: join(root, '.rockbox/most-recent.bmark'),
  };
}

describe('on a player', () => {
  it('a book goes from the desk to the player and back, and keeps the player’s speed', async () => {
    const { book, file, recents } = mockPlayer();
    const first = createDesk();
    await first.opener.open([join(book, '04.mp3')]);
    await first.mark(115.2);
    const ours = '>3;4;1843200;0;115200;0;0;10000;10000;/Books/Dune/;04.mp3';
    expect([linesIn(file), linesIn(recents)]).toEqual([[ours], [ours]]);

    const theirs = '>3;6;480000;0;30000;1;0;9500;15000;/Books/Dune/;06.mp3';
    write(file, theirs, ours);
    await first.opener.open([file]);
    expect(first.player.state).toMatchObject({
      current: { path: join(book, '06.mp3') },
      positionSeconds: 30,
    });
    expect(first.settings.current.repeat).toBe('all');
    await first.close(() => false);

    const second = createDesk({ dataDir: first.dataDir, repeat: 'one' });
    await second.opener.open([join(book, '07.mp3')]);
    await second.mark(1);
    expect(linesIn(file)).toEqual(['>3;7;16000;0;1000;2;0;9500;15000;/Books/Dune/;07.mp3', theirs, ours]);
    expect([...first.problems, ...second.problems]).toEqual([]);
  });

  it.each([
    [1, [0, 7, 8, 4, 1, 3, 5, 6, 9, 2]],
    [123456, [8, 7, 9, 4, 3, 0, 6, 1, 5, 2]],
  ])('seed %d gives the player’s order, and comes back with the index in it', async (seed, order) => {
    const { file } = mockPlayer();
    const desk = createDesk();
    await desk.opener.open([write(file, `>0;3;0;${seed};2000;0;1;/Books/Dune/;04.mp3`)]);
    expect(desk.queued()).toEqual(order.map((at) => TEN[at]));
    expect(desk.settings.current.shuffle).toBe(true);
    desk.player.next();
    await desk.mark(0);
    expect(linesIn(file)[0]).toBe(`>3;4;0;${seed};0;0;1;10000;10000;/Books/Dune/;${TEN[order[4]]}`);
  });

  it('a shuffle that began at the desk goes on in the same order', async () => {
    const { book, file } = mockPlayer();
    const desk = createDesk({ shuffle: true });
    await desk.opener.open([join(book, '05.mp3')]);
    await desk.mark(3);
    const order = desk.queued();
    const other = createDesk();
    await other.opener.open([file]);
    const at = other.player.state.currentIndex;
    expect(linesIn(file)[0].split(';')[1]).toBe(String(at));
    expect([...other.queued().slice(at), ...other.queued().slice(0, at)]).toEqual(order);
  });

  it('the index counts the player’s audio in the player’s order', async () => {
    const { book, file } = mockPlayer(
      within('Books/Dune', ['1.mp3', '02.mp3', '010.vgz', '00.mka', '.a.mp3', 'a.mp3', '0/']),
    );
    const desk = createDesk();
    await desk.opener.open([join(book, '1.mp3')]);
    await desk.mark(0);
    expect(linesIn(file)[0]).toMatch(/^>3;2;/);
    await desk.opener.open([file]);
    expect(desk.queued()).toEqual(['02.mp3', '1.mp3', 'a.mp3']);
  });

  it('the top folder has root_dir.bmark', async () => {
    const { root } = mockPlayer(['a.mp3']);
    const desk = createDesk();
    await desk.opener.open([join(root, 'a.mp3')]);
    await desk.mark(0);
    expect(linesIn(join(root, 'root_dir.bmark'))).toEqual(['>3;0;0;0;0;0;0;10000;10000;/;a.mp3']);
    expect((await desk.lists.recent()).rows).toMatchObject([{ container: root, isMissing: false }]);
  });

  it.each([
    ['Books/Dune/', 'Books/Dune.bmark'],
    ['', 'volume_dir.bmark'],
  ])('a memory card’s /%s keeps the player’s name for the volume', async (folder, name) => {
    const card = folderWith([`${folder}a.mp3`]);
    const desk = createDesk();
    await desk.opener.open([write(join(card, name), `>0;0;0;0;5;0;0;/<microSD1>/${folder};a.mp3`)]);
    await desk.mark(0);
    expect(linesIn(join(card, name))[0]).toBe(`>3;0;0;0;0;0;0;10000;10000;/<microSD1>/${folder};a.mp3`);
  });

  it('a playlist counts missing entries, and tells its repeats apart', async () => {
    const { root } = mockPlayer(['A/1.mp3', 'B/1.mp3', 'Lists/']);
    const list = write(
      join(root, 'Lists/run.m3u8'),
      '#EXTM3U',
      '/A/1.mp3',
      '/gone.mp3',
      '../B/1.mp3',
      '/A/1.mp3',
    );
    const desk = createDesk();
    await desk.opener.open([write(`${list}.bmark`, '>0;0;0;0;5;0;0;/Lists/run.m3u8;/B/1.mp3')]);
    expect(desk.player.state.current.path).toBe(join(root, 'B/1.mp3'));
    desk.player.next();
    await desk.mark(0);
    expect(linesIn(`${list}.bmark`)[0]).toBe('>3;3;0;0;0;0;0;10000;10000;/Lists/run.m3u8;/A/1.mp3');
    await desk.opener.open([`${list}.bmark`]);
    expect(desk.player.state).toMatchObject({ current: { path: join(root, 'A/1.mp3') }, next: undefined });
  });

  it.each([
    ['on', 10],
    ['one per track', 2],
    ['unique only', 1],
  ])('Recent Bookmarks set to "%s" holds %d', async (setting, count) => {
    const { root, book, recents } = mockPlayer();
    write(join(root, '.rockbox/config.cfg'), `use most-recent-bookmarks: ${setting}\r`);
    const desk = createDesk();
    for (let seconds = 1; seconds <= 12; seconds++) {
      await desk.opener.open([join(book, TEN[seconds % 2])]);
      await desk.mark(seconds);
    }
    expect(linesIn(recents)).toHaveLength(count);
    expect(linesIn(recents)[0]).toContain(';12000;');
  });

  it('the recent list has the player’s own bookmarks, and each of ours once', async () => {
    const { root, book, recents } = mockPlayer();
    const desk = createDesk({ places: [root] });
    write(recents, '>0;1;0;0;1000;0;0;/Books/Dune/;01.mp3');
    await desk.opener.open([book]);
    await desk.mark(2);
    const { rows } = await desk.lists.recent();
    expect(rows.map(({ seconds }) => seconds)).toEqual([2, 1]);
    await desk.store.delete([rows[0].id]);
    expect((await desk.lists.recent()).rows).toMatchObject([
      { seconds: 1, track: { path: join(book, '01.mp3') } },
    ]);
  });
});

describe('a file with a cuesheet', () => {
  function bookWithImage() {
    const player = mockPlayer(within('Books/Dune', ['a.mp3', 'b.mp3', 'c.mp3']));
    const tracks = [0, 1, 2].flatMap((at) => [`TRACK 0${at + 1} AUDIO`, `INDEX 01 0${at}:00:00`]);
    write(join(player.book, 'b.cue'), 'FILE "b.mp3" MP3', ...tracks);
    return player;
  }

  it('is one file in the line, and its tracks in the queue', async () => {
    const { book, file } = bookWithImage();
    const desk = createDesk();
    await desk.opener.open([join(book, 'b.mp3')]);
    desk.player.next();
    await desk.mark(15);
    expect(linesIn(file)).toEqual(['>3;1;1200000;0;75000;0;0;10000;10000;/Books/Dune/;b.mp3']);
    expect(await desk.lists.marksAt(desk.player.place)).toEqual([15]);
    desk.player.next();
    expect(await desk.lists.marksAt(desk.player.place)).toEqual([]);
    await desk.opener.open([file]);
    expect(desk.player.state).toMatchObject({
      current: { part: { number: 2 } },
      positionSeconds: 15,
      queueLength: 5,
    });
  });

  it('opens at the track in which it was left', async () => {
    const desk = createDesk({ resumeSecondsOf: ({ part }) => (part?.number === 3 ? 9 : 0) });
    await desk.opener.open([join(bookWithImage().book, 'b.mp3')]);
    expect(desk.player.state).toMatchObject({ current: { part: { number: 3 } }, positionSeconds: 9 });
  });
});

describe('finding the track', () => {
  it.each([
    ['a stale index', '>0;9;0;0;7000;0;0;/Books/Dune/;03.mp3'],
    ['an index beyond the end', '>0;99;0;0;7000;0;0;/Books/Dune/;03.mp3'],
    ['another letter case', '>0;0;0;0;7000;0;0;/BOOKS/dune/;03.MP3'],
    ['another format', '>0;0;0;0;7000;0;0;/Books/Dune/;03.opus'],
    ['an offset without a time', '3;112000;0;0;0;0;0;/Books/Dune/;03.mp3'],
  ])('survives %s', async (_, line) => {
    const { book, file } = mockPlayer();
    const desk = createDesk();
    await desk.opener.open([write(file, line)]);
    expect(desk.player.state).toMatchObject({ current: { path: join(book, '03.mp3') }, positionSeconds: 7 });
  });

  it('follows a folder that was copied, or renamed, along with its bookmarks', async () => {
    const dir = folderWith(within('Dune', TEN));
    const desk = createDesk();
    await desk.opener.open([join(dir, 'Dune/02.mp3')]);
    await desk.mark(5);
    expect(linesIn(join(dir, 'Dune.bmark'))).toEqual([
      `>3;2;80000;0;5000;0;0;10000;10000;${withSlashes(dir)}/Dune/;02.mp3`,
    ]);
    const copy = tempDir();
    cpSync(dir, copy, { recursive: true });
    await desk.opener.open([join(copy, 'Dune.bmark')]);
    expect(desk.player.state.current.path).toBe(join(copy, 'Dune/02.mp3'));
    for (const end of ['', '.bmark']) renameSync(join(dir, `Dune${end}`), join(dir, `Arrakis${end}`));
    await desk.opener.open([join(dir, 'Arrakis.bmark')]);
    expect(desk.player.state.current.path).toBe(join(dir, 'Arrakis/02.mp3'));
  });

  it('names a track that has gone, and leaves the queue alone', async () => {
    const { book, file } = mockPlayer();
    const desk = createDesk();
    await desk.opener.open([book]);
    const { hasStarted } = await desk.opener.open([write(file, '>0;1;0;0;1;0;0;/Books/Dune/;lost.mp3')]);
    expect([hasStarted, desk.player.state.currentIndex]).toEqual([false, 0]);
    expect(desk.problems).toEqual([{ path: book, cause: expect.stringContaining('lost.mp3') }]);
    expect((await desk.lists.of(file)).rows).toMatchObject([{ isMissing: true }]);
  });
});

describe('a bookmark file', () => {
  const [OLD, NEW] = ['1;0;0;0;1000;0;0;/Books/Dune/;01.mp3', '>0;2;0;0;2000;0;0;/Books/Dune/;02.mp3'];

  it('keeps old lines as they are, and what it does not understand after them', async () => {
    const { book, file } = mockPlayer();
    writeFileSync(file, `\ufeffa note\r\n\r\n${OLD}\r\n`);
    const desk = createDesk();
    expect((await desk.lists.of(file)).problems).toEqual([{ path: file, cause: 'Line 1 is not a bookmark' }]);
    await desk.opener.open([book]);
    await Promise.all([desk.mark(1), desk.mark(2), desk.mark(2)]);
    expect(linesIn(file)).toEqual([
      expect.stringContaining(';2000;'),
      expect.stringContaining(';1000;'),
      OLD,
      'a note',
    ]);
  });

  it('takes a deleted line back in its place, below one that a player has added since', async () => {
    const { file } = mockPlayer();
    const desk = createDesk();
    await desk.store.delete([{ file: write(file, OLD), line: OLD }]);
    expect(existsSync(file)).toBe(false);
    write(file, NEW);
    await desk.store.undoDelete();
    expect(linesIn(file)).toEqual([NEW, OLD]);
  });
});

describe('Spindle’s own data', () => {
  const LONG = `${'x'.repeat(200)}/${'y'.repeat(100)}`;

  it.each([
    ['queue', 'Book', 'b.mp3', (desk) => desk.player.move([desk.rig.queue.entries[0].id], 2)],
    ['path', 'Bo;ok', 'b.mp3', () => {}],
    ['path', 'Book', 'b\\b.mp3', () => {}],
    ['path', LONG, 'b.mp3', () => {}],
    ['format', 'Book', 'b.mka', () => {}],
    ['unwritable', 'Book', 'b.mp3', (_, folder) => mkdirSync(`${folder}.bmark`)],
  ])(
    'takes a bookmark with its queue (%s), and resumes it after a restart',
    async (keptBecause, name, track, spoil) => {
      const folder = join(folderWith(within(name, ['a.mp3', track, 'c.mp3'])), name);
      const desk = createDesk({ shuffle: true, repeat: 'all' });
      await desk.opener.open([join(folder, track)]);
      spoil(desk, folder);
      await desk.mark(12.5);
      expect(desk.notices).toEqual([{ kind: 'created', seconds: 12.5, keptBecause }]);
      if (keptBecause !== 'unwritable') expect(existsSync(`${folder}.bmark`)).toBe(false);

      const later = createDesk({ dataDir: desk.dataDir, shuffle: false, repeat: 'off' });
      const { rows } = await later.lists.of(`${folder}.bmark`);
      expect((await later.lists.recent()).rows).toEqual(rows);
      await later.resume(rows[0]);
      expect(later.queued()).toEqual(desk.queued());
      expect(later.player.state).toMatchObject({
        current: { path: join(folder, track) },
        positionSeconds: 12.5,
      });
      expect(later.settings.current).toMatchObject({ shuffle: true, repeat: 'all' });
      expect(await later.lists.marksAt(later.player.place)).toEqual([12.5]);
    },
  );

  it('keeps a deleted bookmark’s queue for undo, until the end', async () => {
    const dir = folderWith(['a.mp3']);
    const desk = createDesk();
    desk.rig.load([join(dir, 'a.mp3')]);
    await desk.mark(1);
    const { rows } = await desk.lists.recent();
    await desk.store.delete([rows[0].id]);
    await desk.store.undoDelete();
    expect((await desk.resume(rows[0])).hasStarted).toBe(true);
    await desk.store.delete([rows[0].id]);
    await desk.close(() => false);
    expect(readdirSync(join(desk.dataDir, 'bookmark-queues'))).toEqual([]);
  });

  it.skipIf(!process.getuid?.())('takes the bookmark of a folder that is read-only', async () => {
    const { root, book } = mockPlayer();
    const desk = createDesk();
    await desk.opener.open([book]);
    chmodSync(join(root, 'Books'), 0o555);
    await desk.mark(1);
    chmodSync(join(root, 'Books'), 0o755);
    expect(desk.notices).toEqual([{ kind: 'created', seconds: 1, keptBecause: 'unwritable' }]);
  });

  it('does not write where an unplugged player was', async () => {
    const { root, book } = mockPlayer();
    const desk = createDesk();
    await desk.opener.open([book]);
    rmSync(join(root, 'Books'), { recursive: true });
    await desk.mark(1);
    expect(readdirSync(root)).toEqual(['.rockbox']);
    expect((await desk.lists.recent()).rows).toMatchObject([{ seconds: 1, isMissing: true }]);
  });
});

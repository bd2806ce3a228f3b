import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { writeLng } from '../../support/languages.ts';
import { useWindow, writeTrack } from './window.ts';

/** Without a slash or a quote, so that it can be a file's name and a cuesheet's value. */
const marked = (word) => `${word} <x-mark id=m>&lt;{count}`;
const requests = [];
const server = createServer((request, response) => response.end(String(requests.push(request.url))));
await once(server.listen(0, '127.0.0.1'), 'listening');
const SERVER_URL = `http://127.0.0.1:${server.address().port}`;
afterAll(() => server.close());

const TRACK = `${marked('Track')}.flac`;
const TAGS = ['title', 'artist', 'album', 'album_artist', 'genre', 'composer', 'comment', 'lyrics'];
/** Each file's content, and what opening it must show. */
const FILES = {
  cue: [
    `TITLE "${marked('Disc')}"\nFILE "${TRACK}" WAVE\nTRACK 01 AUDIO\nTITLE "${marked('Cut')}"\nINDEX 01 00:00:00\n`,
    'Cut',
  ],
  m3u8: [
    `#EXTM3U\n#EXTINF:1,${marked('Listed')}\n${marked('Gone')}.mp3\n${SERVER_URL}/listed.mp3\n${TRACK}\n`,
    'Gone',
  ],
  bmark: [`>0;0;0;0;30000;0;0;/${marked('Book')}/;${marked('Chapter')}.mp3\n`, 'Chapter'],
  fmr: [`98200000:${marked('FM')}\n`, 'FM'],
  link: [`/Music\t${marked('Link')}\n`, 'Link'],
  cfg: [`${marked('key')}: ${marked('value')}\n`, 'key'],
  txt: [`${marked('Prose')}\n`, 'Prose'],
  lrc: [`[00:01.00]${marked('Sung')}\n`, 'Sung'],
};
const pathOf = (extension) => join(ui.home, 'Music', marked('Folder'), `${marked('File')}.${extension}`);

const ui = useWindow((musicDir) => {
  const tags = Object.fromEntries(TAGS.map((tag) => [tag, marked(tag)]));
  writeTrack(join(musicDir, marked('Folder'), TRACK), tags);
});

describe.skipIf(process.platform === 'win32')('markup stays text', () => {
  const sees = (word) => ui.page.getByText(marked(word)).first().waitFor({ state: 'attached' });
  const open = (path) =>
    ui.app.evaluate(({ app }, paths) => app.emit('second-instance', {}, [], '', { paths }), [path]);
  async function expectOnlyText(...words) {
    for (const word of words) await sees(word);
    expect(await ui.page.evaluate(() => window.hasSeenMark)).toBe(false);
  }

  beforeAll(() =>
    ui.page.evaluate(() => {
      window.hasSeenMark = false;
      new MutationObserver(() => (window.hasSeenMark ||= document.querySelector('x-mark') !== null)).observe(
        document,
        {
          childList: true,
          subtree: true,
        },
      );
    }),
  );

  it('in Files, Now Playing, the queue, lyrics and track info', async () => {
    await ui.row('Folder').dblclick();
    await ui.row('Track').dblclick();
    await expectOnlyText('title', 'artist', 'album', 'lyrics');
    await ui.press('Control+I');
    await expectOnlyText('comment', 'composer', 'genre', 'Folder');
    await ui.press('Escape');
  });

  it('in the Database and its search', async () => {
    await ui.press('Control+G');
    await ui.page.getByRole('main', { name: 'Database' }).getByText(marked('album')).first().waitFor();
    await ui.press('Control+K');
    await ui.page.keyboard.type('<x-mark');
    await ui.page.getByRole('dialog').getByText(marked('title')).first().waitFor();
    await ui.press('Escape');
    await expectOnlyText();
  });

  it('in a name that the user types', async () => {
    await ui.press('Control+Shift+S');
    await ui.page.getByRole('dialog').getByRole('textbox').fill('&ltx-mark&gt {count}');
    await ui.press('Enter');
    await ui.page.getByRole('dialog').waitFor({ state: 'detached' });
    await ui.press('Control+4');
    await ui.page.getByRole('main').getByText('&ltx-mark&gt {count}').waitFor();
    await expectOnlyText();
  });

  it.each(Object.entries(FILES))('in a .%s file', async (extension, [content, word]) => {
    writeFileSync(pathOf(extension), content);
    await open(pathOf(extension));
    await expectOnlyText(word);
  });

  it('in a skin and its faults, and in Problems', async () => {
    writeFileSync(
      pathOf('wps'),
      `%wd\n%xl(a,${SERVER_URL}/a.bmp)\n%xl(b,x&lt.bmp)\n%it\n%zz ${marked('Skin')}\n`,
    );
    await open(pathOf('wps'));
    await ui.page.getByRole('main', { name: 'Now Playing' }).locator('canvas').first().waitFor();
    await ui.press('Control+7');
    await ui.page
      .getByRole('main')
      .getByText(`${marked('File')}.wps`)
      .first()
      .waitFor();
    await expectOnlyText();
  });

  it('in a language', async () => {
    writeLng(join(ui.home, 'langs/english.lng'), ['Database']);
    writeLng(join(ui.home, 'langs/deutsch.lng'), ['a <x-mark> b']);
    await open(join(ui.home, 'langs/deutsch.lng'));
    await ui.button('a <x-mark> b').waitFor();
    await expectOnlyText();
  });

  it('and no address in those files was asked for', () => expect(requests).toEqual([]));
});

describe('the page', () => {
  // The policy's own complaints are expected here, and would fail the test.
  beforeAll(() => ui.page.removeAllListeners('console'));

  it('is sandboxed, and has only the bridge', async () => {
    const preferences = await ui.app.evaluate(({ webContents }) =>
      webContents.getAllWebContents()[0].getLastWebPreferences(),
    );
    expect(preferences).toMatchObject({
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      webSecurity: true,
      allowRunningInsecureContent: false,
      experimentalFeatures: false,
      webviewTag: false,
    });
    expect(
      await ui.page.evaluate(() => [typeof require, typeof process, ...Object.keys(window.spindle)]),
    ).toEqual(['undefined', 'undefined', 'call', 'listen', 'pathOf']);
  });

  it('runs no inline script', async () => {
    const hasRun = await ui.page.evaluate(() => {
      document.head.append(
        Object.assign(document.createElement('script'), { textContent: 'window.hasRun = true' }),
      );
      return 'hasRun' in window;
    });
    expect(hasRun).toBe(false);
  });

  it('reads nothing from a server, nor from the disk', async () => {
    const secret = join(ui.home, 'secret.png');
    writeFileSync(secret, 'secret');
    const urls = [
      `${SERVER_URL}/fetched`,
      pathToFileURL(secret).href,
      `spindle://app/image?path=${encodeURIComponent(secret)}`,
      'spindle://app/..%2fmain%2fapp.js',
      'spindle://app/index.html',
    ];
    const areRead = await ui.page.evaluate(
      (urls) =>
        Promise.all(
          urls.map((url) =>
            fetch(url).then(
              ({ ok }) => ok,
              () => false,
            ),
          ),
        ),
      urls,
    );
    expect(areRead).toEqual([false, false, false, false, true]);
    expect(requests).toEqual([]);
  });

  it('is given no microphone, place, clipboard or notifications', async () => {
    const states = await ui.page.evaluate(() =>
      Promise.all(
        ['microphone', 'camera', 'geolocation', 'clipboard-read', 'notifications'].map(
          async (name) => (await navigator.permissions.query({ name })).state,
        ),
      ),
    );
    expect(new Set(states)).toEqual(new Set(['denied']));
  });

  it('cannot make a call that is unknown, or whose argument is wrong', async () => {
    await expect(ui.call('constructor')).rejects.toThrow('Unknown call');
    await expect(ui.call('files.list', { folder: 'relative' })).rejects.toThrow('ValiError');
  });

  it('can neither open a window nor leave', async () => {
    expect(await ui.page.evaluate((url) => window.open(url), `${SERVER_URL}/opened`)).toBeNull();
    const isRefused = ui.app.evaluate(
      ({ webContents }) =>
        new Promise((resolve) =>
          webContents
            .getAllWebContents()[0]
            .once('will-frame-navigate', (event) => resolve(event.defaultPrevented)),
        ),
    );
    await ui.page.evaluate((url) => void (location.href = url), `${SERVER_URL}/left`);
    expect(await isRefused).toBe(true);
    expect(requests).toEqual([]);
  });

  it('is not answered once it shows anything else', async () => {
    await ui.app.evaluate(({ webContents }) =>
      webContents.getAllWebContents()[0].loadURL('data:text/html,other'),
    );
    // A call may also fail because the old page is just going.
    await expect.poll(() => ui.call('app.snapshot').catch(String)).toContain('Unknown sender');
  });
});

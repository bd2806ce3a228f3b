import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { Bus, DAEMON } from '../../../main/app/desktop/linux/bus.ts';
import { ffmpeg } from '../../support/audio.ts';
import { buildVideo } from '../../support/fixtures/video.ts';
import { fmBand } from '../../support/fm-signal.ts';
import { suiteDir, tempDir } from '../../support/temp-dir.ts';
import { nsfe, writeBytes } from '../../support/tunes.ts';
import { launchApp } from '../support/app.ts';
import {
  hasSessionBus,
  mockNotificationServer,
  mockSessionManager,
  mockTray,
  startSessionBus,
} from '../support/session-bus.ts';
import { driverFor, writeAlbums, writeTrack } from './window.ts';

const MPRIS = 'org.mpris.MediaPlayer2';
const MARKUP = {
  title: '<b>Salt</b> & _Pepper',
  artist: '<a href="x">R&B</a>',
  album: '&amp; <img src="y"/>',
};
const BAND = 'band_98M_256k.cu8';

const dir = suiteDir();
const music = (name) => join(dir, 'music', name);
let bus, ui, power;

/** One private bus and one app for the enclosing `describe`. */
function useDesktop(env = {}) {
  const dataDir = suiteDir();
  beforeAll(async () => {
    bus = await startSessionBus(dataDir);
    power = await mockSessionManager(bus.address);
    ui = { ...driverFor(await launchApp({ dataDir, env: { ...bus.env, ...env } })), dataDir };
  });
  afterAll(async () => {
    await ui?.close();
    bus?.stop();
  });
}

const ctl = (...args) => bus.playerctl('-p', 'spindle', ...args);
const expectCtl = (...args) => expect.poll(() => ctl(...args));
const expectShown = (format) => expectCtl('metadata', '--format', format);
const callMpris = (...args) => bus.send(`${MPRIS}.spindle`, '/org/mpris/MediaPlayer2', ...args);
const openUri = (path) => ctl('open', pathToFileURL(path).href);
const onWindow = (method) =>
  ui.app.evaluate(({ BrowserWindow }, method) => BrowserWindow.getAllWindows()[0][method](), method);

beforeAll(() => {
  writeAlbums(music(''));
  // Chromium passes over a cover of less than 71 pixels.
  ffmpeg(['-y', '-f', 'lavfi', '-i', 'color=blue:s=200x200', '-frames:v', '1', music('Arcades/cover.png')]);
  writeTrack(music('Markup/1.flac'), MARKUP);
  writeTrack(music('Markup/2.flac'), { ...MARKUP, title: 'Two\nlines' });
  const stations = [{ frequencyHz: 98e6, leftHz: 700, rightHz: 900, rds: { name: 'HARBOUR', pi: 0xc201 } }];
  writeFileSync(music(BAND), fmBand({ rateHz: 256_000, centreHz: 98e6, stations }));
});

describe.skipIf(!hasSessionBus)('on the session bus', () => {
  useDesktop();

  it('is one player, called Spindle, that playerctl reads and drives', async () => {
    await expectCtl('status').toBe('Stopped');
    expect(await callMpris('org.freedesktop.DBus.Properties.GetAll', `string:${MPRIS}`)).toMatch(
      /"Identity"\s+variant\s+string "Spindle".*"DesktopEntry"\s+variant\s+string "spindle"/s,
    );
    await openUri(music('Arcades/01 Sunday Tram.flac'));
    await expectShown('{{status}}|{{title}}|{{artist}}|{{album}}|{{mpris:length}}').toBe(
      'Playing|Sunday Tram|Marmalade Transit|Arcades|120000000',
    );
    await expectShown('{{mpris:artUrl}}').toMatch(/^file:/);
    const cover = fileURLToPath(await ctl('metadata', 'mpris:artUrl'));
    const [red, , blue] = ffmpeg(['-i', cover, '-s', '1x1', '-pix_fmt', 'rgb24', '-f', 'rawvideo', '-']);
    expect(blue - red).toBeGreaterThan(200);
    expect(await bus.playerctl('-l')).toBe('spindle');
    await expect.poll(power.flags).toBe(4);

    await ctl('play-pause');
    await expect.poll(power.flags).toBe(0);
    await ctl('position', '50');
    await ctl('position', '10-');
    expect(await ctl('position')).toBe('40.000000');
    await ctl('next');
    await expectShown('{{status}} {{title}}').toBe('Paused Warm Brick');
    await ctl('previous');
    await ctl('stop');
    await expectShown('{{status}} {{title}}').toBe('Stopped Sunday Tram');

    await ctl('volume', '0.1');
    await ctl('loop', 'Playlist');
    await ctl('shuffle', 'On');
    await ui.expectSettings({ volumeDb: -60, repeat: 'all', shuffle: true });
    await ui.call('settings.update', { volumeDb: 0, repeat: 'off', shuffle: false });
    expect([await ctl('volume'), await ctl('loop'), await ctl('shuffle')]).toEqual([
      '1.000000',
      'None',
      'Off',
    ]);
  });

  it('signals a seek and a new track that were made in the window', async () => {
    const listener = await Bus.connect(bus.address);
    const peer = { destination: `${MPRIS}.spindle`, interface: `${MPRIS}.Player` };
    const [seeks, titles] = [[], []];
    await listener.hear(peer, 'Seeked', ([position]) => seeks.push(position));
    await listener.hear(
      { ...peer, interface: 'org.freedesktop.DBus.Properties' },
      'PropertiesChanged',
      ([, { Metadata }]) => Metadata && titles.push(Metadata.value['xesam:title'].value),
    );
    await ui.call('player.seek', { seconds: 77 });
    await expect.poll(() => seeks.at(-1)).toBe(77_000_000n);
    await ui.call('player.next');
    await expect.poll(() => titles.at(-1)).toBe('Warm Brick');
    listener.close();
  });

  it('ignores a seek meant for another track, and opens nothing but local files', async () => {
    await callMpris(`${MPRIS}.Player.SetPosition`, 'objpath:/an/earlier/track', 'int64:9000000');
    expect(await ctl('position')).toBe('0.000000');
    expect(await callMpris(`${MPRIS}.Player.OpenUri`, 'string:spotify:track:1')).toContain(
      'only local files',
    );
    expect(await openUri(music('gone.flac'))).toContain('gone.flac');
  });

  it('goes by cue tracks, subsongs and chapters', async () => {
    const image = writeTrack(music('Image/live.flac'), { title: 'The whole night' });
    const tracks =
      'TRACK 01 AUDIO\nTITLE "Dusk"\nINDEX 01 00:00:00\nTRACK 02 AUDIO\nTITLE "Dawn"\nINDEX 01 01:30:00';
    writeFileSync(music('Image/live.cue'), `PERFORMER "Owls"\nFILE "live.flac" WAVE\n${tracks}\n`);
    await openUri(image);
    await ctl('pause');
    await ctl('next');
    await ctl('position', '5');
    await expectShown('{{title}} {{artist}} {{mpris:length}} {{position}}').toBe(
      'Dawn Owls 30000000 5000000',
    );

    writeBytes(
      music('NES/harbour.nsfe'),
      nsfe({ titles: ['Dock', 'Launch', 'Orbit'], seconds: [50, 70, 90] }),
    );
    await openUri(music('NES/harbour.nsfe'));
    await ctl('next');
    await expectShown('{{title}} {{duration(mpris:length)}}').toMatch(/^Launch 1:1\d$/);

    const chapter = (title, at) =>
      `[CHAPTER]\nTIMEBASE=1/1\nSTART=${60 * at}\nEND=${60 * at + 60}\ntitle=${title}\n`;
    ffmpeg(
      ['-i', image, '-f', 'ffmetadata', '-i', '-', '-map_metadata', '1', music('book.m4b')],
      `;FFMETADATA1\ntitle=Moby\n${['Loomings', 'The Bag'].map(chapter).join('')}`,
    );
    await openUri(music('book.m4b'));
    await expectShown('{{title}} {{album}}').toBe('Loomings Moby');
    await ctl('next');
    await expectShown('{{title}} {{duration(position)}}').toMatch(/^The Bag 1:0\d$/);
  });

  it('names the radio’s station, and controls the radio and a video', async () => {
    await openUri(music(BAND));
    await expectShown('{{status}} {{title}} {{artist}}').toBe('Playing HARBOUR 98.0 MHz');
    expect(power.flags()).toBe(4);
    await ctl('pause');
    expect((await ui.call('radio.session')).status).toBe('paused');

    await openUri(buildVideo(music('film.mpg'), { seconds: 30 }));
    await expectShown('{{status}} {{title}}').toBe('Playing film');
    await expect.poll(() => power.flags() & 8).toBe(8);
    await ctl('play-pause');
    await ui.page.locator('[data-status=paused]').waitFor();
    await expect.poll(power.flags).toBe(0);
    await ctl('position', '12');
    await expectCtl('position').toBe('12.000000');
    await ui.press('Escape');
    await expectShown('{{status}} {{artist}}').toMatch(/^Paused .*(MHz|radio)$/i);
  });

  it('notifies of new tracks when asked to, as text, each in place of the last', async () => {
    const server = await mockNotificationServer(bus.address, ['actions', 'body', 'body-markup']);
    await ui.call('files.open', { items: [music('Arcades')] });
    await onWindow('hide');
    await ctl('next');
    await expectShown('{{title}}').toBe('Warm Brick');
    expect(server.notices).toEqual([]);
    await ui.call('settings.update', { notifyOfTracks: true });
    await expect.poll(() => server.notices.length).toBe(1);
    await ui.call('files.open', { items: [music('Markup')] });
    await expect.poll(() => server.notices.length).toBe(2);
    expect(server.notices).toMatchObject([
      { app: 'Spindle', replacesId: 0, summary: 'Warm Brick', hints: { 'suppress-sound': true } },
      {
        replacesId: 41,
        summary: MARKUP.title,
        body: '&lt;a href="x"&gt;R&amp;B&lt;/a&gt;\n&amp;amp; &lt;img src="y"/&gt;',
      },
    ]);
    expect(existsSync(fileURLToPath(server.notices[0].hints['image-path']))).toBe(true);

    server.bus.close();
    const plain = await mockNotificationServer(bus.address, ['body']);
    await ctl('next');
    await expect
      .poll(() => plain.notices)
      .toMatchObject([{ replacesId: 0, summary: 'Two lines', body: `${MARKUP.artist}\n${MARKUP.album}` }]);
    plain.signal('ActionInvoked', 41, 'default');
    await expect.poll(() => onWindow('isVisible')).toBe(true);
    await ui.call('settings.update', { notifyOfTracks: false });
  });

  it('has a tray icon, and is hidden behind it only while there is a tray', async () => {
    await ui.call('files.open', { items: [music('Markup')] });
    await ui.call('settings.update', { trayIcon: true, closeToTray: true });
    // The panel comes after the icon, as it may at login.
    const tray = await mockTray(bus.address);
    await expect.poll(() => tray.items.length).toBeGreaterThan(0);
    const ask = (path, name, ...call) =>
      tray.bus.call({ destination: tray.items.at(-1), path, interface: name }, ...call);
    const property = async (name) =>
      (
        await ask('/StatusNotifierItem', 'org.freedesktop.DBus.Properties', 'Get', 'ss', [
          'org.kde.StatusNotifierItem',
          name,
        ])
      ).body[0].value;
    const askMenu = async (...call) => ask(await property('Menu'), 'com.canonical.dbusmenu', ...call);
    const menu = async () =>
      (await askMenu('GetLayout', 'iias', [0, -1, []])).body[1][2].map(({ value: [id, { label }] }) => ({
        id,
        label: label?.value,
      }));
    const labels = async () => (await menu()).flatMap(({ label }) => label || []);

    // The tooltip's title is plain text, unlike its description. In a menu, only an underscore is doubled.
    const caption = `${MARKUP.title} – ${MARKUP.artist}`;
    await expect.poll(async () => (await property('ToolTip')).slice(2)).toEqual([caption, '']);
    expect(await labels()).toEqual([
      caption.replace('_', '__'),
      'Previous',
      'Pause',
      'Next',
      'Stop',
      'Hide Spindle',
      'Quit',
    ]);
    const { id } = (await menu()).find(({ label }) => label === 'Pause');
    await bus.send(
      tray.items.at(-1),
      await property('Menu'),
      'com.canonical.dbusmenu.Event',
      `int32:${id}`,
      'string:clicked',
      'variant:int32:0',
      'uint32:0',
    );
    await expectCtl('status').toBe('Paused');

    await onWindow('close');
    await expect.poll(labels).toContain('Show Spindle');
    expect(await onWindow('isVisible')).toBe(false);
    await callMpris(`${MPRIS}.Raise`);
    await expect.poll(labels).toContain('Hide Spindle');
    await onWindow('close');
    expect(await onWindow('isVisible')).toBe(false);
    tray.bus.close();
    await expect.poll(() => onWindow('isVisible')).toBe(true);
  });

  it('saves the place and quits at a logout, without a question', async () => {
    await ui.call('settings.update', { bookmarkOnStop: 'ask' });
    await ctl('position', '33');
    const exited = once(ui.app.process(), 'exit');
    process.kill(await ui.app.evaluate(() => process.pid), 'SIGTERM');
    expect(await exited).toEqual([0, null]);
    expect(JSON.parse(readFileSync(join(ui.dataDir, 'position.json'))).current.seconds).toBe(33);
    expect(readFileSync(join(ui.dataDir, 'logs/spindle.log'), 'utf8')).not.toMatch(/ (fault|page): /);
  });
});

describe.skipIf(!hasSessionBus)('through a media session, as on Windows and macOS', () => {
  useDesktop({ SPINDLE_MEDIA_SESSION: '1' });
  const shown = (format) => expect.poll(() => bus.playerctl('metadata', '--format', format));

  it('is one player, which Chromium shows and drives', async () => {
    await ui.call('files.open', { items: [music('Arcades')] });
    await shown('{{status}}|{{title}}|{{artist}}|{{album}}|{{mpris:length}}').toBe(
      'Playing|Sunday Tram|Marmalade Transit|Arcades|120000000',
    );
    await shown('{{mpris:artUrl}}').toMatch(/^file:/);
    expect(await bus.playerctl('-l')).toMatch(/^chromium\S*$/);
    await bus.playerctl('pause');
    await ui.expectPlayer({ status: 'paused' });
    await bus.playerctl('position', '90');
    await shown('{{status}} {{position}}').toBe('Paused 90000000');
    await bus.playerctl('next');
    await shown('{{status}} {{title}}').toBe('Paused Warm Brick');
    await bus.playerctl('play');
    await shown('{{status}}').toBe('Playing');
    await bus.playerctl('stop');
    await ui.expectPlayer({ status: 'stopped' });
    await ui.call('player.toggle');
    await shown('{{status}} {{title}}').toBe('Playing Warm Brick');

    await ui.app.evaluate(
      ({ app }, path) => app.emit('open-file', { preventDefault() {} }, path),
      music(BAND),
    );
    await shown('{{status}} {{title}}').toBe('Playing HARBOUR');
    await bus.playerctl('stop');
    await ui.call('queue.clear');
    await shown('{{title}}').not.toMatch(/HARBOUR|Warm Brick/);
    expect(readFileSync(join(ui.dataDir, 'logs/spindle.log'), 'utf8')).not.toMatch(/ (fault|page): /);
  });
});

it.skipIf(!hasSessionBus)(
  'lets go of a bus that has died, and does not wait for one that is not there',
  async () => {
    const dying = await startSessionBus(tempDir());
    const connection = await Bus.connect(dying.address);
    const offered = connection.offer('/a', 'a.b', { signals: { Said: 's' } });
    const lost = new Promise((resolve) => connection.lost.listen(resolve));
    dying.stop();
    await lost;
    offered.signal('Said', 'to nobody');
    await expect(connection.call(DAEMON, 'GetId')).rejects.toThrow('The bus has gone');
    await expect(Bus.connect(`unix:path=${join(dir, 'none')}`)).rejects.toThrow('ENOENT');
  },
);

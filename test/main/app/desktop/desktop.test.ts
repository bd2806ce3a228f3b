import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { drawGlyph, GLYPHS } from '../../../../main/app/desktop/glyphs.ts';
import { stationItem, trackItem } from '../../../../main/app/desktop/items.ts';
import { sessionBusAddress } from '../../../../main/app/desktop/linux/bus-address.ts';
import { fileUrlOf, pathOfFileUrl } from '../../../../main/app/desktop/linux/file-url.ts';
import { announceTracks } from '../../../../main/app/desktop/notifications.ts';
import { NowPlaying } from '../../../../main/app/desktop/now-playing.ts';
import { tooltipOf, transportMenu } from '../../../../main/app/desktop/transport-menu.ts';
import { pathFromBytes } from '../../../../main/files/file-system.ts';
import { Emitter } from '../../../../shared/emitter.ts';
import { DEFAULT_SETTINGS } from '../../../../shared/settings.ts';
import { tempDir } from '../../../support/temp-dir.ts';

describe('texts', () => {
  const itemWith = (tags) => trackItem({ current: { id: 1, path: '/music/07 Song.mp3' } }, { tags });

  it('are short single lines, whatever the tags hold', () => {
    expect(itemWith({ title: '\0 ', artist: ['A\0B', '\n'], album: '😀'.repeat(9000) })).toMatchObject({
      title: '07 Song',
      artists: ['A B'],
      album: `${'😀'.repeat(149)}…`,
    });
  });

  it('keep their ampersands in a menu and in a tooltip of Windows', () => {
    const playing = { status: 'playing', item: itemWith({ title: 'R&B', artist: ['X'.repeat(200)] }) };
    expect(transportMenu(playing, {})[0].label).toMatch(/^R&&B – X+…$/);
    expect(tooltipOf(playing, 'win32')).toMatch(/^R＆B – X{120}…$/);
  });

  it('name a station as the user does, else as it does itself, else by its frequency', () => {
    const presets = [{ frequencyHz: 98e6, name: 'Mine', artUrl: 'spindle://app/cover?path=%2Fa%26b.jpg' }];
    expect(stationItem(98e6, 'THEIRS', presets)).toMatchObject({ title: 'Mine', coverOf: '/a&b.jpg' });
    expect(stationItem(99e6, 'THEIRS', presets).title).toBe('THEIRS');
    expect(stationItem(99e6, undefined, presets).title).toBe('99.0 MHz');
  });
});

describe('file addresses', () => {
  it('carry any name there and back', async () => {
    expect(fileUrlOf('/é #1.mp3')).toBe('file:///%C3%A9%20%231.mp3');
    await fc.assert(
      fc.property(fc.uint8Array({ min: 1 }), (bytes) => {
        const path = `/a${pathFromBytes(Buffer.from(bytes))}`;
        expect(pathOfFileUrl(fileUrlOf(path))).toBe(path);
      }),
    );
  });

  it('are taken only for this machine', () => {
    const taken = ['file:///a b#é', 'file://localhost/a%20b%23%C3%A9', 'file:/a b#é'];
    expect(taken.map(pathOfFileUrl)).toEqual(taken.map(() => '/a b#é'));
    const refused = ['file://nas/a', 'file://localhostel/a', 'smb://nas/a', 'file:a', '/a', 'file:///a%00'];
    expect(refused.map(pathOfFileUrl)).toEqual(refused.map(() => undefined));
  });
});

it('finds the session bus only as a local socket', () => {
  const dir = tempDir();
  const find = (address) => sessionBusAddress({ DBUS_SESSION_BUS_ADDRESS: address, XDG_RUNTIME_DIR: dir });
  expect(find(undefined)).toBeUndefined();
  writeFileSync(join(dir, 'bus'), '');
  expect([undefined, 'disabled:', 'autolaunch:', 'tcp:port=1;unix:path=/a%20b'].map(find)).toEqual([
    `unix:path=${join(dir, 'bus')}`,
    undefined,
    undefined,
    'unix:path=/a b',
  ]);
});

it('draws the template for macOS in black alone, with a clear label and corners', () => {
  const pixels = drawGlyph(GLYPHS.trayTemplate, 36);
  const alphaAt = (x, y) => pixels[4 * (36 * y + x) + 3];
  expect(pixels.filter((value, at) => at % 4 !== 3 && value > 0)).toHaveLength(0);
  expect([alphaAt(0, 0), alphaAt(22, 18), alphaAt(30, 18)]).toEqual([0, 0, 255]);
});

describe('what is playing', () => {
  function rig() {
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    const source = (rest) => ({ changed: new Emitter(), ...rest });
    const player = source({ moved: new Emitter(), state: { status: 'stopped', positionSeconds: 0 } });
    const settings = source({ current: { ...DEFAULT_SETTINGS, notifyOfTracks: true } });
    const summaries = { of: vi.fn(async (path) => ({ tags: { title: `Tagged ${path}` } })) };
    const nowPlaying = new NowPlaying({
      player,
      settings,
      summaries,
      radio: source({ noted: new Emitter() }),
      video: source(),
      languages: source(),
      fmPresets: source(),
      controls: { deck: () => 'music' },
      findCover: () => Promise.reject(new Error('Unreadable')),
    });
    async function change(changes, waitMs = 100) {
      player.changed.emit(Object.assign(player.state, changes));
      await vi.advanceTimersByTimeAsync(waitMs);
    }
    const play = (id, waitMs) =>
      change({ status: 'playing', positionSeconds: 0, current: { id, path: `/${id}.mp3` } }, waitMs);
    return { nowPlaying, player, settings, summaries, change, play };
  }

  it('costs no reading and no timer while nobody follows it', async () => {
    const { play, summaries } = rig();
    await play(1, 0);
    expect([vi.getTimerCount(), summaries.of.mock.calls]).toEqual([0, []]);
  });

  it('is told once for a burst of skips, never while it plays on, and again at a jump', async () => {
    const { nowPlaying, player, play } = rig();
    const told = [];
    nowPlaying.follow(({ item }, hasJumped) => told.push([item.title, hasJumped]));
    await play(1, 10);
    await play(2);
    async function moveTo(seconds) {
      player.moved.emit((player.state.positionSeconds = seconds));
      await vi.advanceTimersByTimeAsync(250);
    }
    for (let quarter = 0; quarter < 40; quarter++) await moveTo(quarter / 4);
    expect(told).toEqual([['Tagged /2.mp3', false]]);
    await moveTo(2);
    expect(told.slice(1)).toEqual([['Tagged /2.mp3', true]]);
  });

  it('goes by the file’s name while its tags do not come, and ignores them once they are too late', async () => {
    const { nowPlaying, summaries, play } = rig();
    const titles = [];
    let answer;
    summaries.of.mockImplementationOnce(() => new Promise((resolve) => (answer = resolve)));
    nowPlaying.follow(({ item }) => titles.push(item.title));
    await play(1, 1000);
    await play(2);
    answer({ tags: { title: 'Late' } });
    await vi.advanceTimersByTimeAsync(1000);
    expect(titles).toEqual(['1', 'Tagged /2.mp3']);
  });

  it('is announced once for each track that starts while the window has no focus', async () => {
    const { nowPlaying, settings, change, play } = rig();
    const titles = [];
    let isFocused = true;
    const window = { isFocused: () => isFocused };
    announceTracks({ nowPlaying, settings, window, notify: ({ title }) => titles.push(title) });
    await play(1);
    isFocused = false;
    await change({ status: 'paused' });
    await change({ status: 'playing' });
    await change({ status: 'paused', current: { id: 2, path: '/2.mp3' } });
    expect(titles).toEqual([]);
    await change({ status: 'playing' });
    await change({ positionSeconds: 40 });
    expect(titles).toEqual(['Tagged /2.mp3']);
  });
});

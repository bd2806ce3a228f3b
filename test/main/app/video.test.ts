import { expect, it, vi } from 'vitest';
import { sharedControls } from '../../../main/app/controls.ts';
import { VideoDeck } from '../../../main/app/video/deck.ts';
import { VideoPlaces } from '../../../main/app/video/places.ts';
import { Emitter } from '../../../shared/emitter.ts';
import { tempDir } from '../../support/temp-dir.ts';

const FILM = { path: '/film.mpg', isPlaying: true, hasSound: true, seconds: 3, durationSeconds: 60 };

function rig({ music = 'paused', radio: status = 'off' }) {
  const radio = {
    changed: new Emitter(),
    status,
    pause: () => (radio.status = status === 'off' ? 'off' : 'paused'),
  };
  const player = {
    changed: new Emitter(),
    state: { status: music },
    pause: () => (player.state.status = 'paused'),
    toggle: vi.fn(),
  };
  const deck = new VideoDeck({ player, radio });
  const orders = [];
  deck.ordered.listen((order) => orders.push(order));
  return { radio, player, deck, orders, controls: sharedControls(player, radio, deck) };
}

it('has a video and the radio pause each other', () => {
  const { radio, deck, orders, controls } = rig({ radio: 'playing' });
  deck.note(FILM);
  radio.changed.emit();
  expect([radio.status, deck.isSounding, controls.deck()]).toEqual(['paused', true, 'video']);
  radio.status = 'playing';
  radio.changed.emit();
  expect([deck.isSounding, orders, controls.deck()]).toEqual([false, [{ kind: 'pause' }], 'radio']);
});

it('gives a video the controls, paused or not, until it is closed', () => {
  const { player, deck, orders, controls } = rig({ music: 'playing' });
  deck.note(FILM);
  deck.note({ ...FILM, isPlaying: false });
  controls.toggle();
  controls.next();
  controls.previous();
  controls.seek(7);
  expect(orders).toEqual([{ kind: 'toggle' }, { kind: 'seek', seconds: 0 }, { kind: 'seek', seconds: 7 }]);
  expect(player.toggle).not.toHaveBeenCalled();
  deck.note(undefined);
  controls.toggle();
  expect(player.toggle).toHaveBeenCalledOnce();
});

it('leaves the controls with music that plays under a silent video, also once that is paused', () => {
  const { player, deck, controls } = rig({ music: 'playing' });
  deck.note({ ...FILM, hasSound: false });
  expect([player.state.status, controls.deck()]).toEqual(['playing', 'music']);
  player.pause();
  deck.note({ ...FILM, hasSound: false, seconds: 8 });
  expect(controls.deck()).toBe('music');
});

it('keeps where videos were left for the next launch, and forgets those that ended', async () => {
  const dir = tempDir();
  const places = new VideoPlaces(dir, expect.unreachable);
  places.keep('/a.mpg', 12.5);
  places.keep('/b.mpg', 3);
  places.keep('/b.mpg', 0);
  await places.flush();
  const next = new VideoPlaces(dir, expect.unreachable);
  expect([next.secondsOf('/a.mpg'), next.secondsOf('/b.mpg')]).toEqual([12.5, 0]);
});

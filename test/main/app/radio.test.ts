import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { sharedControls } from '../../../main/app/controls.ts';
import { RadioDeck } from '../../../main/app/radio/deck.ts';
import { RadioMemory } from '../../../main/app/radio/memory.ts';
import { mayUseDevice } from '../../../main/app/radio/usb-permission.ts';
import { Emitter } from '../../../shared/emitter.ts';
import { tempDir } from '../../support/temp-dir.ts';

function rig(dir = tempDir()) {
  const player = { changed: new Emitter(), pause: vi.fn(), toggle: vi.fn(), next: vi.fn() };
  const report = vi.fn();
  const deck = new RadioDeck({ player, memory: new RadioMemory(dir, report), report });
  onTestFinished(() => deck.close());
  const write = (name) => (writeFileSync(join(dir, name), Buffer.of(1, 2, 3, 4)), join(dir, name));
  return { dir, player, deck, report, write, controls: sharedControls(player, deck, {}) };
}

it('grants USB to our own page for the two sticks, and nothing else', () => {
  const asked = {
    deviceType: 'usb',
    origin: 'spindle://app',
    device: { vendorId: 0x0bda, productId: 0x2838 },
  };
  const may = (changes, page = 'spindle://app/index.html') => mayUseDevice(page, { ...asked, ...changes });
  expect([
    may({}),
    may({ device: { vendorId: 0x0bda, productId: 0x2832 } }),
    may({ origin: 'http://localhost:5173' }, 'http://localhost:5173/'),
  ]).not.toContain(false);
  expect([
    ...['hid', 'serial'].map((deviceType) => may({ deviceType })),
    ...['null', '', 'spindle://apps', 'https://app', 'file://'].map((origin) => may({ origin })),
    may({ device: { vendorId: 0x0bda, productId: 0x8153 } }),
    may({ device: { vendorId: 0x046d, productId: 0x2838 } }),
    may({ device: {} }),
  ]).not.toContain(true);
});

it('has the transport from when it starts until the music does', () => {
  const { player, deck, controls } = rig();
  const skips = [];
  deck.skipped.listen((step) => skips.push(step));
  deck.play();
  expect(player.pause).toHaveBeenCalled();
  controls.toggle();
  expect(deck.status).toBe('paused');
  controls.toggle();
  controls.next();
  controls.previous();
  expect([deck.status, skips, player.toggle.mock.calls]).toEqual(['playing', [1, -1], []]);

  player.changed.emit({ status: 'playing' });
  controls.toggle();
  expect([deck.status, player.toggle.mock.calls]).toEqual(['off', [[]]]);
});

it('sounds until a fade has ended, which a later pause can only shorten', () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const { deck } = rig();
  deck.play();
  deck.pause(10);
  deck.pause(20);
  vi.advanceTimersByTime(9999);
  expect([deck.status, deck.isSounding]).toEqual(['paused', true]);
  vi.advanceTimersByTime(1);
  expect([deck.isSounding, deck.session.fadeSeconds]).toEqual([false, 0]);

  deck.play();
  deck.pause(10);
  deck.pause(0);
  expect(deck.isSounding).toBe(false);
});

it('asks what a name does not tell, and remembers the answer and the frequency', async () => {
  const { dir, deck, write } = rig();
  const [path, tuning] = [write('air 98.5MHz.iq'), { centreHz: 98.4e6, rateHz: 2_048_000 }];
  await deck.openCapture(path);
  expect(deck.session).toMatchObject({ status: 'off', question: { path, centreHz: 98.5e6 } });
  expect(await deck.readCapture(0, 1)).toBeUndefined();
  deck.answer(tuning);
  deck.note(98.1e6, undefined);
  await deck.close();

  const later = rig(dir).deck;
  await later.openCapture(path);
  expect(later.session).toMatchObject({
    status: 'playing',
    frequencyHz: 98.1e6,
    capture: tuning,
    question: undefined,
  });
});

it('serves sensible stretches of the open capture, and reports one that has gone', async () => {
  const { deck, write, report } = rig();
  const path = write('g001_98.5M_250k.cu8');
  await deck.openCapture(path);
  expect([...(await deck.readCapture(1, 2))]).toEqual([3, 4, 1, 2]);
  for (const [first, count] of [
    [-1, 1],
    [NaN, 1],
    [0, 0.5],
    [0, 2 ** 30],
  ])
    expect(await deck.readCapture(first, count)).toBeUndefined();

  rmSync(path);
  await deck.readCapture(0, 1);
  expect(report).toHaveBeenCalledWith({ path, cause: 'No such file or folder' });
  expect(deck.session).toMatchObject({ status: 'off', capture: undefined });
});

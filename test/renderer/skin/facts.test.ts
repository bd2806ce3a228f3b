import { expect, it, onTestFinished, vi } from 'vitest';
import { isVariableCodec, queueNameOf, queueTimeOf, scrubbing } from '../../../renderer/skin/facts.ts';
import { Transport } from '../../../renderer/state/transport.ts';
import { WINDING_MS } from '../../../renderer/state/winding.ts';

it('calls the codecs variable that a player does', () => {
  const codecs = ['flac', 'vorbis', 'aac', 'pcm_s16le', 'ac3', 'tta', 'mp3', undefined];
  expect(codecs.filter(isVariableCodec)).toEqual(['flac', 'vorbis', 'aac']);
});

it('names the queue after its playlist', () => {
  expect(queueNameOf('/music/Road trip 2.0.m3u8')).toBe('Road trip 2.0');
  expect(queueNameOf(undefined)).toBeUndefined();
});

it('times the queue once every length is known', () => {
  expect(queueTimeOf([10, 20, 70], 2)).toEqual({ beforeSeconds: 30, totalSeconds: 100 });
  expect(queueTimeOf([10, undefined, 70], 2)).toBeUndefined();
});

it('winds towards where the progress bar is dragged', () => {
  expect(scrubbing(30, 10)).toEqual({ positionSeconds: 10, seeking: 'back' });
  expect(scrubbing(30, 50)).toEqual({ positionSeconds: 50, seeking: 'forward' });
});

it('winds until a moment after the last step', () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const player = { status: 'playing', current: { path: 'a' }, durationSeconds: 100 };
  const transport = new Transport({ call: () => {} }, { player, position: { seconds: 50, set() {} } }, {});
  transport.seekBy(5);
  expect(transport.winding.direction).toBe('forward');
  vi.advanceTimersByTime(WINDING_MS - 1);
  transport.seekBy(-5);
  vi.advanceTimersByTime(WINDING_MS - 1);
  expect(transport.winding.direction).toBe('back');
  vi.advanceTimersByTime(1);
  expect(transport.winding.direction).toBeUndefined();
});

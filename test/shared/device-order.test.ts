import { expect, it } from 'vitest';
import { inDeviceOrder, isDeviceAudio } from '../../shared/device-order.ts';

it.each([
  [['2.mp3', '10.mp3', '100.mp3']],
  [['010.mp3', '02.mp3', '1.mp3']],
  [['01.mp3', '01a.mp3', '012.mp3']],
  [['Song.mp3', 'Song (Live).mp3', 'Song 2.mp3', 'Song-1.mp3', 'Song1.mp3']],
  [['(a).mp3', '9.mp3', '_a.mp3', 'a.mp3', 'B.mp3', 'c.mp3']],
  [['z.mp3', 'É.mp3', 'à.mp3']],
  [['d2t9.mp3', 'd2t10.mp3', 'd10t1.mp3']],
])('sorts as a player does: %j', (names) => {
  expect(inDeviceOrder(names.toReversed())).toEqual(names);
});

it('counts what a player takes for audio', () => {
  const names = ['a.MP3', 'a.sid', 'a.vgz', 'a.mka', 'a.xm', 'a.cue', '._a.mp3', '...And Justice.mp3'];
  expect(names.filter(isDeviceAudio)).toEqual(['a.MP3', 'a.sid', 'a.vgz']);
});

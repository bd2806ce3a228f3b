import { expect, it } from 'vitest';
import { followPositionTicks } from '../../../main/playback/position-ticks.ts';
import { Emitter } from '../../../shared/emitter.ts';

/** What is told of these events: a number is a report of the position, and a word a change of status. */
function toldOf(...events) {
  const player = { changed: new Emitter(), moved: new Emitter() };
  const told = [];
  followPositionTicks(player, (seconds) => told.push(seconds));
  for (const event of events) {
    if (typeof event === 'number') player.moved.emit(event);
    else player.changed.emit({ status: event });
  }
  return told;
}

it('tells of the first sound and of each new second', () => {
  expect(toldOf('playing', 0.5, 0.6, 0.9, 1, 1.1, 1.99, 2.09, 2.2)).toEqual([0.5, 1, 2.09]);
});

it('tells of a seek and of a loop within one second', () => {
  expect(toldOf('playing', 3.1, 3.2, 'playing', 3.6, 3.7, 3.3, 3.4)).toEqual([3.1, 3.6, 3.3]);
});

it('follows a fade to where the sound stops', () => {
  expect(toldOf('playing', 3.1, 'paused', 3.2, 3.3)).toEqual([3.1, 3.2, 3.3]);
});

import { describe, expect, it } from 'vitest';
import { playCounter } from '../../../main/playback/play-counter.ts';
import { createRig, RATE_HZ } from './rig.ts';

const lasting = (seconds) => ({ samples: new Float32Array(2 * RATE_HZ * seconds).fill(0.1) });

function counting() {
  const rig = createRig({ '/a': lasting(4), '/b': lasting(4) });
  const plays = [];
  rig.player.heard.listen(playCounter(({ path, part }) => plays.push(`${path}${part?.number ?? ''}`)));
  return { ...rig, plays };
}

describe('a play', () => {
  it('counts at half the track, once, and not while paused or skipped', async () => {
    const { player, load, listen, plays } = counting();
    load(['/a', '/b']);
    await listen(1.5);
    player.pause();
    await listen(3);
    expect(plays).toEqual([]);
    player.play();
    await listen(1);
    expect(plays).toEqual(['/a']);
    player.seek(0);
    await listen(5);
    player.next();
    await listen(1);
    expect(plays).toEqual(['/a']);
  });

  it('leaves out what a seek passes over', async () => {
    const { player, load, listen, plays } = counting();
    load(['/a', '/b']);
    await listen(0.5);
    player.seek(3);
    await listen(6);
    expect(plays).toEqual(['/b']);
  });

  it('counts again for a repeat', async () => {
    const { load, listen, configure, plays } = counting();
    configure({ repeat: 'one' });
    load(['/a']);
    await listen(9);
    expect(plays).toEqual(['/a', '/a']);
  });

  it('counts for each cue track by its own length', async () => {
    const { load, listen, plays } = counting();
    const part = (number, startSeconds, endSeconds) => ({
      path: '/a',
      part: { number, startSeconds, endSeconds, tags: {} },
    });
    load([part(1, 0, 1), part(2, 1, undefined)]);
    await listen(2);
    expect(plays).toEqual(['/a1']);
    await listen(1);
    expect(plays).toEqual(['/a1', '/a2']);
  });

  it('needs four minutes of a long track, or of one whose length is unknown', () => {
    for (const totalFrames of [3600 * RATE_HZ, undefined]) {
      let count = 0;
      const hear = playCounter(() => count++);
      const pass = { entry: { path: '/a' }, stream: { sampleRateHz: RATE_HZ, totalFrames } };
      hear({ pass, seconds: 239 });
      expect(count).toBe(0);
      hear({ pass, seconds: 1 });
      expect(count).toBe(1);
    }
  });
});

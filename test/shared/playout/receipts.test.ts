import { expect, it } from 'vitest';
import { Playout } from '../../../shared/playout/playout.ts';

const RATE_HZ = 8000;
const BLOCK_FRAMES = 1000;

it('acknowledges what has been played once a second, not block by block', () => {
  const acknowledged = [];
  const playout = new Playout(RATE_HZ, {
    report() {},
    acknowledge: ({ sentFrames }) => acknowledged.push(sentFrames),
  });
  playout.obey({ kind: 'pause', isPaused: false });
  for (let frame = 0; frame < 5 * RATE_HZ; frame += BLOCK_FRAMES) {
    const samples = new Float32Array(2 * BLOCK_FRAMES);
    playout.receive({
      kind: 'block',
      segmentId: 1,
      frame,
      traits: {},
      samples,
      sentFrames: frame + BLOCK_FRAMES,
    });
  }
  const [left, right] = [new Float32Array(128), new Float32Array(128)];
  for (let frame = 0; frame < 3.5 * RATE_HZ; frame += left.length) playout.render(left, right);
  expect(acknowledged).toEqual([8000, 16_000, 24_000]);
});

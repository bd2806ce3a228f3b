import * as fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { EngineSupervisor, START_GRACE_SECONDS } from '../../../main/playback/engine-supervisor.ts';
import { HUNG_AFTER_PINGS } from '../../../main/playback/watchdog.ts';
import { concat, firstDifference, noise } from '../../support/audio.ts';
import { RATE_HZ, createRig, tracksOf, withoutTrailingSilence } from './rig.ts';

const a = noise(RATE_HZ + 17, 1);
const c = noise(RATE_HZ / 2 + 5, 3);
const long = noise(30 * RATE_HZ, 4);

const expectSound = (heard, ...parts) =>
  expect(firstDifference(withoutTrailingSilence(heard), concat(parts))).toBe(-1);

afterEach(() => void vi.useRealTimers());

describe('bad files', () => {
  it('are reported by name and skipped without a gap', async () => {
    const rig = createRig({
      a: { samples: a },
      empty: { samples: noise(0) },
      cut: { samples: long, failsAtFrame: 3000 },
      c: { samples: c },
    });
    rig.load(['gone', 'a', 'empty', 'cut', 'c']);
    expectSound(await rig.listen(3), a, long.subarray(0, 6000), c);
    expect(rig.problems).toEqual([
      { path: 'gone', cause: 'No such file or folder' },
      { path: 'empty', cause: 'Holds no audio' },
      { path: 'cut', cause: 'Damaged' },
    ]);
  });

  it.each(['all', 'one'])('end a queue in which nothing plays, under repeat %s', async (repeat) => {
    const rig = createRig({});
    rig.configure({ repeat });
    rig.load(['x', 'y', 'z']);
    await rig.listen(0.1);
    expect(rig.problems.map(({ path }) => path)).toEqual(['x', 'y', 'z']);
    expect(rig.player.state.status).toBe('stopped');
  });

  it('keep their place while paused, and are tried again on play', async () => {
    const rig = createRig({ c: { samples: c } });
    rig.queue.replace({ tracks: tracksOf(['long', 'c']) });
    rig.player.cue(0, 29);
    await rig.listen(0.1);
    expect(rig.player.state).toMatchObject({
      status: 'paused',
      current: { path: 'long' },
      positionSeconds: 29,
    });
    rig.files.long = { samples: long };
    rig.player.play();
    expectSound(await rig.listen(2), long.subarray(2 * 29 * RATE_HZ), c);
  });
});

describe('resuming deep in a file without an index', () => {
  it('answers the watchdog all the while', async () => {
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
    const onIndexed = vi.fn(() => vi.advanceTimersByTime(500));
    const rig = createRig({ long: { samples: long, indexStepFrames: RATE_HZ / 4, onIndexed } });
    rig.queue.replace({ tracks: tracksOf(['long']) });
    rig.player.cue(0, 29);
    rig.player.play();
    await vi.waitUntil(() => rig.framesSent > 0);
    expectSound(await rig.listen(2), long.subarray(2 * 29 * RATE_HZ));
    expect(onIndexed.mock.calls.length / 2).toBeGreaterThan(HUNG_AFTER_PINGS);
    expect(rig.engines).toHaveLength(1);
    expect(rig.problems).toEqual([]);
  });

  it('gives way to another track', async () => {
    const onIndexed = vi.fn((frames) => frames === 10 && rig.load(['c']));
    const rig = createRig({ long: { samples: long, indexStepFrames: 1, onIndexed }, c: { samples: c } });
    rig.queue.replace({ tracks: tracksOf(['long']) });
    rig.player.cue(0, 29);
    rig.player.play();
    await vi.waitUntil(() => rig.framesSent > 0);
    expectSound(await rig.listen(1), c);
    expect(onIndexed.mock.calls.length).toBeLessThan(20);
  });
});

describe('a lost decoder process', () => {
  it('is replaced without losing or repeating a sample', async () => {
    const rig = createRig({ long: { samples: long }, c: { samples: c } });
    rig.load(['long', 'c']);
    const heard = [await rig.listen(1)];
    rig.engines[0].crash();
    heard.push(await rig.listen(15));
    rig.engines[1].crash();
    heard.push(await rig.listen(15));
    expectSound(concat(heard), long, c);
    expect(rig.engines).toHaveLength(3);
    expect(rig.problems).toEqual([]);
  });

  it('costs the rest of the track that crashes it twice', async () => {
    const rig = createRig({
      a: { samples: a },
      bad: { samples: long, crashesAtFrame: 0 },
      c: { samples: c },
    });
    rig.load(['a', 'bad', 'c']);
    expectSound(await rig.listen(2), a, c);
    expect(rig.problems).toEqual([{ path: 'bad', cause: 'The decoder crashed twice on this file' }]);
  });

  it('is killed when it hangs, and the queue goes on', async () => {
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
    const rig = createRig({ bad: { samples: long, hangsAtFrame: 0 }, c: { samples: c } });
    rig.load(['bad', 'c']);
    for (let second = 0; second < 2 * (HUNG_AFTER_PINGS + 1); second++) {
      await rig.settle();
      vi.advanceTimersByTime(1000);
    }
    expectSound(await rig.listen(1), c);
    expect(rig.problems).toEqual([
      { path: 'bad', cause: 'The decoder stopped answering twice on this file' },
    ]);
  });

  it('is given longer to start than to answer', () => {
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
    const kill = vi.fn();
    const supervisor = new EngineSupervisor(() => ({ post() {}, kill }));
    supervisor.post({ kind: 'stop' });
    supervisor.watch(true);
    vi.advanceTimersByTime(1000 * 3 * HUNG_AFTER_PINGS);
    expect(kill).not.toHaveBeenCalled();
    vi.advanceTimersByTime(1000 * START_GRACE_SECONDS);
    expect(kill).toHaveBeenCalledOnce();
  });

  it('is not suspected while it answers', async () => {
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
    const rig = createRig({ long: { samples: long } });
    rig.load(['long']);
    for (let second = 0; second < 3 * HUNG_AFTER_PINGS; second++) {
      await rig.settle();
      vi.advanceTimersByTime(1000);
    }
    expect(rig.engines).toHaveLength(1);
  });

  it('is replaced on demand when it dies idle', async () => {
    const rig = createRig({ c: { samples: c } });
    await rig.settle();
    rig.engines[0].crash();
    await rig.settle();
    expect(rig.engines).toHaveLength(1);
    rig.load(['c']);
    expectSound(await rig.listen(1), c);
  });
});

it('goes on from the shown position when the window is reloaded', async () => {
  const rig = createRig({ long: { samples: long } });
  rig.load(['long']);
  await rig.listen(2);
  const frame = Math.round(rig.player.state.positionSeconds * RATE_HZ);
  expect(frame / RATE_HZ).toBeGreaterThan(1.85);
  rig.connectOutput();
  const heard = await rig.listen(8);
  expectSound(heard, long.subarray(2 * frame, 2 * frame + heard.length));
});

it('plays exactly what it says is to come, after any commands in any timing', async () => {
  const files = {
    a: { samples: a },
    b: { samples: noise(9000, 2) },
    c: { samples: c },
    d: { samples: noise(70, 5) },
  };
  const path = fc.constantFrom(...Object.keys(files));
  const action = fc.oneof(
    fc.array(path, { maxLength: 4 }).map((paths) => (rig) => rig.load(paths)),
    fc.tuple(path, fc.constantFrom('next', 'last', 'shuffled', 1)).map(
      ([one, place]) =>
        (rig) =>
          rig.add([one], place),
    ),
    fc.nat(3).map((index) => (rig) => rig.player.remove([rig.queue.entries[index]?.id])),
    fc
      .constantFrom('next', 'previous', 'toggle', 'undo', 'stop', 'markLoop')
      .map((name) => (rig) => rig.player[name]()),
    fc.tuple(fc.nat(3), fc.nat(4)).map(
      ([from, to]) =>
        (rig) =>
          rig.player.move([rig.queue.entries[from]?.id], to),
    ),
    fc.nat(12).map((tenths) => (rig) => rig.player.seek(tenths / 10)),
    fc
      .record({ shuffle: fc.boolean(), repeat: fc.constantFrom('off', 'all', 'one', 'shuffle', 'ab') })
      .map((set) => (rig) => rig.configure(set)),
    fc.nat(8).map((tenths) => (rig) => rig.listen(tenths / 10)),
    fc.constant(() => new Promise(setImmediate)),
  );
  const property = fc.asyncProperty(
    fc.array(action, { maxLength: 14, size: 'max' }),
    fc.boolean(),
    async (actions, crash) => {
      const rig = createRig(files);
      rig.load(['a', 'b', 'c']);
      for (const act of actions) await act(rig);
      if (crash) rig.engines.at(-1).crash();
      rig.configure({ shuffle: rig.queue.isShuffled, repeat: 'off', fadeOnPause: false });
      rig.player.pause(0);
      await rig.settle();

      const { currentIndex, positionSeconds } = rig.player.state;
      const toCome = concat(rig.queue.entries.slice(currentIndex).map((entry) => files[entry.path].samples));
      const currentLength = files[rig.player.state.current?.path]?.samples.length ?? 0;
      const expected = toCome.subarray(Math.min(currentLength, 2 * Math.round(positionSeconds * RATE_HZ)));
      rig.player.play();
      expectSound(await rig.listen(expected.length / 2 / RATE_HZ + 0.1), expected);
      expect(rig.player.state.status).toBe('stopped');
      expect(rig.problems).toEqual([]);
    },
  );
  await fc.assert(property, { numRuns: 300 });
});

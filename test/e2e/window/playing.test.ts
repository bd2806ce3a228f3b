import { once } from 'node:events';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { extensionOf, isChipMusic, isPlayable } from '../../../shared/file-types.ts';
import { corpus, hasCorpus } from '../../support/corpus.ts';
import { cutAlbum, soundStage } from '../support/session.ts';
import { hasSoundServer } from '../support/sound-server.ts';

describe.skipIf(!hasSoundServer)('on a sound server', () => {
  it('a kill loses no more than a few seconds of the position', async () => {
    const { dir, launch } = await soundStage();
    const { tracks } = cutAlbum(join(dir, 'album'), 60);
    const before = await launch([tracks[2]]);
    await expect.poll(async () => (await before.player()).positionSeconds).toBeGreaterThan(7);
    before.app.process().kill('SIGKILL');
    await once(before.app.process(), 'exit');

    const { current, positionSeconds } = await (await launch()).player();
    expect(current.path).toBe(tracks[2]);
    expect(positionSeconds).toBeGreaterThan(4);
  });

  it.skipIf(!hasCorpus)(
    'a real file of every codec and file type plays, and seeks',
    { timeout: 240_000 },
    async () => {
      const session = await (await soundStage()).launch();
      const playable = corpus.filter(
        ({ use, file }) => use.includes('decode') && file.startsWith('audio/') && isPlayable(file),
      );
      const shortestFirst = playable.toSorted(
        (a, b) => (a.frames / a.sampleRate || 0) - (b.frames / b.sampleRate || 0),
      );
      const samples = new Map(
        shortestFirst.map((entry) => [`${entry.codec} ${extensionOf(entry.file)}`, entry]),
      );
      await session.call('settings.update', { repeat: 'one', autoResume: false });
      for (const { path, codec, frames = Infinity, sampleRate } of samples.values()) {
        await session.call('files.open', { items: [{ path }] });
        const isBeyond = (seconds) => expect.toSatisfy((position) => position > seconds);
        const poll = () => expect.poll(session.player, { message: path, interval: 20 });
        await poll().toMatchObject({
          current: { path },
          stream: { codec },
          positionSeconds: isBeyond(0),
          durationSeconds: isBeyond(0),
        });
        // A file that was cut short has its header's length until it has been indexed.
        // Likewise, a tune has the default play time until it is found to fall silent.
        const sureSeconds = isChipMusic(path) ? 10 : frames / sampleRate;
        const seconds = Math.min((await session.player()).durationSeconds, sureSeconds) / 2;
        if (seconds < 1) continue;
        await session.call('player.seek', { seconds });
        await poll().toMatchObject({ status: 'playing', positionSeconds: isBeyond(seconds) });
      }
      expect(samples.size).toBeGreaterThan(40);
      expect((await session.call('app.snapshot')).problems).toEqual([]);
    },
  );
});

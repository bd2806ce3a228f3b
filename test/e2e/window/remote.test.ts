import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { SPINDLE_BIN, spindle } from '../../support/cli.ts';
import { tempDir } from '../../support/temp-dir.ts';
import { cutAlbum } from '../support/session.ts';

it('opens a folder from the command line, takes a second call’s paths, and obeys ctl', async () => {
  const cwd = tempDir();
  const one = cutAlbum(join(cwd, 'one'), 90);
  const two = cutAlbum(join(cwd, 'two'), 90);
  const env = { ...process.env, PULSE_SERVER: 'unix:/nonexistent' };
  const run = (...args) => spindle([...args, '--data-dir', 'data', '--json'], { cwd, env });
  const status = async () => (await run('ctl', 'status')).json[0];

  const window = spawn(process.execPath, [SPINDLE_BIN, 'one', '--data-dir', 'data'], {
    cwd,
    env,
    stdio: 'ignore',
  });
  const exited = once(window, 'exit');
  onTestFinished(() => (window.kill(), exited));
  await expect.poll(async () => (await status())?.position, { timeout: 60_000 }).toBeGreaterThan(0);
  expect(await status()).toEqual({
    state: 'playing',
    path: one.tracks[0],
    position: expect.any(Number),
    duration: one.parts[0].length / 88200,
  });

  await run('ctl', 'pause');
  await run('ctl', 'next');
  await run('ctl', 'seek', '2.5');
  expect(await status()).toMatchObject({ state: 'paused', path: one.tracks[1], position: 2.5 });
  await run('ctl', 'previous');
  await run('ctl', 'play');
  expect(await status()).toMatchObject({ state: 'playing', path: one.tracks[0] });

  expect((await run('two/2 Second.flac')).code).toBe(0);
  expect(await status()).toMatchObject({ state: 'playing', path: two.tracks[1] });

  writeFileSync(join(cwd, 'letter.pdf'), '%PDF-1.4');
  expect(await run('letter.pdf')).toMatchObject({ code: 1, stderr: expect.stringContaining('letter.pdf: ') });
  expect(await status()).toMatchObject({ state: 'playing', path: two.tracks[1] });

  expect((await run('ctl', 'quit')).code).toBe(0);
  expect((await run('ctl', 'status')).code).toBe(1);
  expect(await exited).toEqual([0, null]);
});

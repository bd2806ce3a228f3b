import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { StreamProber } from '../../../main/decoders/stream-prober.ts';
import { FileError } from '../../../shared/problem.ts';
import { encode, noise, referenceDecode } from '../../support/audio.ts';
import { tempDir } from '../../support/temp-dir.ts';

function newProber(options) {
  const prober = new StreamProber(options);
  onTestFinished(() => prober.close());
  return prober;
}

/** A child that does as the path says, and otherwise answers with its process id. */
function scriptedProber(options) {
  const entry = join(tempDir(), 'child.cjs');
  writeFileSync(
    entry,
    `process.on('message', ({ path }) => {
      if (path === 'crash') process.kill(process.pid, 'SIGKILL');
      else if (path === 'long') {
        const beat = setInterval(() => process.send({ type: 'working' }), 20);
        setTimeout(() => (clearInterval(beat), process.send({ type: 'info', info: {} })), 2500);
      } else if (path !== 'hang') process.send({ type: 'info', info: { pid: process.pid } });
    });`,
  );
  return newProber({ entryUrl: pathToFileURL(entry), ...options });
}

function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

test('gives the true length, and the cause for a bad file', async () => {
  const path = encode(join(tempDir(), 'a.mp3'), noise(100_000), { args: ['-q:a', '4', '-write_xing', '0'] });
  const prober = newProber();
  const [error, info] = await Promise.all([
    prober.probe(`${path}x`).catch((thrown) => thrown),
    prober.probe(path),
  ]);
  expect(error).toBeInstanceOf(FileError);
  expect(error.problem).toEqual({ path: `${path}x`, cause: 'No such file or folder' });
  expect(info).toMatchObject({ codec: 'mp3', channels: 2, totalFrames: referenceDecode(path).length / 2 });
});

test.each([
  ['crash', /crashed/],
  ['hang', /stopped responding/],
])('a %s costs one file, and the next gets a new process', async (path, cause) => {
  const prober = scriptedProber({ hangTimeoutMs: 2000 });
  const [before, failed, after] = await Promise.allSettled(
    ['a', path, 'b'].map((name) => prober.probe(name)),
  );
  expect(failed.reason.problem).toEqual({ path, cause: expect.stringMatching(cause) });
  expect(after.value.pid).not.toBe(before.value.pid);
  await expect.poll(() => isRunning(before.value.pid), { timeout: 10_000 }).toBe(false);
});

test('an index that takes longer than a hang, but makes progress, is waited for', async () => {
  expect(await scriptedProber({ hangTimeoutMs: 2000 }).probe('long')).toEqual({});
});

test('one process serves a run of files, and is stopped when idle', async () => {
  const prober = scriptedProber({ idleTimeoutMs: 20 });
  const { pid } = await prober.probe('a');
  expect(await prober.probe('b')).toEqual({ pid });
  await expect.poll(() => isRunning(pid), { timeout: 10_000 }).toBe(false);
  expect(await prober.probe('c')).not.toEqual({ pid });
});

test('closing rejects the calls that are waiting', async () => {
  const prober = scriptedProber();
  const results = Promise.allSettled([prober.probe('hang'), prober.probe('a')]);
  prober.close();
  expect((await results).map(({ reason }) => reason.problem.path)).toEqual(['hang', 'a']);
});

test('the parent loads no FFmpeg, waits for its answer, and then exits by itself', () => {
  const path = encode(join(tempDir(), 'a.flac'), noise(1234));
  const moduleUrl = new URL('../../../main/decoders/stream-prober.ts', import.meta.url);
  const script = `const { StreamProber } = await import('${moduleUrl}');
    const info = await new StreamProber({ idleTimeoutMs: 1e9 }).probe(process.argv[1]);
    const hasFfmpeg = process.report.getReport().sharedObjects.some((name) => name.includes('node-av'));
    console.log(JSON.stringify([info.totalFrames, hasFfmpeg]));`;
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', script, path], {
    timeout: 30_000,
  });
  expect(JSON.parse(output)).toEqual([1234, false]);
});

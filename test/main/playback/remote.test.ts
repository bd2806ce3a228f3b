import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { sendRemote } from '../../../main/playback/remote/client.ts';
import { serveRemote } from '../../../main/playback/remote/server.ts';
import { isWindows } from '../../support/system.ts';
import { tempDir } from '../../support/temp-dir.ts';

async function serve() {
  const dataDir = join(tempDir(), 'a data folder whose path is too long for a socket '.repeat(3).trim());
  const heard = [];
  const stop = await serveRemote(
    dataDir,
    async (command) => (heard.push(command), { status: { state: 'paused', position: 1 }, problems: [] }),
  );
  onTestFinished(stop);
  const addressPath = join(dataDir, 'control.json');
  return { dataDir, heard, stop, addressPath, address: JSON.parse(readFileSync(addressPath, 'utf8')) };
}

it('carries a command there and the answer back', async () => {
  const { dataDir, heard } = await serve();
  const command = { name: 'open', paths: ['/夜\n空.flac'] };
  expect((await sendRemote(dataDir, command)).status).toEqual({ state: 'paused', position: 1 });
  expect(heard).toEqual([command]);
});

it.skipIf(isWindows)('is open to its user alone', async () => {
  const { addressPath, address } = await serve();
  for (const path of [addressPath, address.socketPath, dirname(address.socketPath)])
    expect(statSync(path).mode & 0o077).toBe(0);
});

it('obeys neither a malformed command nor a wrong token', async () => {
  const { dataDir, heard, addressPath, address } = await serve();
  await expect(sendRemote(dataDir, { name: 'seek', seconds: 'soon' })).rejects.toThrow('did not answer');
  writeFileSync(addressPath, JSON.stringify({ ...address, token: 'wrong' }));
  await expect(sendRemote(dataDir, { name: 'pause' })).rejects.toThrow('did not answer');
  expect(heard).toEqual([]);
});

it('finds no window behind an address that was left behind', async () => {
  const { dataDir, stop, addressPath, address } = await serve();
  stop();
  writeFileSync(addressPath, JSON.stringify(address));
  expect(await sendRemote(dataDir, { name: 'status' })).toBeUndefined();
});

it('is reached though the runtime folder does not exist', async () => {
  vi.stubEnv('XDG_RUNTIME_DIR', join(tempDir(), 'gone'));
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(await sendRemote((await serve()).dataDir, { name: 'status' })).toBeDefined();
});

it.skipIf(isWindows)('keeps within the 104 bytes that macOS has for the path of a socket', async () => {
  const long = join(tempDir(), 'é'.repeat(45));
  mkdirSync(long);
  vi.stubEnv('XDG_RUNTIME_DIR', long).stubEnv('TMPDIR', long);
  onTestFinished(() => void vi.unstubAllEnvs());
  const { dataDir, address } = await serve();
  expect(Buffer.byteLength(address.socketPath)).toBeLessThan(104);
  expect(await sendRemote(dataDir, { name: 'status' })).toBeDefined();
});

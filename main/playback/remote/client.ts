import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { connect, type Socket } from 'node:net';
import * as v from 'valibot';
import { FileError } from '../../../shared/problem.ts';
import { Address, addressFilePath, type RemoteAnswer, type RemoteCommand } from './protocol.ts';

/** Opening a large folder on a slow drive takes a while. */
const ANSWER_TIMEOUT_MS = 60_000;

/** Gives undefined when no window is running on that data folder. */
export async function sendRemote(dataDir: string, command: RemoteCommand): Promise<RemoteAnswer | undefined> {
  const link = await reach(dataDir);
  if (!link) return undefined;
  const { socket, token } = link;

  let reply = '';
  socket.setEncoding('utf8');
  socket.setTimeout(ANSWER_TIMEOUT_MS, () => socket.destroy());
  socket.on('data', (chunk: string) => (reply += chunk));
  socket.write(`${JSON.stringify({ token, command })}\n`);
  await once(socket, 'close').catch(() => undefined);
  if (!reply.endsWith('\n'))
    throw new FileError(dataDir, 'The Spindle window on this data folder did not answer');
  return JSON.parse(reply) as RemoteAnswer;
}

/** The address file outlives a window that was killed, so only a connection proves that one is running. */
async function reach(dataDir: string): Promise<{ socket: Socket; token: string } | undefined> {
  try {
    const { socketPath, token } = v.parse(
      Address,
      JSON.parse(await readFile(addressFilePath(dataDir), 'utf8')),
    );
    const socket = connect(socketPath);
    await once(socket, 'connect');
    return { socket, token };
  } catch {
    return undefined;
  }
}

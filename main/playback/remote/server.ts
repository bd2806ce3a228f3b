import { once } from 'node:events';
import { chmod, mkdtemp } from 'node:fs/promises';
import { createServer, type Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as v from 'valibot';
import { writeFileAtomically } from '../../files/atomic-write.ts';
import { rmSync } from '../../files/file-system.ts';
import { RemoteRequest, addressFilePath, type RemoteAnswer, type RemoteCommand } from './protocol.ts';

const MAX_REQUEST_CHARACTERS = 16 * 2 ** 20;
/** macOS has room for 104 with the closing zero, and Linux for 108. */
const MAX_SOCKET_PATH_BYTES = 103;
const SOCKET_NAME = 'control';

export type RemoteHandler = (command: RemoteCommand) => Promise<RemoteAnswer>;

/**
 * Lets `spindle ctl` reach this process. Returns the function that stops it.
 * The socket is not in the data folder, whose path may be too long for one or on a file system that
 * has none. Other users of Windows can see a named pipe, so there the token alone keeps them out.
 */
export async function serveRemote(dataDir: string, handle: RemoteHandler): Promise<() => void> {
  const token = crypto.randomUUID();
  const socketDir = process.platform === 'win32' ? undefined : await makeSocketDir();
  const socketPath = socketDir ? join(socketDir, SOCKET_NAME) : `\\\\.\\pipe\\spindle-${crypto.randomUUID()}`;

  const server = createServer((socket) => serveConnection(socket, token, handle));
  await once(server.listen(socketPath), 'listening');
  if (socketDir) await chmod(socketPath, 0o600);
  await writeFileAtomically(addressFilePath(dataDir), JSON.stringify({ socketPath, token }), 0o600);

  return () => {
    server.close();
    rmSync(addressFilePath(dataDir), { force: true });
    if (socketDir) rmSync(socketDir, { recursive: true, force: true });
  };
}

/** After `su`, the environment may name another user's runtime folder. */
async function makeSocketDir(): Promise<string> {
  const makeIn = (parent: string): Promise<string> => mkdtemp(join(parent, 'spindle-'));
  for (const parent of [process.env.XDG_RUNTIME_DIR, tmpdir()]) {
    const fits =
      parent && Buffer.byteLength(join(parent, 'spindle-XXXXXX', SOCKET_NAME)) <= MAX_SOCKET_PATH_BYTES;
    const made = fits && (await makeIn(parent).catch(() => undefined));
    if (made) return made;
  }
  return makeIn('/tmp');
}

function serveConnection(socket: Socket, token: string, handle: RemoteHandler): void {
  let line = '';
  const answer = async (): Promise<void> => {
    const request = v.parse(RemoteRequest, JSON.parse(line));
    if (request.token !== token) throw new Error('Wrong token');
    const reply = `${JSON.stringify(await handle(request.command))}\n`;
    // After `quit` the connection is left open: its closing tells the client that the process has gone.
    if (request.command.name === 'quit') socket.write(reply);
    else socket.end(reply);
  };
  socket.setEncoding('utf8');
  socket.on('error', () => socket.destroy());
  socket.on('data', function collect(chunk: string): void {
    line += chunk;
    if (line.length > MAX_REQUEST_CHARACTERS) socket.destroy();
    else if (chunk.includes('\n')) {
      socket.off('data', collect);
      answer().catch(() => socket.destroy());
    }
  });
}

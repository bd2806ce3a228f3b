import { problemFrom } from '../../shared/problem.ts';
import { openDecoder } from './open-decoder.ts';
import type { ProbeReply, ProbeRequest } from './probe-protocol.ts';

const HEARTBEAT_MS = 200;

/** Waiting for the write also lets the process notice that its parent has gone. */
function send(reply: ProbeReply): Promise<void> {
  return new Promise((resolve) => process.send?.(reply, () => setImmediate(resolve)));
}

async function probe(path: string): Promise<ProbeReply> {
  try {
    const decoder = await openDecoder(path);
    try {
      for (let lastBeat = performance.now(); decoder.indexSome();) {
        if (performance.now() - lastBeat < HEARTBEAT_MS) continue;
        await send({ type: 'working' });
        lastBeat = performance.now();
      }
      return { type: 'info', info: decoder.info };
    } finally {
      decoder.close();
    }
  } catch (error) {
    return { type: 'failed', cause: problemFrom(path, error).cause };
  }
}

process.on('message', ({ path }: ProbeRequest) => void probe(path).then(send));
process.on('disconnect', () => process.exit());

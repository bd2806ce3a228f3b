import { parentPort } from 'node:worker_threads';
import type { Receipt, StreamItem } from '../../../shared/audio-protocol.ts';
import { openDecoder } from '../../decoders/open-decoder.ts';
import { createResampler } from '../../decoders/resampler.ts';
import { Engine } from './engine.ts';
import type { EngineCommand, EngineReport } from './protocol.ts';

export type ToEngineThread = { command: EngineCommand } | { receipt: Receipt };
export type FromEngineThread = { report: EngineReport } | { item: StreamItem };

const port = parentPort!;

const engine = new Engine({
  openDecoder,
  createResampler,
  report: (report) => port.postMessage({ report } satisfies FromEngineThread),
  sendToOutput: (item) =>
    port.postMessage(
      { item } satisfies FromEngineThread,
      item.kind === 'block' ? [item.samples.buffer as ArrayBuffer] : [],
    ),
});

port.on('message', (message: ToEngineThread) => {
  if ('command' in message) engine.obey(message.command);
  else engine.acknowledge(message.receipt);
});

// The utility process around the engine's thread. Electron's ports cannot be handed to a
// worker thread, so this otherwise idle thread passes the messages on.
import { Worker } from 'node:worker_threads';
import type { MessagePortMain } from 'electron';
import type { Receipt } from '../../shared/audio-protocol.ts';
import { entryPointUrl } from '../entry-points.ts';
import type { EngineCommand } from '../playback/engine/protocol.ts';
import type { FromEngineThread, ToEngineThread } from '../playback/engine/thread.ts';

const thread = new Worker(entryPointUrl('engine-thread'));
const tellThread = (message: ToEngineThread): void => thread.postMessage(message);
let samplePort: MessagePortMain | undefined;

process.parentPort.on('message', ({ data, ports: [port] }) => {
  if (port) {
    samplePort?.close();
    samplePort = port.on('message', (event) => tellThread({ receipt: event.data as Receipt }));
    port.start();
  }
  tellThread({ command: data as EngineCommand });
});

thread.on('message', (message: FromEngineThread) => {
  if ('item' in message) samplePort?.postMessage(message.item);
  else process.parentPort.postMessage(message.report);
});
thread.on('error', (error) => console.error(error));
thread.on('exit', () => process.exit(1));

import { channel } from 'node:diagnostics_channel';
import { fileURLToPath } from 'node:url';
import {
  MessageChannelMain,
  utilityProcess,
  type MessagePortMain,
  type UtilityProcess,
  type WebContents,
} from 'electron';
import { AUDIO_PORT_CHANNEL } from '../../shared/api.ts';
import type { OutputReport } from '../../shared/audio-protocol.ts';
import { Emitter } from '../../shared/emitter.ts';
import { entryPointUrl } from '../entry-points.ts';
import type { Port, SpawnEngine } from '../playback/engine-supervisor.ts';
import type { Output } from '../playback/pipeline.ts';

/** The worklet's reports, for whoever measures latency or counts underruns. */
const outputDiagnostics = channel('spindle:output');

const transferList = (port: Port | undefined): MessagePortMain[] => (port ? [port as MessagePortMain] : []);

export function createChannel(): [Port, Port] {
  const { port1, port2 } = new MessageChannelMain();
  return [port1, port2];
}

/** `onErrorText` gets what the process writes to its standard error. */
export function engineSpawner(onErrorText: (text: string) => void): SpawnEngine {
  return ({ onReport, onExit }) => {
    const child = utilityProcess.fork(fileURLToPath(entryPointUrl('engine-process')), [], {
      serviceName: 'Spindle decoder',
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    child.stderr?.setEncoding('utf8').on('data', onErrorText);
    child.on('message', onReport).on('exit', onExit);
    return {
      post: (command, port) => child.postMessage(command, transferList(port)),
      kill: () => killProcess(child),
    };
  };
}

/** `child.kill` only asks, which a stuck process never hears. */
export function killProcess(child: UtilityProcess): void {
  if (child.pid === undefined) return void child.kill();
  try {
    process.kill(child.pid, 'SIGKILL');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ESRCH') throw error;
  }
}

/** Gives the page the port for its worklet, and returns main's end. */
export function openOutput(page: WebContents, rateHz: number): Output {
  const { port1, port2 } = new MessageChannelMain();
  const reported = new Emitter<OutputReport>();
  port1.on('message', ({ data }) => {
    outputDiagnostics.publish(data);
    reported.emit(data as OutputReport);
  });
  port1.start();
  page.postMessage(AUDIO_PORT_CHANNEL, undefined, [port2]);
  return { rateHz, reported, post: (command, port) => port1.postMessage(command, transferList(port)) };
}

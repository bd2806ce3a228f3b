import {
  WORKLET_PROCESSOR_NAME,
  type LiveItem,
  type OutputCommand,
  type PageItem,
  type StreamItem,
  type VideoSoundItem,
  type VideoSoundReport,
} from '../../../shared/audio-protocol.ts';
import { Playout } from '../../../shared/playout/playout.ts';

/** What one call of `process` renders. */
const QUANTUM_FRAMES = 128;

type PortName = 'control' | 'samples' | 'live' | 'video';

/** After the page has handed over main's port, nothing here waits for the UI thread. */
class OutputProcessor extends AudioWorkletProcessor {
  readonly #ports: Partial<Record<PortName, MessagePort>> = {};
  /** Absent once the output has been replaced. */
  #playout: Playout | undefined = new Playout(sampleRate, {
    report: (report) => this.#ports.control?.postMessage(report),
    acknowledge: (receipt) => this.#ports.samples?.postMessage(receipt),
    reportVideo: (progress) =>
      this.#ports.video?.postMessage({
        ...progress,
        contextSeconds: currentTime + QUANTUM_FRAMES / sampleRate,
      } satisfies VideoSoundReport),
  });

  constructor() {
    super();
    this.port.onmessage = ({ data, ports: [port] }: MessageEvent<PageItem>): void =>
      this.#receive(data, port);
  }

  process(_inputs: Float32Array[][], outputs: Float32Array[][]): boolean {
    const channels = outputs[0]!;
    this.#playout?.render(channels[0]!, channels[1]!);
    return this.#playout !== undefined;
  }

  #receive(item: PageItem, port: MessagePort | undefined): void {
    switch (item.kind) {
      case 'control':
        return this.#take<OutputCommand>('control', port, (event) => this.#obey(event));
      case 'live':
        return this.#take<LiveItem>('live', port, ({ data }) => this.#playout?.receiveLive(data));
      case 'video':
        return this.#take<VideoSoundItem>('video', port, ({ data }) => this.#playout?.receiveVideo(data));
      case 'beep':
        return this.#playout?.beep(item.seconds);
      case 'release':
        return this.#release();
      default:
        return this.#playout?.receiveSpeech(item);
    }
  }

  #obey({ data, ports: [port] }: MessageEvent<OutputCommand>): void {
    this.#take<StreamItem>('samples', port, (event) => this.#playout?.receive(event.data));
    this.#playout?.obey(data);
  }

  /** Listens to a port, if one has come, in place of the last of its name. */
  #take<Item>(
    name: PortName,
    port: MessagePort | undefined,
    hear: (event: MessageEvent<Item>) => void,
  ): void {
    if (!port) return;
    hangUp(this.#ports[name]);
    this.#ports[name] = port;
    port.onmessage = hear;
  }

  #release(): void {
    this.#playout = undefined;
    [this.port, ...Object.values(this.#ports)].forEach(hangUp);
  }
}

function hangUp(port: MessagePort | undefined): void {
  if (!port) return;
  port.onmessage = null;
  port.close();
}

registerProcessor(WORKLET_PROCESSOR_NAME, OutputProcessor);

import { AUDIO_PORT_CHANNEL, type Bridge } from '../../shared/api.ts';
import { WORKLET_PROCESSOR_NAME, type PageItem, type SpeechItem } from '../../shared/audio-protocol.ts';
import { ROUSE_MS, type OutputState, type Route } from '../../shared/output.ts';
import { outputsAmong } from './devices.ts';
import type { AudioTap } from './tap.ts';
import processorUrl from './worklet/processor.ts?worker&url';

type GivePort = (port: MessagePort, context: AudioContext) => void;

/** Keeps open the output that main asks for, with its worklet connected to main. There is one to a page. */
export class AudioOutput {
  readonly #bridge: Bridge;
  readonly #tap: AudioTap;
  readonly #onListed: (deviceNames: string[]) => void;
  readonly #givers: { live?: GivePort; video?: GivePort } = {};
  #idsByName = new Map<string, string>();
  #wanted: OutputState | undefined;
  #context: AudioContext | undefined;
  #node: AudioWorkletNode | undefined;
  #openedRoute = '';
  #isOpening = false;
  #rousedAtMs = -Infinity;
  #onOpen: (() => void) | undefined;
  readonly #firstOpen = new Promise<void>((resolve) => (this.#onOpen = resolve));

  constructor(bridge: Bridge, tap: AudioTap, onListed: (deviceNames: string[]) => void) {
    this.#bridge = bridge;
    this.#tap = tap;
    this.#onListed = onListed;
  }

  /** Listing takes a while at first, so an output that needs no device's id is opened before it. */
  async start(defaultDeviceState?: OutputState): Promise<void> {
    if (defaultDeviceState) await this.#follow(defaultDeviceState);
    navigator.mediaDevices.addEventListener('devicechange', () => void this.listDevices());
    this.#bridge.listen('outputListWanted', () => void this.listDevices());
    await this.listDevices();
    this.#bridge.listen('output', (state) => void this.#follow(state));
    // Opening the device takes longer than starting a track, so it is done while the user is still choosing.
    for (const type of ['keydown', 'pointermove', 'pointerdown', 'focus'])
      window.addEventListener(type, () => this.rouse(), { capture: type !== 'focus', passive: true });
  }

  /** Wakes a resting output, or keeps it awake. Cheap enough to call for every frame. */
  rouse(): void {
    const nowMs = performance.now();
    if (nowMs - this.#rousedAtMs < ROUSE_MS) return;
    this.#rousedAtMs = nowMs;
    void this.#bridge.call('output.rouse');
  }

  async listDevices(): Promise<void> {
    const { list, idsByName } = outputsAmong(await navigator.mediaDevices.enumerateDevices());
    this.#idsByName = idsByName;
    this.#onListed(list.names);
    void this.#follow(await this.#bridge.call('output.list', list));
  }

  /** Gives a source of live sound the port for its `LiveItem`s, and a new one whenever the output is opened again. It displaces the source before it. */
  connectLive(givePort: GivePort): void {
    this.#givers.live = givePort;
    this.#link('live');
  }

  /** As `connectLive`, for `VideoSoundItem`s. Returns the function that stops the giving. */
  connectVideo(givePort: GivePort): () => void {
    this.#givers.video = givePort;
    this.#link('video');
    return () => {
      if (this.#givers.video === givePort) this.#givers.video = undefined;
    };
  }

  /** Waits until an output has been opened. */
  async rateHz(): Promise<number> {
    await this.#firstOpen;
    return this.#node!.context.sampleRate;
  }

  sendSpeech(item: SpeechItem): void {
    this.#send(item);
  }

  /** Sounds a game's tone over the music, in place of any before it. Zero ends it. */
  beep(seconds: number): void {
    this.#send({ kind: 'beep', seconds });
  }

  #send(item: PageItem, ports: MessagePort[] = []): void {
    this.#node?.port.postMessage(item, ports);
  }

  #link(kind: 'live' | 'video'): void {
    const givePort = this.#givers[kind];
    if (!this.#node || !givePort) return;
    const { port1, port2 } = new MessageChannel();
    this.#send({ kind }, [port1]);
    givePort(port2, this.#node.context as AudioContext);
  }

  async #follow(state: OutputState): Promise<void> {
    this.#wanted = state;
    if (this.#isOpening) return;
    this.#isOpening = true;
    while (this.#openedRoute !== JSON.stringify(this.#wanted.route)) {
      this.#openedRoute = JSON.stringify(this.#wanted.route);
      await this.#open(this.#wanted.route).catch(() => this.#bridge.call('output.fail'));
    }
    this.#isOpening = false;
    // It refuses only if it is broken or has been replaced.
    await this.#context?.[this.#wanted.isResting ? 'suspend' : 'resume']().catch(() => undefined);
  }

  /** The old output plays on until the new one is ready. */
  async #open({ deviceName, rateHz }: Route): Promise<void> {
    const options: AudioContextOptions & { sinkId?: string } = {
      latencyHint: 'playback',
      sampleRate: rateHz,
      sinkId: deviceName && this.#idsByName.get(deviceName),
    };
    const [old, context] = [this.#context, new AudioContext(options)];
    this.#context = context;
    context.addEventListener('error', () => {
      if (context === this.#context) void this.#bridge.call('output.fail');
    });
    await context.audioWorklet.addModule(processorUrl).finally(() => {
      this.#send({ kind: 'release' });
      void old?.close();
    });
    const node = new AudioWorkletNode(context, WORKLET_PROCESSOR_NAME, {
      numberOfInputs: 0,
      outputChannelCount: [2],
    });
    node.connect(context.destination);
    this.#tap.attach(node);
    const [ports] = await Promise.all([
      nextPorts(),
      this.#bridge.call('audio.connect', { sampleRateHz: context.sampleRate }),
    ]);
    this.#node = node;
    this.#send({ kind: 'control' }, ports);
    this.#onOpen?.();
    this.#link('live');
    this.#link('video');
  }
}

/** A port cannot cross the context bridge, so the preload script posts it to the page. */
function nextPorts(): Promise<MessagePort[]> {
  return new Promise((resolve) => {
    window.addEventListener('message', function take(event: MessageEvent<unknown>): void {
      if (event.source !== window || event.data !== AUDIO_PORT_CHANNEL) return;
      window.removeEventListener('message', take);
      resolve([...event.ports]);
    });
  });
}

import type {
  LiveItem,
  OutputCommand,
  OutputReport,
  PlayoutSettings,
  Receipt,
  SpeechItem,
  StreamItem,
  StreamPoint,
  VideoSoundItem,
  VideoSoundProgress,
} from '../audio-protocol.ts';
import { DitherStage } from '../dsp/dither.ts';
import { PitchSpeed, speedOf } from '../dsp/stretch/pitch-speed.ts';
import { ToneChain } from '../dsp/tone-chain.ts';
import { gainFromDb, VolumeStage } from '../dsp/volume.ts';
import { DEFAULT_SETTINGS } from '../settings.ts';
import { BeepInput } from './beep-input.ts';
import { crossfadeLeadSeconds } from './crossfade.ts';
import { LiveInput } from './live-input.ts';
import { Mixer } from './mixer.ts';
import { PAUSE_FADE_SECONDS, PauseFader } from './pause-fader.ts';
import { Playhead } from './playhead.ts';
import { SpeechInput } from './speech-input.ts';
import { VideoInput } from './video-input.ts';

/** The most that one call of `render` may ask for, if `needsInput` is to hold good. */
export const MAX_RENDER_FRAMES = 1024;
/** More than pitch and speed ever read ahead. */
const READ_AHEAD_SECONDS = 0.5;

export interface PlayoutPeers {
  report: (report: OutputReport) => void;
  acknowledge: (receipt: Receipt) => void;
  reportVideo?: (progress: VideoSoundProgress) => void;
}

type Discard = Extract<OutputCommand, { kind: 'discard' }>;

/** The sound chain, free of Web Audio: takes the engine's blocks and main's commands, and gives what is heard. */
export class Playout {
  readonly #rateHz: number;
  readonly #peers: PlayoutPeers;
  readonly #playhead: Playhead;
  readonly #mixer: Mixer;
  readonly #pitchSpeed: PitchSpeed;
  #tone: ToneChain;
  readonly #fader: PauseFader;
  readonly #volume: VolumeStage;
  readonly #dither: DitherStage;
  #live: LiveInput | undefined;
  #speech: SpeechInput | undefined;
  #video: VideoInput | undefined;
  #beep: BeepInput | undefined;
  #settings: PlayoutSettings = DEFAULT_SETTINGS;
  /** The two ports are not ordered with each other, so a discard must also catch blocks that arrive after it. */
  #discards: Discard[] = [];
  #isStarved = false;
  #underruns = 0;

  constructor(rateHz: number, peers: PlayoutPeers) {
    this.#rateHz = rateHz;
    this.#peers = peers;
    this.#playhead = new Playhead(rateHz, ({ segmentId, frame }) =>
      peers.report({ kind: 'played', segmentId, frame, atMs: Date.now(), underruns: this.#underruns }),
    );
    this.#mixer = new Mixer(rateHz, this.#settings, this.#playhead, peers.acknowledge);
    this.#pitchSpeed = new PitchSpeed(rateHz, this.#mixer);
    this.#tone = new ToneChain(rateHz);
    this.#fader = new PauseFader(rateHz);
    this.#volume = new VolumeStage(rateHz);
    this.#dither = new DitherStage(rateHz);
  }

  /** For a driver that can wait, as a file's can: while this holds, `render` might lack samples. */
  get needsInput(): boolean {
    const settings = this.#settings;
    const aheadFrames = READ_AHEAD_SECONDS * this.#rateHz + MAX_RENDER_FRAMES;
    const wantedFrames =
      crossfadeLeadSeconds(settings) * this.#rateHz + aheadFrames * Math.max(1, speedOf(settings));
    return !this.#mixer.end && this.#mixer.bufferedFrames < wantedFrames;
  }

  receive(item: StreamItem): void {
    if (this.#discards.some((discard) => covers(discard, item))) return;
    this.#discards = this.#discards.filter((discard) => discard.beforeSegmentId > item.segmentId);
    this.#mixer.push(item);
  }

  receiveLive(item: LiveItem): void {
    (this.#live ??= new LiveInput(this.#rateHz, this.#settings)).receive(item);
  }

  receiveSpeech(item: SpeechItem): void {
    (this.#speech ??= new SpeechInput(this.#rateHz)).receive(item);
  }

  receiveVideo(item: VideoSoundItem): void {
    this.#video ??= new VideoInput(this.#rateHz, this.#settings, (progress) =>
      this.#peers.reportVideo?.(progress),
    );
    this.#video.receive(item);
  }

  beep(seconds: number): void {
    (this.#beep ??= new BeepInput(this.#rateHz)).soundFor(seconds);
  }

  obey(command: OutputCommand): void {
    switch (command.kind) {
      case 'attach':
        // What the earlier port sent must not count as played on the new one.
        for (const block of this.#mixer.blocks) block.sentFrames = 0;
        return this.#peers.report({
          kind: 'attached',
          linkId: command.linkId,
          received: this.#mixer.lastReceived,
        });
      case 'discard':
        return this.#discard(command);
      case 'pause':
        if (command.isPaused) this.#pause(command.fadeSeconds ?? this.#fadeSeconds);
        else this.#resume();
        return this.#playhead.report();
      case 'sound':
        return this.#configure(command.settings);
    }
  }

  /** Returns how many frames have sound. The rest, after a pause, an underrun or the end, is silence. */
  render(left: Float32Array, right: Float32Array): number {
    const wanted = this.#fader.framesToPlay(left.length);
    const filled = wanted > 0 ? this.#pitchSpeed.read(left, right, 0, wanted) : 0;
    left.fill(0, filled);
    right.fill(0, filled);
    if (wanted > 0) {
      this.#tone.process(left, right, filled);
      this.#fader.process(left, right, wanted);
    }
    const live = this.#live?.mixInto(left, right) ?? 0;
    const video = this.#video?.mixInto(left, right) ?? 0;
    const beep = this.#beep?.mixInto(left, right) ?? 0;
    const sounding = Math.max(filled, live, video, beep, this.#speech?.mixInto(left, right) ?? 0);
    if (wanted === 0 && sounding === 0) return 0;

    this.#volume.process(left, right);
    this.#dither.process(left, right, sounding);
    if (wanted > 0) this.#notePlayed(filled, filled < wanted);
    return sounding;
  }

  get #fadeSeconds(): number {
    return this.#settings.fadeOnPause ? PAUSE_FADE_SECONDS : 0;
  }

  get #isSounding(): boolean {
    return this.#fader.state !== 'paused' && (this.#mixer.hasBegun || this.#mixer.hasTails);
  }

  #notePlayed(frames: number, isShort: boolean): void {
    const mixer = this.#mixer;
    const end = isShort && mixer.hasEnded ? mixer.end : undefined;
    // Before the first sample, after a seek and after the end, silence is no underrun.
    const isStarved = isShort && !end && mixer.hasBegun;
    if (isStarved && !this.#isStarved) this.#underruns++;
    this.#isStarved = isStarved;
    this.#playhead.advance(frames, end ? 0 : this.#pitchSpeed.heldFrames);
    if (end) {
      this.#drop(() => true);
      this.#startAfresh();
      this.#peers.report({ kind: 'ended', segmentId: end.segmentId });
    } else if (this.#fader.state === 'paused') {
      if (!mixer.hasBegun) this.#startAfresh();
      this.#playhead.report();
    }
  }

  #configure(settings: PlayoutSettings): void {
    this.#settings = settings;
    this.#volume.setGain(settings.muted ? 0 : gainFromDb(settings.volumeDb));
    for (const stage of [this.#mixer, this.#pitchSpeed, this.#tone, this.#dither]) stage.configure(settings);
    this.#live?.configure(settings);
    this.#video?.configure(settings);
    if (this.#isSounding) return;
    for (const stage of [this.#mixer, this.#tone]) stage.settle();
    if (![this.#live, this.#speech, this.#video, this.#beep].some((input) => input?.isSounding))
      this.#volume.settle();
  }

  #pause(fadeSeconds: number): void {
    this.#fader.pause(this.#isSounding ? fadeSeconds : 0);
    if (!this.#mixer.hasBegun) this.#mixer.hold();
  }

  /** Only sound that was interrupted fades in. */
  #resume(): void {
    const { state } = this.#fader;
    if (state === 'playing') return;
    if (this.#mixer.hasBegun)
      return this.#fader.play(state === 'pausing' ? PAUSE_FADE_SECONDS : this.#fadeSeconds);
    this.#startAfresh();
    // The filters stopped amid the earlier sound, and would ring with it.
    this.#tone = new ToneChain(this.#rateHz);
    this.#configure(this.#settings);
    this.#fader.play(0);
  }

  #discard(discard: Discard): void {
    this.#discards.push(discard);
    if (discard.fromSegmentId === 0) this.#leave(discard.isSkip === true);
    this.#drop((point) => covers(discard, point));
  }

  /** What becomes of the present sound on a stop, a seek or a skip. */
  #leave(isSkip: boolean): void {
    const { state } = this.#fader;
    if (state === 'pausing') {
      this.#mixer.leave();
      this.#pause(PAUSE_FADE_SECONDS);
    } else if (!(state === 'playing' && isSkip && this.#mixer.skip())) {
      this.#startAfresh();
    }
  }

  #drop(isStale: (point: StreamPoint) => boolean): void {
    this.#mixer.discard(isStale);
    this.#playhead.discard(isStale);
  }

  #startAfresh(): void {
    this.#mixer.startAfresh();
    this.#pitchSpeed.reset();
  }
}

function covers(discard: Discard, { segmentId }: StreamPoint): boolean {
  return segmentId >= discard.fromSegmentId && segmentId < discard.beforeSegmentId;
}

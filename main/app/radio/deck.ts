import * as v from 'valibot';
import { Emitter } from '../../../shared/emitter.ts';
import { PAUSE_FADE_SECONDS } from '../../../shared/playout/pause-fader.ts';
import { problemFrom, type Problem } from '../../../shared/problem.ts';
import { MAX_CAPTURE_READ_SAMPLES, type RadioSession } from '../../../shared/radio/session.ts';
import type { CaptureTuning, RadioStatus } from '../../../shared/radio/state.ts';
import { inspectIqFile, readIqSamples, type IqFile } from '../../files/iq-file.ts';
import type { Player } from '../../playback/player.ts';
import { Tuning } from './call-schemas.ts';
import type { RadioMemory } from './memory.ts';

export interface DeckParts {
  player: Pick<Player, 'changed' | 'pause'>;
  memory: RadioMemory;
  report: (problem: Problem) => void;
}

/** Whether the radio sounds, and from what. It and the music never play together. */
export class RadioDeck {
  readonly changed = new Emitter();
  /** The frequency or the station's name has changed. */
  readonly noted = new Emitter();
  readonly skipped = new Emitter<1 | -1>();
  /** As the page last told it. */
  stationName: string | undefined;
  readonly #parts: DeckParts;
  #status: RadioStatus = 'off';
  #fadeSeconds = 0;
  #fadeEnd: NodeJS.Timeout | undefined;
  #capture: (IqFile & CaptureTuning & { serial: number }) | undefined;
  #inQuestion: IqFile | undefined;
  #openings = 0;

  constructor(parts: DeckParts) {
    this.#parts = parts;
    parts.player.changed.listen(({ status }) => status === 'playing' && this.stop());
  }

  get status(): RadioStatus {
    return this.#status;
  }

  /** A fade counts. */
  get isSounding(): boolean {
    return this.#status === 'playing' || this.#fadeEnd !== undefined;
  }

  /** Until it is, a page need not hear of the radio. */
  get isInUse(): boolean {
    return this.#status !== 'off' || this.#capture !== undefined || this.#inQuestion !== undefined;
  }

  get session(): RadioSession {
    const [capture, asked] = [this.#capture, this.#inQuestion];
    return {
      status: this.#status,
      fadeSeconds: this.#fadeSeconds,
      frequencyHz: this.#parts.memory.frequencyHz,
      capture: capture && {
        path: capture.path,
        centreHz: capture.centreHz,
        rateHz: capture.rateHz,
        serial: capture.serial,
      },
      question: asked && { path: asked.path, centreHz: asked.centreHz, rateHz: asked.rateHz },
    };
  }

  play(): void {
    this.#parts.player.pause(PAUSE_FADE_SECONDS);
    this.#set('playing', 0);
  }

  /** A second pause can shorten the fade of the first. */
  pause(fadeSeconds: number = PAUSE_FADE_SECONDS): void {
    if (this.#status === 'playing' || (this.isSounding && fadeSeconds < this.#fadeSeconds))
      this.#set(this.#status === 'off' ? 'off' : 'paused', fadeSeconds);
  }

  stop(): void {
    if (this.#status !== 'off') this.#set('off', this.isSounding ? PAUSE_FADE_SECONDS : 0);
  }

  note(frequencyHz: number, stationName: string | undefined): void {
    this.#parts.memory.keepFrequency(frequencyHz);
    this.stationName = stationName;
    this.noted.emit();
  }

  /** Plays the file, or asks for its tuning first. Whoever calls this lets the page read the file. */
  async openCapture(path: string): Promise<void> {
    const file = { ...(await inspectIqFile(path)), ...this.#parts.memory.tuningOf(path) };
    const tuning = v.safeParse(Tuning, file);
    if (tuning.success) this.#playCapture(file, tuning.output);
    else this.#ask(file);
  }

  reviseCapture(): void {
    this.#ask(this.#capture);
  }

  answer(tuning: CaptureTuning | undefined): void {
    const file = this.#inQuestion;
    if (!file || !tuning) return this.#ask(undefined);
    this.#parts.memory.keepTuning(file.path, tuning);
    this.#playCapture(file, tuning);
  }

  closeCapture(): void {
    this.#capture = undefined;
    this.#set('off', 0);
  }

  /** Of the open capture, and of no other file. One that cannot be read is reported and closed. */
  async readCapture(first: number, count: number): Promise<Uint8Array | undefined> {
    const capture = this.#capture;
    const isSane = [first, count].every((each) => Number.isSafeInteger(each) && each >= 0);
    if (!capture || !isSane || count > MAX_CAPTURE_READ_SAMPLES) return undefined;
    try {
      return await readIqSamples(capture, first, count);
    } catch (error) {
      if (capture !== this.#capture) return undefined;
      this.#parts.report(problemFrom(capture.path, error));
      this.closeCapture();
      return undefined;
    }
  }

  close(): Promise<void> {
    this.pause(0);
    return this.#parts.memory.flush();
  }

  #playCapture(file: IqFile, tuning: CaptureTuning): void {
    this.#inQuestion = undefined;
    this.#capture = { ...file, ...tuning, serial: ++this.#openings };
    this.play();
  }

  #ask(file: IqFile | undefined): void {
    this.#inQuestion = file;
    this.changed.emit();
  }

  #set(status: RadioStatus, fadeSeconds: number): void {
    clearTimeout(this.#fadeEnd);
    this.#status = status;
    this.#fadeSeconds = fadeSeconds;
    this.#fadeEnd = fadeSeconds > 0 ? setTimeout(() => this.#set(status, 0), 1000 * fadeSeconds) : undefined;
    this.changed.emit();
  }
}

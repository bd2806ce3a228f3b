import { clamp } from '../../../shared/clamp.ts';
import { formatClock } from '../../../shared/clock.ts';
import { t } from '../../../shared/messages/catalogue.ts';
import { problemFrom, type Problem } from '../../../shared/problem.ts';
import { SAME_TIME_SECONDS, type Picture, type VideoInfo } from '../../../shared/video/media.ts';
import type { FeedItem, FeedRequest, VideoOrder } from '../../../shared/video/protocol.ts';
import type { App } from '../../state/app.ts';
import { SoundClock, TimerClock, type Clock } from './clocks.ts';
import { connect } from './connection.ts';

/** Half a refresh of the screen: a picture is drawn at the one nearest to its time. */
const EARLY_MS = 8;
const REQUEST_EVERY_SECONDS = 0.08;
const SAVE_EVERY_SECONDS = 5;
/** A video left this near either end starts from the beginning next time. */
const EDGE_SECONDS = 0.5;

/** One open video: its state, and which picture is due. */
export class VideoPlayer {
  info: VideoInfo | undefined = $state.raw();
  problem: Problem | undefined = $state.raw();
  status: 'playing' | 'paused' | 'ended' = $state('playing');
  seconds = $state(0);
  picture: Picture | undefined = $state.raw();
  readonly #app: Pick<App, 'bridge' | 'output' | 'toasts'>;
  readonly #path: string;
  readonly #id = crypto.getRandomValues(new Uint32Array(1))[0]!;
  readonly #undo: (() => void)[];
  #port: MessagePort | undefined;
  #clock: Clock | undefined;
  #take = 0;
  #waiting: Picture[] = [];
  #hasFirstPicture = false;
  #isReady = false;
  #isClosed = false;
  #animation = 0;
  #requestedSeconds = 0;
  #savedSeconds = 0;

  constructor(app: Pick<App, 'bridge' | 'output' | 'toasts'>, path: string) {
    this.#app = app;
    this.#path = path;
    this.#undo = [
      app.bridge.listen('videoOrder', (order) => this.#obey(order)),
      app.bridge.listen('videoLost', ({ id, cause }) => id === this.#id && this.#fail(cause)),
    ];
    void connect(app.bridge, this.#id, path).then(
      ({ port, resumeSeconds }) => {
        if (this.#isClosed) return port.close();
        this.#port = port;
        this.seconds = resumeSeconds;
        port.onmessage = ({ data }: MessageEvent<FeedItem>): void => this.#receive(data);
      },
      (error: unknown) => this.#fail(problemFrom(path, error).cause),
    );
  }

  toggle(): void {
    if (this.status === 'playing') return this.pause();
    if (this.status === 'ended') this.seek(0);
    this.status = 'playing';
    this.#follow();
  }

  pause(): void {
    if (this.status !== 'playing') return;
    this.status = 'paused';
    this.#follow();
  }

  seek(target: number): void {
    if (!this.info || !this.#clock) return;
    const seconds = clamp(target, 0, this.info.durationSeconds);
    if (this.status === 'ended' && seconds < this.info.durationSeconds) this.status = 'paused';
    this.seconds = this.#requestedSeconds = seconds;
    this.#waiting = [];
    this.#isReady = this.#hasFirstPicture = false;
    this.#clock.cue(++this.#take, seconds);
    this.#request({ kind: 'seek', take: this.#take, seconds, rateHz: this.#clock.rateHz });
    this.#follow();
  }

  /** Pauses on the picture before or after the one on show. */
  step(direction: 1 | -1): void {
    if (!this.picture || !this.#hasFirstPicture) return;
    this.pause();
    const target = direction > 0 ? this.#waiting[0]?.seconds : this.picture.seconds - 2 * SAME_TIME_SECONDS;
    if (target !== undefined) this.seek(target);
  }

  close(): void {
    if (this.#isClosed) return;
    this.pause();
    this.#isClosed = true;
    this.#clock?.cue(++this.#take, this.seconds);
    this.#clock = undefined;
    for (const undo of this.#undo) undo();
    if (this.#port) this.#port.onmessage = null;
    void this.#app.bridge.call('video.close', { id: this.#id });
  }

  #obey(order: VideoOrder): void {
    if (order.kind === 'seek') return this.seek(order.seconds);
    const isPlaying = this.status === 'playing';
    if (order.kind === 'play' || (order.kind === 'toggle' && !isPlaying)) {
      // A hidden page draws no frames, and they are what moves a video on.
      if (document.hidden) void this.#app.bridge.call('playerWindow.showMain');
      if (!isPlaying) this.toggle();
      return;
    }
    this.pause();
    if (order.kind === 'stop') this.seek(0);
  }

  #receive(item: FeedItem): void {
    if (item.kind === 'opened') return this.#start(item.info);
    if (item.kind === 'failed') return this.#fail(item.cause);
    if (item.take !== this.#take) return;
    if (item.kind === 'sound') return this.#clock?.add?.(item.samples);
    if (item.kind === 'ready') {
      this.#isReady = true;
      return this.#follow();
    }
    if (this.#hasFirstPicture) this.#waiting.push(item.picture);
    else this.picture = item.picture;
    this.#hasFirstPicture = true;
  }

  #start(info: VideoInfo): void {
    this.info = info;
    if (info.isCutShort)
      this.#app.toasts.showProblem({ path: this.#path, cause: t('video.problem.cutShort') });
    if (this.seconds >= info.durationSeconds) this.seconds = 0;
    if (this.seconds > 0) {
      const restart = { label: t('video.restart'), run: () => this.seek(0) };
      this.#app.toasts.showNotice(t('bookmarks.resumed', { time: formatClock(this.seconds) }), restart);
      this.#undo.push(() => this.#app.toasts.withdraw(restart));
    }
    const use = (clock: Clock): void => {
      this.#clock = clock;
      this.seek(this.seconds);
    };
    if (!info.sound) return use(new TimerClock());
    this.#undo.push(
      this.#app.output.audio.connectVideo((port, context) => use(new SoundClock(port, context))),
    );
  }

  #fail(cause: string): void {
    this.problem = { path: this.#path, cause };
    this.close();
  }

  #request(request: FeedRequest): void {
    this.#port?.postMessage(request);
  }

  /** Brings the clock, the drawing and main into line with the status. */
  #follow(): void {
    cancelAnimationFrame(this.#animation);
    if (!this.#clock) return;
    if (this.status === 'playing' && this.#isReady) {
      this.#clock.play();
      this.#animation = requestAnimationFrame(() => this.#advance());
    } else {
      this.#clock.pause();
    }
    this.#tellMain();
  }

  #tellMain(): void {
    const { durationSeconds, sound } = this.info!;
    const seconds = (this.#savedSeconds = this.seconds);
    void this.#app.bridge.call('video.note', {
      id: this.#id,
      isPlaying: this.status === 'playing',
      hasSound: sound !== undefined,
      seconds,
      durationSeconds,
      resumeSeconds: seconds > EDGE_SECONDS && seconds < durationSeconds - EDGE_SECONDS ? seconds : 0,
    });
  }

  #advance(): void {
    const { durationSeconds, loops } = this.info!;
    const heardSeconds = this.#clock!.secondsAt(performance.now() + EARLY_MS);
    const seconds = (this.seconds = Math.min(durationSeconds, Math.max(this.seconds, heardSeconds)));
    const firstEarly = this.#waiting.findIndex((picture) => picture.seconds > seconds);
    const due = this.#waiting.splice(0, firstEarly < 0 ? Infinity : firstEarly);
    this.picture = due.at(-1) ?? this.picture;

    if (seconds >= durationSeconds) {
      if (loops) return this.seek(0);
      this.status = 'ended';
      return this.#follow();
    }
    if (seconds - this.#requestedSeconds >= REQUEST_EVERY_SECONDS) {
      this.#requestedSeconds = seconds;
      this.#request({ kind: 'reached', seconds });
    }
    if (seconds - this.#savedSeconds >= SAVE_EVERY_SECONDS) this.#tellMain();
    this.#animation = requestAnimationFrame(() => this.#advance());
  }
}

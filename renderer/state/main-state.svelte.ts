import type { AppSnapshot, Bridge, LoggedProblem } from '../../shared/api.ts';
import { speedOf } from '../../shared/dsp/stretch/pitch-speed.ts';
import type { LibraryStatus } from '../../shared/library.ts';
import type { PlayerState } from '../../shared/player.ts';
import type { Settings } from '../../shared/settings.ts';
import { isSameValue } from '../../shared/settings/same-value.ts';
import type { OpenVideo } from '../../shared/video/protocol.ts';
import { PositionClock } from './position-clock.svelte.ts';

/** The window's copy of what main owns, kept current by its events. */
export class MainState {
  readonly version: string;
  readonly isMac: boolean;
  readonly musicFolder: string | undefined;
  settings: Settings;
  player: PlayerState;
  library: LibraryStatus;
  problems: LoggedProblem[];
  /** Apart from `player`, so that its ticking redraws nothing else. */
  readonly position: PositionClock;
  /** The video that the transport's buttons act on, if any. */
  heldVideo: OpenVideo | undefined = $state.raw();
  readonly #bridge: Bridge;
  #unansweredUpdates = 0;

  constructor(bridge: Bridge, snapshot: AppSnapshot) {
    this.#bridge = bridge;
    this.version = snapshot.version;
    this.isMac = snapshot.isMac;
    this.musicFolder = snapshot.musicFolder;
    this.settings = $state.raw(snapshot.settings);
    this.player = $state.raw(snapshot.player);
    this.library = $state.raw(snapshot.library);
    this.problems = $state.raw(snapshot.problems);
    this.position = new PositionClock(snapshot.player.positionSeconds);

    bridge.listen('settings', (settings) => {
      // The echo of an earlier change would pull a moving slider back, and that of the last would redraw it.
      if (this.#unansweredUpdates <= 1 && !isSameValue(settings, this.settings)) this.settings = settings;
    });
    bridge.listen('heldVideo', (video) => (this.heldVideo = video));
    bridge.listen('library', (library) => (this.library = library));
    bridge.listen('problems', ({ problems }) => (this.problems = problems));
    bridge.listen('position', ({ positionSeconds }) =>
      this.position.set(positionSeconds, this.player.status === 'playing' ? speedOf(this.settings) : 0),
    );
    bridge.listen('player', (player) => {
      this.player = player;
      this.position.set(player.positionSeconds);
    });
  }

  /** Shows the change at once. */
  updateSettings(changes: Partial<Settings>): void {
    this.#unansweredUpdates++;
    void this.#bridge.call('settings.update', changes).finally(() => this.#unansweredUpdates--);
    this.settings = { ...this.settings, ...changes };
  }
}

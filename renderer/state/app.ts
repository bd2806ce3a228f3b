import type { AppSnapshot, Bridge, Showing } from '../../shared/api.ts';
import { AudioTap } from '../audio/tap.ts';
import { BookmarkActions } from './bookmarks.svelte.ts';
import { FileActions } from './file-actions.ts';
import { FileBrowser } from './file-browser.svelte.ts';
import { FmPresets } from './fm-presets.svelte.ts';
import { Language } from './language.svelte.ts';
import { MainState } from './main-state.svelte.ts';
import { Navigation } from './navigation.svelte.ts';
import { Output } from './output.svelte.ts';
import { Overlays } from './overlays.svelte.ts';
import { Playlists } from './playlists.svelte.ts';
import { Radio } from './radio.svelte.ts';
import { RowLooks } from './row-looks.svelte.ts';
import { SleepTimer } from './sleep-timer.svelte.ts';
import { Speech } from './speech.svelte.ts';
import { Summaries } from './summaries.svelte.ts';
import { Theme } from './theme.svelte.ts';
import { Toasts } from './toasts.svelte.ts';
import { Transport } from './transport.ts';
import { askAboutUnsavedPresets } from './unsaved-presets.ts';

/** All that outlives a screen. */
export interface App {
  readonly bridge: Bridge;
  readonly main: MainState;
  readonly language: Language;
  readonly summaries: Summaries;
  readonly transport: Transport;
  readonly browser: FileBrowser;
  readonly navigation: Navigation;
  readonly overlays: Overlays;
  readonly toasts: Toasts;
  readonly files: FileActions;
  readonly bookmarks: BookmarkActions;
  readonly playlists: Playlists;
  readonly fmPresets: FmPresets;
  readonly output: Output;
  readonly radio: Radio;
  readonly sleepTimer: SleepTimer;
  readonly theme: Theme;
  readonly speech: Speech;
  readonly rowLooks: RowLooks;
  readonly tap: AudioTap;
}

/** The window's composition root. */
export function createApp(bridge: Bridge, snapshot: AppSnapshot): App {
  const main = new MainState(bridge, snapshot);
  const summaries = new Summaries(bridge, () => main.settings);
  const browser = new FileBrowser(bridge, snapshot.roots);
  const navigation = new Navigation(main, browser);
  const toasts = new Toasts();
  const language = new Language({ bridge, main, toasts }, snapshot.translation);
  const overlays = new Overlays();
  const tap = new AudioTap();
  const output = new Output({ bridge, tap, navigation, toasts });
  const radio = new Radio({ bridge, main, audio: output.audio, overlays, toasts }, snapshot.radio);
  const speech = new Speech({ bridge, main, audio: output.audio, navigation, toasts });
  navigation.voiceOpened.listen((path) => speech.show(path));

  const show = ({ viewedFile, viewedKind }: Showing): void =>
    viewedFile ? navigation.viewFile(viewedFile, viewedKind) : navigation.visit('nowPlaying');
  if (snapshot.show) show(snapshot.show);
  bridge.listen('show', show);
  askAboutUnsavedPresets(bridge, overlays, snapshot.show);
  if (snapshot.missedProblem) toasts.showProblem(snapshot.missedProblem);
  bridge.listen('problems', ({ fresh }) => fresh && toasts.showProblem(fresh));

  return {
    bridge,
    main,
    language,
    summaries,
    browser,
    navigation,
    toasts,
    transport: new Transport(bridge, main, summaries),
    overlays,
    files: new FileActions({ bridge, main, browser, navigation, toasts }),
    bookmarks: new BookmarkActions({ bridge, main, navigation, overlays, summaries, toasts }),
    playlists: new Playlists(bridge),
    fmPresets: new FmPresets(bridge),
    theme: new Theme(bridge, main),
    rowLooks: new RowLooks(),
    tap,
    output,
    radio,
    speech,
    sleepTimer: new SleepTimer(bridge, main, snapshot.sleepTimer, () => radio.state.status !== 'off'),
  };
}

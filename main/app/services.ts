// The composition root: the one place that knows which part is given which.
import { homedir } from 'node:os';
import { basename } from 'node:path';
import { problemFrom } from '../../shared/problem.ts';
import type { TuneDefaults } from '../../shared/subsongs.ts';
import { StreamProber } from '../decoders/stream-prober.ts';
import { createDriveLister } from '../files/drives.ts';
import { mountFolders } from '../files/players/mount-watcher.ts';
import type { SettingsStore } from '../files/settings-store.ts';
import { EncodingOverrides } from '../files/text/encoding-overrides.ts';
import { readTextFile, type ChoiceOf, type ReadText } from '../files/text/read-text-file.ts';
import { Library } from '../library/library.ts';
import { Scaler } from '../library/thumbnails/scaler.ts';
import { Thumbnails } from '../library/thumbnails/thumbnails.ts';
import { SmartStore } from '../library/smart/smart-store.ts';
import { TrackReader } from '../library/track-reader.ts';
import { Upkeep } from '../library/upkeep.ts';
import { Waveforms } from '../library/waveforms.ts';
import { EngineSupervisor } from '../playback/engine-supervisor.ts';
import { playCounter } from '../playback/play-counter.ts';
import { Player } from '../playback/player.ts';
import { Queue } from '../playback/queue.ts';
import { ResumePoints } from '../playback/resume-points.ts';
import { Resume } from '../playback/resume.ts';
import { createChannel, engineSpawner } from './audio-links.ts';
import { createBookmarkServices, type AskToBookmark, type BookmarkServices } from './bookmarks/services.ts';
import { CfgLoader } from './cfg/loader.ts';
import { Chip8Games } from './chip8/games.ts';
import { sharedControls, type Controls } from './controls.ts';
import { Drafts } from './drafts/drafts.ts';
import { FileBrowser } from './file-browser.ts';
import { FileSummaries } from './file-summaries.ts';
import { createFmPresetServices, type FmPresetServices } from './fm-presets/services.ts';
import { ImageFolders } from './images/image-folders.ts';
import { Languages } from './languages/languages.ts';
import type { Looks } from './looks/looks.ts';
import { Opener } from './opener.ts';
import { createOutputServices, type OutputServices } from './output/services.ts';
import type { Installer } from './players/installer.ts';
import { MountedPlayers } from './players/mounted-players.ts';
import { OpenedFiles } from './plugins/opened-files.ts';
import type { ProblemLog } from './problem-log.ts';
import { RadioDeck } from './radio/deck.ts';
import { RadioMemory } from './radio/memory.ts';
import { scanInBackground } from './scan.ts';
import type { LogFile } from './shell/log-file.ts';
import { createSpeechServices, type SpeechServices } from './speech/services.ts';
import { createTextViewerServices, type TextViewerServices } from './text-viewer/services.ts';
import { createThemeServices, type ThemeServices } from './themes/services.ts';
import { VideoDeck } from './video/deck.ts';
import { VideoPlaces } from './video/places.ts';

/** What the library holds depends on these. */
const INDEXED_SETTINGS = ['defaultCodePage', 'defaultPlaySeconds', 'defaultFadeSeconds'] as const;

export interface Services {
  dataDir: string;
  problems: ProblemLog;
  log: LogFile;
  settings: SettingsStore;
  encodings: EncodingOverrides;
  readText: ReadText;
  cfg: CfgLoader;
  chip8Games: Chip8Games;
  drafts: Drafts;
  fmPresets: FmPresetServices;
  text: TextViewerServices;
  themes: ThemeServices;
  languages: Languages;
  /** Loaded when first asked for. */
  looks: () => Promise<Looks>;
  reader: TrackReader;
  library: Library;
  upkeep: Upkeep;
  thumbnails: Thumbnails;
  waveforms: Waveforms;
  queue: Queue;
  player: Player;
  radio: RadioDeck;
  video: VideoDeck;
  controls: Controls;
  output: OutputServices;
  browser: FileBrowser;
  players: MountedPlayers;
  /** Loaded when first asked for. */
  installer: () => Promise<Installer>;
  summaries: FileSummaries;
  opener: Opener;
  images: ImageFolders;
  openedFiles: OpenedFiles;
  bookmarks: BookmarkServices;
  smartPlaylists: SmartStore;
  speech: SpeechServices;
  /** Writes the place and the settings to the disk. */
  save: () => Promise<unknown>;
  /** Saves all that is unsaved, and ends every thread and process. */
  close: (askToBookmark: AskToBookmark) => Promise<void>;
}

export function createServices(
  dataDir: string,
  settings: SettingsStore,
  problems: ProblemLog,
  log: LogFile,
): Services {
  const tuneDefaults = (): TuneDefaults => settings.current;
  const prober = new StreamProber();
  const reader = new TrackReader(prober, () => settings.current.defaultCodePage, tuneDefaults);
  const thumbnails = new Thumbnails({
    dataDir,
    readCover: (path) => reader.cover(path),
    scaler: new Scaler(),
  });
  const waveforms = new Waveforms(dataDir);
  const encodings = new EncodingOverrides(dataDir, problems.report);
  const choiceOf: ChoiceOf = (path) => ({
    codePage: settings.current.defaultCodePage,
    encoding: encodings.get(path),
  });
  const readText: ReadText = (path, options) => readTextFile(path, { ...options, ...choiceOf(path) });
  const text = createTextViewerServices(dataDir, choiceOf, problems.report);
  const library = new Library({
    dataDir,
    reader,
    readText,
    sqliteBindingPath: process.env.SPINDLE_SQLITE_BINDING,
    report: problems.report,
    isOptional: true,
  });
  const upkeep = new Upkeep({ library, report: problems.report });
  library.problems.listen(problems.note);
  let scannedWith = settings.current;
  settings.changed.listen((changed) => {
    if (INDEXED_SETTINGS.some((name) => changed[name] !== scannedWith[name]))
      scanInBackground({ library, problems });
    scannedWith = changed;
  });

  const engine = new EngineSupervisor(engineSpawner((text) => log.write('decoder', text)));
  const queue = new Queue(Math.random);
  const resumePoints = new ResumePoints({
    dataDir,
    settings: () => settings.current,
    readTags: async (path) => (await summaries.of(path)).tags,
    report: problems.report,
  });
  const player = new Player(queue, { engine, createChannel, tuneDefaults }, resumePoints.secondsOf);
  const resume = new Resume(dataDir, queue, player, problems.report);
  player.failed.listen(problems.report);
  player.shuffled.listen(() => settings.update({ shuffle: true }));
  player.heard.listen(
    playCounter((track) => {
      try {
        library.history.countPlay(track, Date.now());
      } catch (error) {
        problems.report(problemFrom(track.path, error));
      }
    }),
  );
  resume.start();
  resumePoints.follow(player);
  player.configure(settings.current);
  settings.changed.listen((changed) => player.configure(changed));
  const radio = new RadioDeck({
    player,
    memory: new RadioMemory(dataDir, problems.report),
    report: problems.report,
  });
  const video = new VideoDeck({ player, radio, places: new VideoPlaces(dataDir, problems.report) });
  const save = (): Promise<unknown> =>
    Promise.all([resume.flush(), resumePoints.flush(), settings.flush(), video.places.flush()]);
  const output = createOutputServices({
    player,
    radio,
    video,
    settings,
    warnsOfSilence: !process.env.SPINDLE_PLAY_WITHOUT_DEVICE,
    save,
  });
  output.keeper.noticed.listen((notice) => log.write('output', JSON.stringify(notice)));

  const players = new MountedPlayers({
    listDrives: createDriveLister(),
    folders: () => [...library.status().folders, homedir()],
    watchedFolders: mountFolders(process.platform, process.env.USER ?? basename(homedir())),
  });
  const playerRoots = players.roots;
  let installer: Promise<Installer> | undefined;
  const browser = new FileBrowser({
    players,
    settings: () => settings.current,
    libraryFolders: () => library.status().folders,
  });
  const openedFiles = new OpenedFiles();
  const summaries = new FileSummaries(library, reader);
  // With a process of its own, a bookmark never waits behind a scan.
  const offsets = new StreamProber();
  const opener: Opener = new Opener({
    player,
    browser,
    prober,
    settings,
    readText,
    offsets,
    libraryFolders: () => library.status().folders,
    tracksOfQuery: (item) => library.lists.playable(item),
    resumeSecondsOf: resumePoints.secondsOf,
    onOpen: (selection) => bookmarks.automatic.onOpen(selection),
    report: problems.report,
  });
  const bookmarks = createBookmarkServices({
    dataDir,
    player,
    opener,
    offsets,
    settings,
    resumeSecondsOf: resumePoints.secondsOf,
    playerRoots,
    report: problems.report,
  });
  const languages = new Languages({ dataDir, settings, readText, playerRoots, report: problems.report });
  const smartPlaylists = new SmartStore(dataDir, problems.report);
  const drafts = new Drafts(dataDir, problems.report);
  const chip8Games = new Chip8Games(dataDir, problems.report);
  const fmPresets = createFmPresetServices({ dataDir, settings, readText, report: problems.report });
  const themes = createThemeServices({
    dataDir,
    settings,
    readText,
    report: problems.report,
    note: problems.note,
  });
  const speech = createSpeechServices({ settings, kept: themes.kept, report: problems.report });
  let looks: Promise<Looks> | undefined;

  async function close(askToBookmark: AskToBookmark): Promise<void> {
    player.pause();
    video.pause();
    await Promise.all([save(), radio.close(), encodings.flush()]);
    await Promise.all([smartPlaylists.flush(), fmPresets.flush(), languages.flush(), themes.close()]);
    await text.flush();
    await Promise.all([chip8Games.flush(), drafts.flush()]);
    await bookmarks.close(askToBookmark);
    await (await installer)?.idle();
    players.close();
    offsets.close();
    await speech.close();
    output.close();
    engine.close();
    await upkeep.close();
    await library.close();
    await thumbnails.close();
    await waveforms.close();
    await reader.close();
    prober.close();
  }

  return {
    dataDir,
    problems,
    log,
    settings,
    encodings,
    readText,
    cfg: new CfgLoader(settings, readText, fmPresets.openNamed, languages.takeNamed),
    chip8Games,
    drafts,
    fmPresets,
    text,
    themes,
    languages,
    looks: () =>
      (looks ??= import('./looks/looks.ts').then(
        ({ Looks }) => new Looks({ dataDir, settings, readText, kept: themes.kept }),
      )),
    reader,
    library,
    upkeep,
    thumbnails,
    waveforms,
    queue,
    player,
    radio,
    video,
    controls: sharedControls(player, radio, video),
    output,
    browser,
    players,
    installer: () =>
      (installer ??= import('./players/installer.ts').then(({ Installer }) => new Installer(players))),
    summaries,
    opener,
    images: new ImageFolders({ browser, openedFiles, settings: () => settings.current }),
    openedFiles,
    bookmarks,
    smartPlaylists,
    speech,
    save,
    close,
  };
}

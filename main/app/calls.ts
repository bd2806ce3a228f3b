import { dialog, shell, type BrowserWindow } from 'electron';
import { version } from '../../package.json' with { type: 'json' };
import { fileTypeOf } from '../../shared/file-types.ts';
import { t } from '../../shared/messages/catalogue.ts';
import { problemFrom } from '../../shared/problem.ts';
import { givenPaths } from '../files/given-path.ts';
import { isFolder } from '../files/listing.ts';
import { isFirmwareMod } from '../files/players/firmware-mod.ts';
import { openOutput } from './audio-links.ts';
import { bookmarkHandlers } from './bookmarks/calls.ts';
import { cfgHandlers } from './cfg/calls.ts';
import { chip8Handlers } from './chip8/calls.ts';
import { createCuesheetHandlers } from './cuesheet-calls.ts';
import { databaseHandlers } from './database/calls.ts';
import type { LazyDesktop } from './desktop/calls.ts';
import { draftHandlers } from './drafts/calls.ts';
import { fmPresetHandlers } from './fm-presets/calls.ts';
import { imageHandlers } from './images/calls.ts';
import type { CallHandlers } from './ipc.ts';
import { languageHandlers } from './languages/calls.ts';
import { lifeHandlers } from './life/calls.ts';
import { findMusicFolder } from './music-folder.ts';
import { lookHandlers } from './looks/calls.ts';
import { nowPlayingHandlers } from './now-playing/calls.ts';
import { outcomeOf } from './outcome.ts';
import { outputHandlers } from './output/calls.ts';
import { playerWindowHandlers } from './player-window/calls.ts';
import type { PlayerWindow } from './player-window/player-window.ts';
import { firmwareHandlers } from './players/calls.ts';
import { playlistHandlers } from './playlists/calls.ts';
import { pluginHandlers } from './plugins/calls.ts';
import { radioHandlers } from './radio/calls.ts';
import { scanInBackground } from './scan.ts';
import type { Services } from './services.ts';
import { shellHandlers } from './shell/calls.ts';
import { smartHandlers } from './smart/calls.ts';
import { speechHandlers } from './speech/calls.ts';
import type { Stage } from './stage.ts';
import { textViewerHandlers } from './text-viewer/calls.ts';
import { themeHandlers } from './themes/calls.ts';
import { videoHandlers } from './video/calls.ts';
import { openForViewing } from './viewing.ts';

/** What each of the renderer's calls does. */
export function createCallHandlers(
  services: Services,
  window: BrowserWindow,
  stage: Stage,
  playerWindow: PlayerWindow,
  desktop: LazyDesktop,
): CallHandlers {
  const { browser, library, opener, player, problems, queue, reader, settings, summaries } = services;
  return {
    ...bookmarkHandlers(services),
    ...cfgHandlers(services, window),
    ...chip8Handlers(services),
    ...createCuesheetHandlers(services),
    ...databaseHandlers(services),
    ...desktop.handlers,
    ...firmwareHandlers(services, window),
    ...fmPresetHandlers(services, window),
    ...imageHandlers(services),
    ...languageHandlers(services, window),
    ...lifeHandlers(services, window),
    ...draftHandlers(services),
    ...lookHandlers(services, window),
    ...outputHandlers(services.output),
    ...nowPlayingHandlers(services, window),
    ...playerWindowHandlers(playerWindow),
    ...playlistHandlers(services, window),
    ...pluginHandlers(services, window),
    ...radioHandlers(services, window),
    ...shellHandlers(services, window),
    ...smartHandlers(services, window),
    ...speechHandlers(services),
    ...textViewerHandlers(services),
    ...themeHandlers(services, window),
    ...videoHandlers(services, window.webContents),
    'app.snapshot': async () => {
      await services.languages.ready;
      const [roots, musicFolder] = await Promise.all([browser.roots(), findMusicFolder()]);
      // Read after the wait, so that nothing here is older than an event already sent.
      return {
        version,
        isMac: process.platform === 'darwin',
        musicFolder,
        roots,
        settings: settings.current,
        translation: services.languages.current,
        player: player.state,
        output: services.output.keeper.state,
        sleepTimer: services.output.sleepTimer.state,
        radio: services.radio.isInUse ? services.radio.session : undefined,
        library: library.status(),
        problems: problems.problems,
        missedProblem: problems.takeMissed(),
        show: stage.takeMissed(),
      };
    },
    'settings.update': (changes) => settings.update(changes),
    'problems.clear': () => problems.clear(),

    'files.roots': () => {
      // Players follow as an event, so that no drive can hold up the list.
      void services.players.find();
      return browser.roots();
    },
    'files.list': ({ folder }) => outcomeOf(folder, browser.list(folder)),
    'files.summaries': ({ paths }) => Promise.all(paths.map((path) => summaries.of(path))),
    'files.details': ({ path }) => outcomeOf(path, reader.details(path, true)),
    'files.open': async ({ items, startSeconds }) => {
      const [only] = items;
      if (items.length !== 1 || typeof only !== 'string' || !isFirmwareMod(only))
        return (await opener.open(items, startSeconds)).hasStarted;
      const { kind } = await openForViewing(only, services);
      if (kind) stage.show({ viewedFile: only, viewedKind: kind });
      return false;
    },
    'subsongs.play': async ({ path, number }) => (await opener.openSubsong(path, number)).hasStarted,
    'files.view': ({ path }) => openForViewing(path, services),
    'files.reveal': ({ path }) => shell.showItemInFolder(path),
    'files.classify': async ({ paths }) => {
      const areFolders = await Promise.all(paths.map(isFolder));
      return {
        folders: paths.filter((_, at) => areFolders[at]),
        files: paths.filter((_, at) => !areFolders[at]),
      };
    },

    'text.chosenEncoding': ({ path }) => services.encodings.get(path),
    'text.reopenAs': ({ path, encoding }) => {
      services.encodings.set(path, encoding);
      if (fileTypeOf(path)?.kind !== 'cuesheet') return;
      library.forgetSheet(path);
      scanInBackground(services);
    },

    'library.pickFolders': async () => {
      const { filePaths } = await dialog.showOpenDialog(window, {
        title: t('system.pickFoldersTitle'),
        buttonLabel: t('system.pickFoldersButton'),
        defaultPath: await findMusicFolder(),
        properties: ['openDirectory', 'multiSelections'],
      });
      return filePaths;
    },
    'library.addFolders': async ({ folders }) => {
      const taken = (await givenPaths(folders)).filter((folder) => {
        try {
          library.addFolders([folder]);
          return true;
        } catch (error) {
          problems.report(problemFrom(folder, error));
          return false;
        }
      });
      if (taken.length > 0) scanInBackground(services);
      return taken;
    },
    'library.removeFolder': ({ folder }) => library.removeFolder(folder),
    'library.rescan': () => scanInBackground(services),
    'library.cancelScan': () => library.cancelScan(),

    'player.toggle': services.controls.toggle,
    'player.stop': services.controls.stop,
    'player.stopAfterTrack': ({ isOn }) => player.setStopAfterTrack(isOn),
    'player.markLoop': () => player.markLoop(),
    'player.next': services.controls.next,
    'player.previous': services.controls.previous,
    'player.seek': ({ seconds }) => player.seek(seconds),

    'queue.page': ({ offset, limit }) => ({
      total: queue.entries.length,
      rows: queue.entries.slice(offset, offset + limit),
    }),
    'queue.play': ({ entryId }) => player.playEntry(entryId),
    'queue.add': ({ items, place }) => opener.enqueue(items, place),
    'queue.move': ({ indexes, before }) =>
      player.move(
        indexes.flatMap((index) => queue.entries[index]?.id ?? []),
        before,
      ),
    'queue.remove': ({ entryIds }) => player.remove(entryIds),
    'queue.clear': () => player.load({ tracks: [] }),
    'queue.undo': () => player.undo(),

    'audio.connect': ({ sampleRateHz }) => player.connect(openOutput(window.webContents, sampleRateHz)),
  };
}

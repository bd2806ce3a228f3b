import { dialog, shell, type BrowserWindow } from 'electron';
import { fileTypeOf } from '../../../shared/file-types.ts';
import { t } from '../../../shared/messages/catalogue.ts';
import { playlistNameOf, type PlaylistCalls } from '../../../shared/playlists.ts';
import { FileError, problemFrom } from '../../../shared/problem.ts';
import type { Outcome } from '../../../shared/api.ts';
import { LOCAL_DISK } from '../../files/disk.ts';
import { readPlaylist } from '../../files/playlists/read-playlist.ts';
import type { CallHandlers } from '../ipc.ts';
import { findMusicFolder } from '../music-folder.ts';
import { outcomeOf } from '../outcome.ts';
import type { Services } from '../services.ts';
import type { Desktop, Playlists } from './playlists.ts';

/** Reading more for one figure in a list would hold up the window. */
const MAX_COUNTED_BYTES = 16 * 1024 * 1024;

export function desktopOf(window: BrowserWindow): Desktop {
  return {
    findMusicFolder,
    trash: (path) => shell.trashItem(path),
    pickMovedFile: async (name, defaultPath) => {
      const title = t('playlist.locate.title', { name });
      return (await dialog.showOpenDialog(window, { title, defaultPath, properties: ['openFile'] }))
        .filePaths[0];
    },
    pickExportPath: async (name) => {
      const { filePath } = await dialog.showSaveDialog(window, {
        title: t('playlists.export'),
        defaultPath: `${playlistNameOf(name)}.m3u8`,
        filters: [{ name: t('screen.playlists'), extensions: ['m3u8', 'm3u'] }],
        properties: ['showOverwriteConfirmation', 'createDirectory'],
      });
      if (!filePath) return undefined;
      if (fileTypeOf(filePath)?.kind === 'playlist') return filePath;
      // The dialog has not asked about replacing a file of the longer name.
      const completed = `${filePath}.m3u8`;
      if (await LOCAL_DISK.kindOf(completed)) throw new FileError(completed, t('playlist.problem.nameTaken'));
      return completed;
    },
  };
}

export function playlistHandlers(
  services: Services,
  window: BrowserWindow,
): Pick<CallHandlers, keyof PlaylistCalls> {
  const { opener, settings } = services;
  let loading: Promise<Playlists> | undefined;
  const load = (): Promise<Playlists> =>
    (loading ??= import('./playlists.ts').then(
      ({ Playlists }) => new Playlists(services, desktopOf(window)),
    ));
  const attempt = <Value>(
    path: string,
    work: (playlists: Playlists) => Promise<Value>,
  ): Promise<Outcome<Value>> => outcomeOf(path, load().then(work));
  const folder = async (): Promise<string> => (await load()).folder();

  return {
    'playlists.list': async () => attempt(await folder(), (playlists) => playlists.list()),
    'playlists.count': ({ path }) =>
      readPlaylist(path, (file, options) =>
        opener.context.readText(file, { ...options, maxBytes: MAX_COUNTED_BYTES }),
      ).then(
        ({ m3u }) => m3u.entries.length,
        () => undefined,
      ),
    'playlists.pickFolder': async () => {
      const { filePaths } = await dialog.showOpenDialog(window, {
        title: t('playlists.folder'),
        defaultPath: await folder(),
        properties: ['openDirectory', 'createDirectory'],
      });
      if (filePaths[0]) settings.update({ playlistFolder: filePaths[0] });
    },
    'playlists.create': async ({ name, content, mayReplace = false }) =>
      attempt(await folder(), (playlists) => playlists.create(name, content, mayReplace)),
    'playlists.rename': ({ path, name }) => attempt(path, (playlists) => playlists.rename(path, name)),
    'playlists.duplicate': ({ path }) => attempt(path, (playlists) => playlists.duplicate(path)),
    'playlists.trash': ({ path }) => attempt(path, (playlists) => playlists.trash(path)),

    'playlist.open': ({ path, recheck = false }) =>
      attempt(path, (playlists) => playlists.summary(path, recheck)),
    'playlist.page': async ({ path, offset, limit }) => (await load()).page(path, offset, limit),
    'playlist.add': ({ path, items }) => attempt(path, (playlists) => playlists.add(path, items)),
    'playlist.edit': ({ path, version, edit }) =>
      attempt(path, (playlists) => playlists.edit(path, version, edit)),
    'playlist.play': async ({ path, index }) => {
      const selecting = load()
        .then((playlists) => playlists.select(path, index))
        .catch((error: unknown) => ({ tracks: [], problems: [problemFrom(path, error)] }));
      return (await opener.play(selecting)).hasStarted;
    },
    'playlist.export': ({ path, style }) => attempt(path, (playlists) => playlists.export(path, style)),
  };
}

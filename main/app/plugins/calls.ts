import { dialog, type BrowserWindow } from 'electron';
import { t } from '../../../shared/messages/catalogue.ts';
import { extensionsOfPlugin, type PluginCalls, type RockInfo } from '../../../shared/plugins.ts';
import type { ShortcutCalls } from '../../../shared/shortcut-lists.ts';
import type { CallHandlers } from '../ipc.ts';
import { outcomeOf } from '../outcome.ts';
import type { Services } from '../services.ts';
import { openForPlugin } from '../viewing.ts';
import type { ShortcutLists } from './shortcut-lists.ts';

export function pluginHandlers(
  services: Services,
  window: BrowserWindow,
): Pick<CallHandlers, keyof PluginCalls | keyof ShortcutCalls> {
  const { dataDir, openedFiles, problems, readText } = services;
  const { libraryFolders } = services.opener.context;
  let lists: Promise<ShortcutLists> | undefined;

  /** For Spindle's own list, or for a file that the user has opened. */
  async function listsFor(file?: string): Promise<ShortcutLists> {
    if (file !== undefined) openedFiles.assertOpened(file);
    return (lists ??= import('./shortcut-lists.ts').then(
      ({ ShortcutLists }) =>
        new ShortcutLists({ dataDir, readText, libraryFolders, report: problems.report }),
    ));
  }

  async function readRock(path: string): Promise<RockInfo> {
    openedFiles.assertOpened(path);
    return (await import('../../files/rock-file.ts')).readRock(path);
  }

  return {
    'plugins.pickFile': async ({ plugin }) => {
      const { filePaths } = await dialog.showOpenDialog(window, {
        title: t(`plugin.${plugin}`),
        filters: [
          { name: t(`plugin.${plugin}`), extensions: extensionsOfPlugin(plugin) },
          { name: t('plugins.allFiles'), extensions: ['*'] },
        ],
        properties: ['openFile'],
      });
      return filePaths[0];
    },
    'plugins.openWith': ({ path }) => openForPlugin(path, services),
    'plugins.readRock': ({ path }) => outcomeOf(path, readRock(path)),

    'shortcuts.list': ({ file }) =>
      outcomeOf(
        file ?? dataDir,
        listsFor(file).then((all) => all.list(file)),
      ),
    'shortcuts.add': async ({ paths }) => (await listsFor()).add(paths),
    'shortcuts.remove': async ({ file, entries }) => (await listsFor(file)).remove(entries, file),
    'shortcuts.undo': async ({ file }) => (await listsFor(file)).undo(file),
  };
}

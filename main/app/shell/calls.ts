import { Menu, dialog, shell, type BrowserWindow } from 'electron';
import { FILE_TYPES } from '../../../shared/file-types.ts';
import { t } from '../../../shared/messages/catalogue.ts';
import type { ShellCalls } from '../../../shared/shell.ts';
import type { CallHandlers } from '../ipc.ts';
import type { Services } from '../services.ts';

export function shellHandlers(
  { log }: Services,
  window: BrowserWindow,
): Pick<CallHandlers, keyof ShellCalls> {
  return {
    'shell.pickFiles': async () => {
      const { filePaths } = await dialog.showOpenDialog(window, {
        filters: [
          { name: t('menu.open.known'), extensions: FILE_TYPES.flatMap(({ extensions }) => extensions) },
          { name: t('plugins.allFiles'), extensions: ['*'] },
        ],
        properties: ['openFile', 'multiSelections'],
      });
      return filePaths;
    },
    'shell.showLog': () => shell.showItemInFolder(log.path),
    'shell.showMenu': ({ x, y }) => {
      const zoom = window.webContents.getZoomFactor();
      Menu.getApplicationMenu()?.popup({ window, x: Math.round(x * zoom), y: Math.round(y * zoom) });
    },
  };
}

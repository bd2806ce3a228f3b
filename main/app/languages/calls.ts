import { dialog, type BrowserWindow } from 'electron';
import type { LanguageCalls } from '../../../shared/languages.ts';
import { t, translateWith } from '../../../shared/messages/catalogue.ts';
import { problemFrom } from '../../../shared/problem.ts';
import { sendEvent, type CallHandlers } from '../ipc.ts';
import type { Services } from '../services.ts';

export function languageHandlers(
  { languages, problems }: Services,
  window: BrowserWindow,
): Pick<CallHandlers, keyof LanguageCalls> {
  const open = (path: string): Promise<void> =>
    languages.open(path).catch((error: unknown) => problems.report(problemFrom(path, error)));
  return {
    'languages.list': async () => (await languages.store()).list(),
    'languages.choose': ({ path }) => open(path),
    'languages.pick': async () => {
      const { filePaths } = await dialog.showOpenDialog(window, {
        title: t('language.pick'),
        filters: [{ name: t('language.files'), extensions: ['lng', 'lang'] }],
        properties: ['openFile', 'showHiddenFiles'],
      });
      if (filePaths[0]) await open(filePaths[0]);
    },
  };
}

/** Makes main's own text and the page follow the language. */
export function followLanguage({ languages }: Services, window: BrowserWindow): void {
  translateWith(() => languages.current);
  languages.changed.listen((translation) => sendEvent(window.webContents, 'language', { translation }));
}

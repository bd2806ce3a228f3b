import { release } from 'node:os';
import { app, type WebContents } from 'electron';
import { version } from '../../../package.json' with { type: 'json' };
import { t } from '../../../shared/messages/catalogue.ts';
import type { ProblemLog } from '../problem-log.ts';
import type { LogFile } from './log-file.ts';

/** Electron 33 gives a console message as further arguments, with this level for an error. */
const OLD_ERROR_LEVEL = 3;

/** Logs the launch, and whatever goes wrong. What was played is not logged. */
export function keepLog(log: LogFile, problems: ProblemLog, page: WebContents): void {
  const { arch, platform, versions } = process;
  const origin = app.isPackaged ? 'packaged' : 'not packaged';
  log.write(
    'app',
    `Spindle ${version} (${origin}), Electron ${versions.electron}, ${platform} ${release()} ${arch}`,
  );
  app.on('will-quit', () => log.write('app', 'Quit'));

  problems.noted.listen(({ path, cause }) => log.write('problem', `${path}: ${cause}`));

  // In place of Electron's message box, which would hold up the queue until it is answered.
  const onFault = (error: unknown): void => {
    console.error(error);
    log.write('fault', error);
    problems.report({ path: log.path, cause: t('problem.fault') });
  };
  process.on('uncaughtException', onFault).on('unhandledRejection', onFault);

  // Quitting ends them all on purpose.
  let isQuitting = false;
  app.on('before-quit', () => (isQuitting = true));
  const logEnd = (name: string, { reason, exitCode }: { reason: string; exitCode: number }): void => {
    if (!isQuitting) log.write('process', `${name} ended: ${reason}, code ${exitCode}`);
  };
  app.on('render-process-gone', (_event, _page, details) => logEnd('A page', details));
  app.on('child-process-gone', (_event, details) => {
    // Closing a video ends its process in that way.
    if (details.name !== 'Spindle video' || details.reason !== 'killed')
      logEnd(details.name ?? details.type, details);
  });
  logErrorsOf(page, log);
  app.on('web-contents-created', (_event, other) => logErrorsOf(other, log));
}

function logErrorsOf(page: WebContents, log: LogFile): void {
  page.on('console-message', (details, ...[oldLevel, oldMessage]) => {
    if (details.level === 'error' || oldLevel === OLD_ERROR_LEVEL)
      log.write('page', details.message ?? oldMessage);
  });
}

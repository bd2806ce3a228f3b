import { opensInViewer } from '../../shared/file-types.ts';
import type { Problem } from '../../shared/problem.ts';
import { givenPaths } from '../files/given-path.ts';
import { isFirmwareMod } from '../files/players/firmware-mod.ts';
import type { Services } from './services.ts';
import type { Stage } from './stage.ts';
import { openForViewing } from './viewing.ts';

/** Does the action of paths from the command line or the file manager, and has the page show the result. */
export async function openFromOutside(given: string[], services: Services, stage: Stage): Promise<Problem[]> {
  if (given.length === 0) return [];
  const paths = await givenPaths(given);
  const isViewed = paths.length === 1 && (opensInViewer(paths[0]!) || isFirmwareMod(paths[0]!));
  const { kind, problem, path = paths[0] } = isViewed ? await openForViewing(paths[0]!, services) : {};
  if (problem) return [problem];
  const opened = kind ? undefined : await services.opener.open(paths);
  if (kind ?? opened?.hasStarted) {
    services.settings.update({ welcomeDone: true });
    stage.show(kind ? { viewedFile: path, viewedKind: kind } : {});
  }
  return opened?.problems ?? [];
}

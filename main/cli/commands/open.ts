import { problemFrom } from '../../../shared/problem.ts';
import { stat } from '../../files/file-system.ts';
import { sendRemote } from '../../playback/remote/client.ts';
import type { Invocation } from '../command.ts';
import { pathsOf } from '../operands.ts';

export async function run({ operands, dataDir, fail, launchWindow }: Invocation): Promise<number> {
  const paths: string[] = [];
  for (const path of await pathsOf(operands)) {
    await stat(path).then(
      () => paths.push(path),
      (error: unknown) => fail(problemFrom(path, error)),
    );
  }
  // A mistyped command looks like a missing file, and should not open a window.
  if (paths.length === 0 && operands.length > 0) return 0;

  const answer = await sendRemote(dataDir, { name: 'open', paths });
  if (!answer) return launchWindow([`--data-dir=${dataDir}`, ...paths]);
  answer.problems.forEach(fail);
  return 0;
}

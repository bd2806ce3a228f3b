import { readdirSync } from 'node:fs';
import { constants, setPriority } from 'node:os';
import { isRoot } from '../../../build/setup/run.ts';

/**
 * Run as root, Chromium raises the priority of its painting threads but not of the one that feeds
 * PulseAudio. With two cores and no GPU, that thread would then miss periods.
 */
export async function favourAudioService(app) {
  if (!isRoot()) return;
  const { pid } = await app.evaluate(({ app }) =>
    app.getAppMetrics().find(({ name }) => name === 'Audio Service'),
  );
  for (const threadId of readdirSync(`/proc/${pid}/task`)) {
    try {
      setPriority(Number(threadId), constants.priority.PRIORITY_HIGHEST);
    } catch {
      // The thread has ended, or the container allows no such thing.
    }
  }
}

import { dirname, toNamespacedPath } from 'node:path';
import type { AsyncSubscription, Event } from '@parcel/watcher';
import { withoutNamespace } from '../../files/paths.ts';
import { watchWithInotify } from './inotify-watch.ts';

/** After an error, changes may have been missed. */
export type HearChanges = (error: Error | null, events: Event[]) => void;

/** Reports what happens below a folder. Rejects when the folder cannot be watched. */
export type WatchTree = (folder: string, hear: HearChanges) => Promise<AsyncSubscription>;

/** The add-on is loaded only once there is a folder to watch. Left to choose, it would first try to start Watchman. */
const watchWithParcel: WatchTree = async (folder, hear) => {
  const { default: parcel } = await import('@parcel/watcher');
  if (process.platform === 'darwin') return parcel.subscribe(folder, hear, { backend: 'fs-events' });
  // Without the namespace it misses new files beyond 260 characters. With it, it cannot join a name to a root.
  const watched = dirname(folder) === folder ? folder : toNamespacedPath(folder);
  const hearPlainly: HearChanges = (error, events = []) =>
    hear(
      error,
      events.map(({ type, path }) => ({ type, path: withoutNamespace(path) })),
    );
  return parcel.subscribe(watched, hearPlainly, { backend: 'windows' });
};

/** On Linux, @parcel/watcher keeps a record of every file, which is 60 MB for 200,000 tracks. */
export const watchTree: WatchTree = process.platform === 'linux' ? watchWithInotify : watchWithParcel;

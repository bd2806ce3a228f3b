import type { AsyncSubscription, Event } from '@parcel/watcher';
import { watchWithInotify } from './inotify-watch.ts';

/** After an error, changes may have been missed. */
export type HearChanges = (error: Error | null, events: Event[]) => void;

/** Reports what happens below a folder. Rejects when the folder cannot be watched. */
export type WatchTree = (folder: string, hear: HearChanges) => Promise<AsyncSubscription>;

/** The add-on is loaded only once there is a folder to watch. Left to choose, it would first try to start Watchman. */
const watchWithParcel: WatchTree = async (folder, hear) => {
  const backend = process.platform === 'darwin' ? 'fs-events' : 'windows';
  return (await import('@parcel/watcher')).default.subscribe(folder, hear, { backend });
};

/** On Linux, @parcel/watcher keeps a record of every file, which is 60 MB for 200,000 tracks. */
export const watchTree: WatchTree = process.platform === 'linux' ? watchWithInotify : watchWithParcel;

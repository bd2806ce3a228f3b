import { homedir } from 'node:os';
import { app } from 'electron';
import { isFolder } from '../files/listing.ts';

/** Where the system has no Music folder, Electron throws or names the home folder. */
export async function findMusicFolder(): Promise<string | undefined> {
  try {
    const folder = app.getPath('music');
    return folder !== homedir() && (await isFolder(folder)) ? folder : undefined;
  } catch {
    return undefined;
  }
}

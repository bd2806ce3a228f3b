import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { OpenPlaylist } from '../../main/files/playlists/open-playlist.ts';
import { readTextFile } from '../../main/files/text/read-text-file.ts';
import { DEFAULT_SETTINGS } from '../../shared/settings.ts';

export const readText = (path, options = {}) => readTextFile(path, { ...options, codePage: 'auto' });
export const context = { settings: DEFAULT_SETTINGS, assertPlayable: async () => {}, readText };

export const linesOf = (path) => readFileSync(path, 'utf8').split('\n').slice(0, -1);

/** `content` is lines or bytes. */
export function writePlaylist(dir, content, name = 'list.m3u8') {
  const path = join(dir, name);
  writeFileSync(path, Array.isArray(content) ? content.map((line) => `${line}\n`).join('') : content);
  return path;
}

export async function openPlaylist(path, encoding = undefined) {
  const playlist = new OpenPlaylist(path, (file, options) => readText(file, { ...options, encoding }));
  await playlist.refresh();
  return playlist;
}

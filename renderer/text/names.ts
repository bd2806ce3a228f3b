import type { Tags } from '../../shared/audio-info.ts';
import { readable } from '../../shared/escaped-path.ts';

/** A backslash is an ordinary letter in a POSIX name, and only POSIX paths start with a slash. */
const separatorOf = (path: string): string => (path.startsWith('/') ? '/' : '\\');

/** `/`, `C:\` or `\\server\share\`. */
const ROOT = /^(\/|[a-z]:\\|\\\\[^\\]+\\[^\\]+\\?)/i;

/** For showing: it may not be the name on the disk. */
export function nameOf(path: string): string {
  return readable(path.slice(path.lastIndexOf(separatorOf(path)) + 1) || path);
}

export function folderOf(path: string): string {
  const rootLength = ROOT.exec(path)?.[0].length ?? 0;
  return path.slice(0, Math.max(rootLength, path.lastIndexOf(separatorOf(path))));
}

/** True for the folder itself too. */
export function isInside(path: string, folder: string): boolean {
  const separator = separatorOf(folder);
  return path === folder || path.startsWith(folder.endsWith(separator) ? folder : folder + separator);
}

export interface NameParts {
  /** A leading track number, with the punctuation after it. */
  number: string;
  stem: string;
  /** With its dot. */
  extension: string;
}

/** The three parts, joined, are the name again. */
export function splitFileName(name: string): NameParts {
  const extension = /(?<=.)\.[^.\s]{1,8}$/s.exec(name)?.[0] ?? '';
  const base = name.slice(0, name.length - extension.length);
  const number = /^\d{1,3}(?:[-.]\d{2})?[\s._-]+(?=[^\s._-])/.exec(base)?.[0] ?? '';
  return { number, stem: base.slice(number.length), extension };
}

export function titleOf(path: string, tags: Tags | undefined): string {
  if (tags?.title) return tags.title;
  const { number, stem } = splitFileName(nameOf(path));
  return number + stem;
}

export function artistOf(tags: Tags | undefined): string | undefined {
  return (tags?.artist ?? tags?.albumartist)?.join(', ');
}

export function albumArtistOf(tags: Tags | undefined): string | undefined {
  return (tags?.albumartist ?? tags?.artist)?.join(', ');
}

/** The line under a title: the artist or, for an untagged file, its folder. */
export function bylineOf(path: string, tags: Tags | undefined): string {
  return artistOf(tags) ?? nameOf(folderOf(path));
}

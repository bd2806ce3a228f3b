import path, { type PlatformPath } from 'node:path';

/** Whether `candidate` is `folder` or lies below it. Both are absolute. */
export function isWithin(folder: string, candidate: string, rules: PlatformPath = path): boolean {
  const route = rules.relative(folder, candidate);
  return route !== '..' && !route.startsWith(`..${rules.sep}`) && !rules.isAbsolute(route);
}

/** The folder's path with exactly one separator at its end. */
export function withTrailingSeparator(folder: string, rules: PlatformPath = path): string {
  return folder.endsWith(rules.sep) ? folder : folder + rules.sep;
}

/** Dot files, which include the `._` shadows that macOS leaves on other file systems. "...And Justice" is music. */
export function isHiddenName(name: string): boolean {
  return /^\.(?!\.)/.test(name);
}

/** An absolute path, then each folder above it up to the root. */
export function selfAndAncestors(start: string, rules: PlatformPath = path): string[] {
  const parent = rules.dirname(start);
  return parent === start ? [start] : [start, ...selfAndAncestors(parent, rules)];
}

/** The last name, without its extension. */
export const stemOf = (file: string): string => path.parse(file).name;

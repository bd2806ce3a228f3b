import path, { type PlatformPath } from 'node:path';

/**
 * The relative path from `folder` to `target`, both absolute. Undefined on another drive or share: Node would give
 * a way through `..` between two shares of one server, which Windows does not take.
 */
export function routeFrom(folder: string, target: string, rules: PlatformPath = path): string | undefined {
  const route = rules.relative(folder, target);
  if (rules.isAbsolute(route)) return undefined;
  const isOtherShare =
    route.startsWith('..') && rules.relative(rules.parse(folder).root, rules.parse(target).root) !== '';
  return isOtherShare ? undefined : route;
}

/** Whether `candidate` is `folder` or lies below it. Both are absolute. */
export function isWithin(folder: string, candidate: string, rules: PlatformPath = path): boolean {
  const route = rules.relative(folder, candidate);
  return route !== '..' && !route.startsWith(`..${rules.sep}`) && !rules.isAbsolute(route);
}

/** The folder's path with exactly one separator at its end. */
export function withTrailingSeparator(folder: string, rules: PlatformPath = path): string {
  return folder.endsWith(rules.sep) ? folder : folder + rules.sep;
}

/** Without the `\\?\` that lifts Windows' limit on a path's length. Node adds it to each call by itself. */
export const withoutNamespace = (given: string): string =>
  given.replace(/^\\\\\?\\UNC\\/i, '\\\\').replace(/^\\\\[?.]\\(?=[a-z]:)/i, '');

/**
 * Dot files, which include the `._` shadows that macOS leaves on other file systems, and the folders that Windows
 * keeps at the top of each drive. "...And Justice" is music.
 */
export function isHiddenName(name: string): boolean {
  return /^(\.(?!\.)|(\$recycle\.bin|system volume information)$)/i.test(name);
}

/** An absolute path, then each folder above it up to the root. */
export function selfAndAncestors(start: string, rules: PlatformPath = path): string[] {
  const parent = rules.dirname(start);
  return parent === start ? [start] : [start, ...selfAndAncestors(parent, rules)];
}

/** The last name, without its extension. */
export const stemOf = (file: string): string => path.parse(file).name;

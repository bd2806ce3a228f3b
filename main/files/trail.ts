import path, { type PlatformPath } from 'node:path';
import type { Place } from '../../shared/browser.ts';
import { isWithin } from './paths.ts';

/** The way down to `folder` from the nearest of `roots` that holds it, or else from the top of its drive. */
export function trailTo(folder: string, roots: readonly Place[], rules: PlatformPath = path): Place[] {
  const top = rules.parse(folder).root;
  const [root = { name: top, path: top }] = roots
    .filter((candidate) => isWithin(candidate.path, folder, rules))
    .sort((a, b) => b.path.length - a.path.length);
  const trail: Place[] = [{ name: root.name, path: root.path }];
  for (const name of rules.relative(root.path, folder).split(rules.sep)) {
    if (name) trail.push({ name, path: rules.join(trail.at(-1)!.path, name) });
  }
  return trail;
}

import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { PROJECT_DIR } from '../setup/paths.ts';
import { SetupError } from '../setup/run.ts';

/** An npm package in the checkout. */
export interface InstalledPackage {
  dir: string;
  name: string;
  version: string;
  license?: string;
  dependencies?: Record<string, string>;
}

/** These serve only to install or compile the package that depends on them. */
const INSTALL_TOOLS = ['node-addon-api', 'unzipper'];

/** Looks where Node would, without regard to the package's `exports`. */
export function findPackage(name: string, fromDir: string = PROJECT_DIR): InstalledPackage | undefined {
  const dir = (createRequire(join(fromDir, 'package.json')).resolve.paths(`${name}/package.json`) ?? [])
    .map((modulesDir) => join(modulesDir, name))
    .find((candidate) => existsSync(join(candidate, 'package.json')));
  if (!dir) return undefined;
  return { ...(JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8')) as InstalledPackage), dir };
}

/** The packages and all that they need at run time, but for their optional dependencies. */
export function withDependencies(names: Iterable<string>): InstalledPackage[] {
  const found = new Map<string, InstalledPackage>();
  function visit(name: string, fromDir: string): void {
    if (INSTALL_TOOLS.includes(name) || name.startsWith('@types/')) return;
    const installed = findPackage(name, fromDir);
    if (!installed) throw new SetupError(`${name} is not installed. Run "npm ci".`);
    if (found.has(installed.dir)) return;
    found.set(installed.dir, installed);
    for (const dependency of Object.keys(installed.dependencies ?? {})) visit(dependency, installed.dir);
  }
  for (const name of names) visit(name, PROJECT_DIR);
  return [...found.values()];
}

import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';

export { runAttached } from '../../main/cli/run-attached.ts';

const FAILURE_OUTPUT_LINES = 25;

/** A set-up step that the user can mend. Shown without a stack. */
export class SetupError extends Error {}

/** Progress goes to stderr, because stdout belongs to the command's results. */
export function say(line: string): void {
  process.stderr.write(`${line}\n`);
}

/** Returns the command's stdout. Throws with the end of its output when it fails. */
export function runQuietly(command: string, args: string[], options: SpawnSyncOptions = {}): string {
  const result = spawnSync(command, args, { maxBuffer: 2 ** 28, ...options, encoding: 'utf8' });
  if (result.status === 0) return result.stdout;
  const output = result.error?.message ?? `${result.stdout}${result.stderr}`;
  const lastLines = output.trimEnd().split('\n').slice(-FAILURE_OUTPUT_LINES).join('\n');
  throw new SetupError(`${[command, ...args].join(' ')} failed:\n${lastLines}`);
}

/** Every executable of that name on the PATH, in PATH order. */
export function findOnPath(command: string): string[] {
  const candidates = (process.env.PATH ?? '').split(delimiter).map((dir) => join(dir, command));
  return candidates.filter((path) => {
    try {
      accessSync(path, constants.X_OK);
      return true;
    } catch {
      return false;
    }
  });
}

export function isRoot(): boolean {
  return process.getuid?.() === 0;
}

/** Runs a script's body, which gives the exit code. */
export async function runScript(body: () => Promise<number>): Promise<void> {
  try {
    process.exitCode = await body();
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    say(error.message);
    process.exitCode = 1;
  }
}

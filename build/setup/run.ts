import { spawn, spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { accessSync, constants } from 'node:fs';
import { constants as osConstants } from 'node:os';
import { delimiter, join } from 'node:path';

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

/** Runs a command on this terminal, passes stop signals on to it, and gives its exit code. */
export function runAttached(
  command: string,
  args: string[],
  env: NodeJS.ProcessEnv = process.env,
): Promise<number> {
  const child = spawn(command, args, { stdio: 'inherit', env });
  const forward = (signal: NodeJS.Signals): void => void child.kill(signal);
  process.on('SIGINT', forward).on('SIGTERM', forward);
  return new Promise<number>((resolve, reject) => {
    child.on('error', reject);
    child.on('exit', (code, signal) => resolve(code ?? 128 + (signal ? osConstants.signals[signal] : 0)));
  }).finally(() => process.off('SIGINT', forward).off('SIGTERM', forward));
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

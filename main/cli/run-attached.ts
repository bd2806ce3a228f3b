import { spawn } from 'node:child_process';
import { constants } from 'node:os';

/** Runs a command on this terminal, passes stop signals on to it, and gives its exit code. */
export function runAttached(
  command: string,
  args: string[],
  env: NodeJS.ProcessEnv = process.env,
): Promise<number> {
  const child = spawn(command, args, { stdio: 'inherit', env });
  // On Windows the console tells the child too, and `kill` would end it before it had tidied up.
  const forward = (signal: NodeJS.Signals): void => void (process.platform === 'win32' || child.kill(signal));
  process.on('SIGINT', forward).on('SIGTERM', forward);
  return new Promise<number>((resolve, reject) => {
    child.on('error', reject);
    child.on('exit', (code, signal) => resolve(code ?? 128 + (signal ? constants.signals[signal] : 0)));
  }).finally(() => process.off('SIGINT', forward).off('SIGTERM', forward));
}

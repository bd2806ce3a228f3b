import { parseArgs, type ParseArgsOptionsConfig } from 'node:util';
import { version } from '../../package.json' with { type: 'json' };
import { FileError, type Problem } from '../../shared/problem.ts';
import { defaultDataDir } from '../files/data-dir.ts';
import { givenPath } from '../files/given-path.ts';
import { COMMANDS, OPEN_COMMAND } from './command-table.ts';
import { RestoredError, UsageError, type Command, type Invocation, type LaunchWindow } from './command.ts';
import { helpFor } from './help.ts';
import { printable } from './text.ts';

const EXIT_FILE_FAILED = 1;
const EXIT_BAD_USAGE = 2;

const COMMON_FLAGS: ParseArgsOptionsConfig = {
  'data-dir': { type: 'string' },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean' },
};

/** Runs `spindle` with these arguments, and gives the exit code. */
export async function runCli(args: string[], launchWindow: LaunchWindow): Promise<number> {
  // As in `spindle tracks | head`.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

  let exitCode = 0;
  const warn = ({ path, cause }: Problem): void => {
    process.stderr.write(`spindle: ${printable(`${path}: ${cause}`)}\n`);
  };
  const fail = (problem: Problem): void => {
    warn(problem);
    exitCode = EXIT_FILE_FAILED;
  };

  try {
    const { command, operands, flags } = parse(args);
    if (flags.help || flags.version) {
      process.stdout.write(flags.help ? helpFor(command) : `${version}\n`);
      return 0;
    }
    const dataDir = flags['data-dir'] ? await givenPath(String(flags['data-dir'])) : defaultDataDir();
    let hasPrinted = false;
    const print: Invocation['print'] = (json, text) => {
      hasPrinted = true;
      process.stdout.write(`${flags.json ? JSON.stringify(json) : text()}\n`);
    };
    const { run } = await command.load();
    const invocation = { operands, flags, dataDir, print, fail, warn, launchWindow };
    const code = await run(invocation).catch((error: unknown) => {
      if (error instanceof RestoredError && !hasPrinted) return run(invocation);
      throw error;
    });
    return code || exitCode;
  } catch (error) {
    if (error instanceof UsageError) {
      process.stderr.write(`spindle: ${error.message}\nTry "spindle --help".\n`);
      return EXIT_BAD_USAGE;
    }
    if (!(error instanceof FileError)) throw error;
    fail(error.problem);
    return exitCode;
  }
}

/** Flags may stand before the command's name. After `--`, even "scan" is a path. */
function parse(args: string[]): Pick<Invocation, 'operands' | 'flags'> & { command: Command } {
  const { tokens } = parseArgs({ args, options: COMMON_FLAGS, strict: false, tokens: true });
  const first = tokens.find((token) => token.kind !== 'option');
  const named =
    first?.kind === 'positional' && Object.hasOwn(COMMANDS, first.value) ? COMMANDS[first.value] : undefined;
  const command = named ?? OPEN_COMMAND;
  try {
    const { values, positionals } = parseArgs({
      args,
      options: { ...COMMON_FLAGS, ...command.flags },
      allowPositionals: true,
    });
    return { command, operands: positionals.slice(named ? 1 : 0), flags: values as Invocation['flags'] };
  } catch (error) {
    throw new UsageError((error as Error).message.split(/\.\s/)[0]);
  }
}

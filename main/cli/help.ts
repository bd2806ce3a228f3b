import { COMMANDS, OPEN_COMMAND } from './command-table.ts';
import type { Command } from './command.ts';

const COMMON_FLAG_HELP = [
  "--data-dir DIR      Where the database and settings are (default: the user's data folder)",
  '--json              Print results as JSON, one value per line',
  '--help              Show this text',
  '--version           Show the version',
];

const indented = (lines: string[]): string => lines.map((line) => `  ${line}\n`).join('');

export function helpFor(command: Command): string {
  const flags = `Flags:\n${indented([...(command.flagHelp ?? []), ...COMMON_FLAG_HELP])}`;
  if (command !== OPEN_COMMAND)
    return `Usage: spindle ${command.synopsis}\n\n${command.summary}.\n\n${flags}`;
  const rows = [OPEN_COMMAND, ...Object.values(COMMANDS)].map(
    ({ synopsis, summary }) => `spindle ${synopsis.padEnd(26)}${summary}`,
  );
  return `Usage:\n${indented(rows)}\n${flags}\n"spindle COMMAND --help" lists a command's own flags.\n`;
}

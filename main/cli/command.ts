import type { ParseArgsOptionsConfig } from 'node:util';
import { FileError, type Problem } from '../../shared/problem.ts';

/** Bad usage: exit code 2. */
export class UsageError extends Error {}

/** The command met a damaged library, which has now been restored. It may be run again. */
export class RestoredError extends FileError {}

/** Starts the window's process with these arguments, and gives its exit code. */
export type LaunchWindow = (args: string[]) => Promise<number>;

/** One run of a command. */
export interface Invocation {
  operands: string[];
  flags: Record<string, string | boolean | undefined>;
  dataDir: string;
  /** Writes one result to stdout: as a line of JSON with `--json`, else as the text. */
  print: (json: object, text: () => string) => void;
  /** Names the file and the cause on stderr, and makes the exit code 1. */
  fail: (problem: Problem) => void;
  /** As `fail`, but the exit code stays. */
  warn: (problem: Problem) => void;
  launchWindow: LaunchWindow;
}

export interface Command {
  /** What follows `spindle` in the synopsis. */
  synopsis: string;
  summary: string;
  /** Beyond the common ones. */
  flags?: ParseArgsOptionsConfig;
  flagHelp?: string[];
  /** Loaded on use, so that a command pays only for the libraries that it needs. */
  load: () => Promise<{ run: (invocation: Invocation) => Promise<number | void> }>;
}

/** Takes plain seconds, `m:ss` and `h:mm:ss`, each with an optional fraction. */
export function parseSeconds(name: string, text: string): number {
  if (!/^(\d+:){0,2}(\d+\.?\d*|\.\d+)$/.test(text))
    throw new UsageError(`${name} takes a time in seconds, not "${text}"`);
  return text.split(':').reduce((seconds, part) => seconds * 60 + Number(part), 0);
}

export function parseWholeNumber(name: string, text: string, min: number, max: number): number {
  const value = /^\d+$/.test(text) ? Number(text) : NaN;
  if (value >= min && value <= max) return value;
  throw new UsageError(`${name} takes a whole number from ${min} to ${max}, not "${text}"`);
}

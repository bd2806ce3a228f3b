import { appendFileSync, mkdirSync, renameSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';

const MAX_FILE_BYTES = 1_000_000;
const MAX_ENTRY_CHARS = 4000;
/** An unplugged drive fails thousands of files at once, which would push all else out of the log. */
const MAX_ENTRIES_PER_MINUTE = 100;
const MINUTE_MS = 60_000;

export type LogTopic = 'app' | 'decoder' | 'fault' | 'output' | 'page' | 'problem' | 'process';

const describe = (what: unknown): string =>
  what instanceof Error ? (what.stack ?? what.message) : String(what);

/** The log for bug reports. An entry is on disk when `write` returns, so a crash loses none. It never throws. */
export class LogFile {
  readonly path: string;
  readonly #homePattern: RegExp | undefined;
  readonly #bursts = new Map<LogTopic, { sinceMs: number; count: number }>();

  /** `homeDir` is written as `~`, to keep the user's name out of what they send. */
  constructor(dataDir: string, homeDir: string) {
    this.path = join(dataDir, 'logs', 'spindle.log');
    const names = homeDir.split(/[\\/]/).map((name) => name.replace(/[$()*+.?[\]^{|}]/g, '\\$&'));
    // Stack traces hold a Windows path with either separator.
    if (names.filter(Boolean).length > 0)
      this.#homePattern = new RegExp(`${names.join('[\\\\/]')}(?![\\p{L}\\p{N}_-])`, 'giu');
  }

  write(topic: LogTopic, what: unknown): void {
    const count = this.#count(topic);
    if (count <= MAX_ENTRIES_PER_MINUTE) this.#append(topic, describe(what));
    else if (count === MAX_ENTRIES_PER_MINUTE + 1) this.#append(topic, 'More are left out for a minute');
  }

  #count(topic: LogTopic): number {
    let burst = this.#bursts.get(topic);
    if (!burst || Math.abs(Date.now() - burst.sinceMs) >= MINUTE_MS)
      this.#bursts.set(topic, (burst = { sinceMs: Date.now(), count: 0 }));
    return ++burst.count;
  }

  #append(topic: LogTopic, text: string): void {
    // Further lines are indented, so that no file name can pass for an entry.
    const lines = (this.#homePattern ? text.replace(this.#homePattern, '~') : text)
      .slice(0, MAX_ENTRY_CHARS)
      .trimEnd()
      .split(/\r\n?|\n/)
      .map((line) => line.replace(/\p{Cc}/gu, ' '));
    try {
      this.#makeRoom();
      appendFileSync(this.path, `${new Date().toISOString()} ${topic}: ${lines.join('\n  ')}\n`);
    } catch {
      // A full disk must not turn one fault into two.
    }
  }

  #makeRoom(): void {
    const stats = statSync(this.path, { throwIfNoEntry: false });
    if (!stats) mkdirSync(dirname(this.path), { recursive: true });
    else if (stats.size >= MAX_FILE_BYTES) renameSync(this.path, join(dirname(this.path), 'spindle.old.log'));
  }
}

import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import * as v from 'valibot';
import { t } from '../../shared/messages/catalogue.ts';
import { problemFrom, type Problem } from '../../shared/problem.ts';
import { writeFileAtomically } from './atomic-write.ts';
import { whenFreeSync } from './busy.ts';
import { codeOf, existsSync, renameSync } from './file-system.ts';

/** Gathers a burst of changes into one write, and keeps the write out of the way of what caused it. */
const SAVE_DELAY_MS = 250;

/** One of Spindle's own state files. Failures are reported, never thrown. */
export class JsonFile<Content> {
  readonly #path: string;
  readonly #schema: v.GenericSchema<unknown, Content>;
  readonly #report: (problem: Problem) => void;
  #pending: (() => Content) | undefined;
  #timer: NodeJS.Timeout | undefined;
  #writing = Promise.resolve();
  #isFailing = false;
  /** It could be neither read nor set aside, as when another program has locked it. */
  #isInTheWay = false;

  constructor(path: string, schema: v.GenericSchema<unknown, Content>, report: (problem: Problem) => void) {
    this.#path = path;
    this.#schema = schema;
    this.#report = report;
  }

  /** A file that cannot be understood, damaged or from a newer version, is set aside so that no save destroys it. */
  load(): Content | undefined {
    try {
      const text = whenFreeSync(() => readFileSync(this.#path, 'utf8'));
      return v.parse(this.#schema, JSON.parse(text.replace(/^\uFEFF/, '')));
    } catch (error) {
      this.#isInTheWay = codeOf(error) !== 'ENOENT';
    }
    try {
      this.#clearTheWay();
    } catch (error) {
      this.#report(problemFrom(this.#path, error));
    }
    return undefined;
  }

  /** `content` is called when the write happens. */
  save(content: () => Content): void {
    this.#pending = content;
    this.#timer ??= setTimeout(() => void this.flush(), SAVE_DELAY_MS);
  }

  /** Resolves when all that was saved is on disk. */
  flush(): Promise<void> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    return (this.#writing = this.#writing.then(() => this.#write()));
  }

  async #write(): Promise<void> {
    const content = this.#pending;
    if (!content) return;
    this.#pending = undefined;
    try {
      this.#clearTheWay();
      await writeFileAtomically(this.#path, `${JSON.stringify(content(), undefined, 1)}\n`);
      this.#isFailing = false;
    } catch (error) {
      this.#pending ??= content;
      if (!this.#isFailing) this.#report(problemFrom(this.#path, error));
      this.#isFailing = true;
    }
  }

  #clearTheWay(): void {
    if (this.#isInTheWay && existsSync(this.#path)) {
      const asidePath = `${this.#path}.unreadable-${Date.now()}`;
      renameSync(this.#path, asidePath);
      this.#report({ path: this.#path, cause: t('problem.setAside', { name: basename(asidePath) }) });
    }
    this.#isInTheWay = false;
  }
}

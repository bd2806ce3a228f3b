import { join } from 'node:path';
import * as v from 'valibot';
import type { DraftId } from '../../../shared/drafts.ts';
import type { Problem } from '../../../shared/problem.ts';
import { JsonFile } from '../../files/json-file.ts';

const DraftsFile = v.object({ version: v.literal(1), drafts: v.record(v.string(), v.string()) });

const keyOf = ({ kind, path = '' }: DraftId): string => `${kind}:${path}`;

/** Work that the user has neither saved nor dropped. Its file is read when it is first needed. */
export class Drafts {
  readonly #file: JsonFile<v.InferOutput<typeof DraftsFile>>;
  #loaded: Map<string, string> | undefined;

  constructor(dataDir: string, report: (problem: Problem) => void) {
    this.#file = new JsonFile(join(dataDir, 'drafts.json'), DraftsFile, report);
  }

  read(id: DraftId): string | undefined {
    return this.#texts.get(keyOf(id));
  }

  keep(id: DraftId, text: string | undefined): void {
    if (text === this.read(id)) return;
    if (text === undefined) this.#texts.delete(keyOf(id));
    else this.#texts.set(keyOf(id), text);
    this.#file.save(() => ({ version: 1, drafts: Object.fromEntries(this.#texts) }));
  }

  async adopt(id: DraftId, text: string): Promise<boolean> {
    this.keep(id, this.read(id) ?? text);
    await this.flush();
    return this.#file.load()?.drafts[keyOf(id)] !== undefined;
  }

  flush(): Promise<void> {
    return this.#file.flush();
  }

  get #texts(): Map<string, string> {
    return (this.#loaded ??= new Map(Object.entries(this.#file.load()?.drafts ?? {})));
  }
}

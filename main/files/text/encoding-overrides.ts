import { join } from 'node:path';
import * as v from 'valibot';
import type { Problem } from '../../../shared/problem.ts';
import { TEXT_ENCODINGS, type TextEncoding } from '../../../shared/text-encoding.ts';
import { JsonFile } from '../json-file.ts';

const OverridesFile = v.object({ version: v.literal(1), encodings: v.record(v.string(), v.string()) });

/** The user's "reopen as" choices, by path. The file is read when it is first needed. */
export class EncodingOverrides {
  readonly #file: JsonFile<v.InferOutput<typeof OverridesFile>>;
  #loaded: Map<string, string> | undefined;

  constructor(dataDir: string, report: (problem: Problem) => void) {
    this.#file = new JsonFile(join(dataDir, 'encodings.json'), OverridesFile, report);
  }

  get(path: string): TextEncoding | undefined {
    const name = this.#encodings.get(path);
    return TEXT_ENCODINGS.find((encoding) => encoding === name);
  }

  /** `undefined` goes back to detection. Whoever rewrites a file in another encoding should pass it. */
  set(path: string, encoding: TextEncoding | undefined): void {
    if (encoding === this.#encodings.get(path)) return;
    if (encoding) this.#encodings.set(path, encoding);
    else this.#encodings.delete(path);
    this.#file.save(() => ({ version: 1, encodings: Object.fromEntries(this.#encodings) }));
  }

  flush(): Promise<void> {
    return this.#file.flush();
  }

  get #encodings(): Map<string, string> {
    return (this.#loaded ??= new Map(Object.entries(this.#file.load()?.encodings ?? {})));
  }
}

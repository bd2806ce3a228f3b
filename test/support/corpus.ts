import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CORPUS_DIR, hasCorpus } from '../../build/setup/corpus.ts';

export { CORPUS_DIR, hasCorpus };

/** The manifest's entries, each with its `path`. Empty without the corpus. */
export const corpus = hasCorpus
  ? JSON.parse(readFileSync(join(CORPUS_DIR, 'manifest.json'), 'utf8')).map((entry) => ({
      ...entry,
      path: join(CORPUS_DIR, entry.file),
    }))
  : [];

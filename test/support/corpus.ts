import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** Real files from other people's tools. They may not be redistributed, so they lie outside the checkout. */
export const CORPUS_DIR = resolve(
  process.env.SPINDLE_CORPUS ?? join(import.meta.dirname, '../../../shared/corpus'),
);

export const hasCorpus = existsSync(join(CORPUS_DIR, 'manifest.json'));

/** The manifest's entries, each with its `path`. Empty without the corpus. */
export const corpus = hasCorpus
  ? JSON.parse(readFileSync(join(CORPUS_DIR, 'manifest.json'), 'utf8')).map((entry) => ({
      ...entry,
      path: join(CORPUS_DIR, entry.file),
    }))
  : [];

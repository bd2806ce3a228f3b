import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { PROJECT_DIR } from './paths.ts';

/** Real files from other people's tools. They may not be redistributed, so they lie outside the checkout. */
export const CORPUS_DIR = resolve(process.env.SPINDLE_CORPUS ?? join(PROJECT_DIR, '../shared/corpus'));

export const hasCorpus = existsSync(join(CORPUS_DIR, 'manifest.json'));

import { type IAudioMetadata, parseFromTokenizer } from 'music-metadata';
import { FileError } from '../../shared/problem.ts';
import type { ByteFile } from '../files/byte-file.ts';
import { BlockTokenizer, type FileView } from './block-tokenizer.ts';
import type { Layout } from './layout/layout.ts';

export interface Parsed {
  native: IAudioMetadata['native'];
  durationSeconds?: number;
  isComplete: boolean;
}

/** Gives what was read before any damage. music-metadata itself would give only an error. */
export async function parseView(file: ByteFile, layout: Layout, view: FileView): Promise<Parsed> {
  let found: IAudioMetadata | undefined;
  let isComplete = true;
  try {
    found = await parseFromTokenizer(new BlockTokenizer(file, view, layout.blanks), {
      skipCovers: true,
      observer: ({ metadata }) => (found = metadata),
    });
  } catch (error) {
    if (error instanceof FileError) throw error;
    isComplete = false;
  }
  return { native: found?.native ?? {}, durationSeconds: found?.format.duration, isComplete };
}

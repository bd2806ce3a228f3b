import { extensionOf } from '../../../shared/file-types.ts';
import type { ByteFile } from '../../files/byte-file.ts';
import { MAX_INFLATED_BYTES } from '../../files/framing/id3v2.ts';
import { readId3v2 } from '../readers/id3v2-frames.ts';
import { ANY_START, type Container, containerAt, MOD } from './containers.ts';
import { type Layout, unlessDamaged } from './layout.ts';
import { findMpegFrames } from './mpeg-frames.ts';
import { isOldMod } from './tracker.ts';
import { readTrailer } from './trailer.ts';

/**
 * A short look finds the end of the padding that some taggers leave outside a tag's stated size. The long one stays
 * under a mebibyte: Node keeps a string of that size outside the heap, where dozens pile up in a tag thread.
 */
const JUNK_SEARCH_BYTES = [8 * 1024, 1_000_000];
const MAX_LEADING_PIECES = 32;

/** Where a tag, a container or MPEG audio first starts after `start`. */
function endOfJunk(file: ByteFile, start: number): number | undefined {
  for (const length of JUNK_SEARCH_BYTES) {
    const magicAt = file.latin1(start + 1, length).search(ANY_START);
    const end = start + 1 + (magicAt < 0 ? length : magicAt);
    const found = findMpegFrames(file, { start: start + 1, end }) ?? (magicAt < 0 ? undefined : end);
    if (found !== undefined) return found;
  }
  return undefined;
}

/** Reads the ID3v2 tags at the front, steps over junk, and starts the container behind them. */
function findContainer(file: ByteFile, layout: Layout): { container?: Container; isBehindJunk?: boolean } {
  let isBehindJunk = false;
  for (let piece = 0; piece < MAX_LEADING_PIECES; piece++) {
    const { start } = layout.container;
    const tagBytes = readId3v2(file, start, layout);
    if (tagBytes === 0) {
      const isNamedMod = extensionOf(file.path) === 'mod';
      const container = containerAt(file, start) ?? (isNamedMod && isOldMod(file, start) ? MOD : undefined);
      if (container) return { container, isBehindJunk };
      isBehindJunk = true;
    }
    const next = tagBytes > 0 ? Math.min(start + tagBytes, file.sizeBytes) : endOfJunk(file, start);
    if (next === undefined) break;
    layout.container.start = next;
  }
  return {};
}

/** Finds the format by content, and walks its structure as far as that is sound. */
export function readLayout(file: ByteFile): Layout {
  const layout: Layout = {
    container: { start: 0, end: file.sizeBytes },
    audio: { start: 0, end: file.sizeBytes },
    blanks: [],
    viewStatesDuration: true,
    id3Tags: [],
    inflatableBytes: MAX_INFLATED_BYTES,
    ownTags: [],
    pictures: [],
  };
  const { container, isBehindJunk } = findContainer(file, layout);
  unlessDamaged(() => readTrailer(file, layout));
  layout.audio = { ...layout.container };
  layout.extension = container?.extension;
  if (container?.mimeType) layout.view = { mimeType: container.mimeType, parts: [layout.container] };
  const isSound = unlessDamaged(() => {
    container?.read?.(file, layout);
    return true;
  });
  if (!isSound) layout.viewStatesDuration = false;
  // What looks like a header may be part of something else, and only the decoder knows whether it plays.
  if (isBehindJunk && layout.extension !== 'mp3') {
    layout.viewStatesDuration = false;
    layout.durationSeconds = undefined;
  }
  layout.blanks.sort((a, b) => a.start - b.start);
  return layout;
}

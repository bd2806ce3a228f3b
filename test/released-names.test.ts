import { expect, it } from 'vitest';

/** Functions that a release exported from these paths, and that now live elsewhere. */
const MOVED = {
  'main/decoders/blocks/adpcm-run.ts': ['clamp'],
  'main/decoders/containers/bits.ts': ['bitsAt'],
  'main/decoders/containers/id3.ts': ['id3TagBytes', 'readLeadingTags'],
  'main/decoders/containers/itunes-gapless.ts': ['parseItunesGapless'],
  'main/decoders/containers/mpeg/frame-header.ts': ['parseFrameHeader', 'standardHeaderFor'],
  'main/decoders/containers/mpeg/gapless.ts': ['parseInfoFrame'],
  'main/decoders/containers/utf16.ts': ['decodeMarkedUtf16'],
  'main/decoders/containers/vorbis-chapters.ts': ['vorbisComments'],
  'main/files/atomic-write.ts': ['renameOver'],
  'main/files/drives.ts': ['listDrives'],
  'main/files/file-system.ts': ['mkdir'],
  'main/files/text/read-text-file.ts': ['openPlainFile'],
  'main/files/themes/kept-files.ts': ['isThere'],
  'main/files/themes/theme-folder.ts': ['foldName', 'stemOf', 'readBounded'],
  'main/library/grouping/member.ts': ['fileTitleOf'],
  'main/tags/layout/headers.ts': ['showOnly'],
  'main/tags/readers/id3v2-values.ts': ['isUtf16'],
  'main/tags/readers/text.ts': ['bytesIn', 'untilNul'],
  'shared/formats/chips/nsf-tune.ts': ['byteCharacters'],
  'shared/formats/chips/nsfe-chunks.ts': ['viewOf'],
  'shared/formats/chips/sap-header.ts': ['withoutPadding'],
  'shared/formats/image/header.ts': ['wordAt', 'viewOf'],
  'shared/skin/evaluate/geometry.ts': ['clamp'],
  'main/app/radio/controls.ts': ['sharedControls'],
};

it.each(Object.entries(MOVED))('%s still exports %j', async (path, names) => {
  const module = await import(new URL(`../${path}`, import.meta.url).href);
  expect(names.filter((name) => typeof module[name] !== 'function')).toEqual([]);
});

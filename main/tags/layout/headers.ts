// The formats that have only a fixed header to read.
import type { ByteFile } from '../../files/byte-file.ts';
import { readId3v2 } from '../readers/id3v2-frames.ts';
import { type Layout, showOnly } from './layout.ts';

const DSF_HEADER_BYTES = 28;

/** The header holds the file's size and the tag's place, so it changes with the tag. */
export function readDsf(file: ByteFile, layout: Layout): void {
  const { start, end } = layout.container;
  const tagOffset = Number(file.bytes(start, DSF_HEADER_BYTES).readBigUInt64LE(20));
  const isTagged = tagOffset > 0 && readId3v2(file, start + tagOffset, layout) > 0;
  layout.audio = { start: start + DSF_HEADER_BYTES, end: isTagged ? start + tagOffset : end };
}

/** music-metadata knows only the header of version 3.98 and later. */
export function readMonkeysAudio(file: ByteFile, layout: Layout): void {
  const header = file.bytes(layout.container.start, 32);
  const version = header.readUInt16LE(4);
  if (version >= 3980) return;
  layout.view = undefined;
  const isExtraHigh = header.readUInt16LE(6) >= 4000;
  const frameSamples =
    version >= 3950 ? 294912 : version >= 3900 || (version >= 3800 && isExtraHigh) ? 73728 : 9216;
  const samples = (header.readUInt32LE(24) - 1) * frameSamples + header.readUInt32LE(28);
  layout.durationSeconds = samples / header.readUInt32LE(12);
}

/** Its tag is ID3v2 under another name. */
export function readOpenMg(file: ByteFile, layout: Layout): void {
  layout.audio.start += readId3v2(file, layout.container.start, layout, 'ea3');
}

export function readWavPack(file: ByteFile, layout: Layout): void {
  const header = file.bytes(layout.container.start, 16);
  const isLengthKnown = header.readInt32LE(12) !== -1;
  if (isLengthKnown) showOnly(layout, 'audio/wavpack', 8 + header.readUInt32LE(4));
}

export function readTrueAudio(file: ByteFile, layout: Layout): void {
  const header = file.bytes(layout.container.start, 18);
  layout.durationSeconds = header.readUInt32LE(14) / header.readUInt32LE(10);
}

// Released names. New code imports what they lead to.
export { showOnly } from './layout.ts';

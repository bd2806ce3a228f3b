import type { ByteFile } from '../../../files/byte-file.ts';
import type { PacketSource } from '../../packet-source.ts';
import type { LeadingTags } from '../leading-tags.ts';
import { AC3_FORMATS } from './ac3.ts';
import { ADTS } from './adts.ts';
import { openFrames } from './frame-source.ts';

/** Takes over the file if AC-3, E-AC-3 or AAC frames begin within `junkBytes` of the end of its tags. */
export function openRawStream(
  file: ByteFile,
  tags: LeadingTags,
  junkBytes: number,
): PacketSource | undefined {
  const range = { offset: tags.endOffset, endOffset: file.sizeBytes, junkBytes };
  return openFrames(file, [...AC3_FORMATS, ADTS], range, tags.chapters);
}

import type { ByteFile } from '../../files/byte-file.ts';
import type { PacketSource } from '../packet-source.ts';
import type { LeadingTags } from './id3.ts';

const SIGNATURE =
  /(RIF[FX]|RF64).{4}WAVE|riff.{20}wave|FORM.{4}AIF[FC]|caff\0|MMMD.{4}CNTI|OggS\0|\.snd\0\0/gs;
const MOST_TRIES = 16;

/** Looks for a header behind junk, such as a MacBinary wrapper, a mail header or a tag of the wrong size. */
export function openAfterJunk(
  file: ByteFile,
  tags: LeadingTags,
  junkBytes: number,
  open: (file: ByteFile, tags: LeadingTags) => PacketSource | undefined,
): PacketSource | undefined {
  const matches = [...file.latin1(tags.endOffset, junkBytes).matchAll(SIGNATURE)].slice(0, MOST_TRIES);
  for (const { index } of matches) {
    const source = open(file, { ...tags, endOffset: tags.endOffset + index });
    if (source) return source;
  }
  return undefined;
}

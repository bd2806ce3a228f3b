import type { ByteFile } from '../../../files/byte-file.ts';
import { type PcmEncoding, pcmRun } from '../../blocks/pcm.ts';
import { RunSource } from '../../blocks/run-source.ts';
import type { PacketSource } from '../../packet-source.ts';
import type { LeadingTags } from '../leading-tags.ts';
import { trueDataBytes } from './chunks.ts';

const HEADER_BYTES = 24;
const ENCODINGS: Record<number, PcmEncoding> = {
  1: { kind: 'mulaw', bits: 8 },
  2: { kind: 's', bits: 8 },
  3: { kind: 's', bits: 16 },
  4: { kind: 's', bits: 24 },
  5: { kind: 's', bits: 32 },
  6: { kind: 'f', bits: 32 },
  7: { kind: 'f', bits: 64 },
  27: { kind: 'alaw', bits: 8 },
};

/** Takes over the file if it is Sun Audio, or DEC's little-endian kind, unless its codec is one to leave to FFmpeg. */
export function openSunAudio(file: ByteFile, tags: LeadingTags): PacketSource | undefined {
  const header = file.read(tags.endOffset, HEADER_BYTES);
  const magic = header.toString('latin1', 0, 4);
  const isLittleEndian = magic === 'dns.';
  if (header.length < HEADER_BYTES || (magic !== '.snd' && !isLittleEndian)) return undefined;
  const word = (index: number): number =>
    isLittleEndian ? header.readUInt32LE(4 * index) : header.readUInt32BE(4 * index);
  const offset = tags.endOffset + Math.max(HEADER_BYTES, word(1));
  const sizeBytes = trueDataBytes(file, offset, word(2));
  const encoding = ENCODINGS[word(3)];
  const data = { file, offset, sizeBytes, sampleRateHz: word(4), channels: word(5) };
  const run = encoding && pcmRun(data, { ...encoding, isLittleEndian });
  return run && new RunSource(file, [run], tags.chapters);
}

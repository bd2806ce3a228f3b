import type { ByteFile } from '../../../files/byte-file.ts';
import { extendedFloatAt, IFF } from '../../../files/framing/chunks.ts';
import { adpcmRun } from '../../blocks/adpcm-run.ts';
import { quickTimeIma } from '../../blocks/ima.ts';
import { type PcmEncoding, pcmRun } from '../../blocks/pcm.ts';
import { RunSource } from '../../blocks/run-source.ts';
import { endingAt } from '../../blocks/sample-run.ts';
import type { PacketSource } from '../../packet-source.ts';
import type { LeadingTags } from '../leading-tags.ts';
import { bodyOf, readChunks, trueDataBytes } from './chunks.ts';

const COMMON_BYTES = { plain: 18, compressed: 22 };
const SOUND_HEADER_BYTES = 8;

/** By compression type, in lower case. Without `bits`, the depth is the header's. */
const ENCODINGS = new Map<string, Pick<PcmEncoding, 'kind'> & Partial<PcmEncoding>>([
  ['none', { kind: 's' }],
  ['twos', { kind: 's' }],
  ['sowt', { kind: 's', isLittleEndian: true }],
  ['raw ', { kind: 'u' }],
  ['in24', { kind: 's', bits: 24 }],
  ['in32', { kind: 's', bits: 32 }],
  ['42ni', { kind: 's', bits: 24, isLittleEndian: true }],
  ['23ni', { kind: 's', bits: 32, isLittleEndian: true }],
  ['fl32', { kind: 'f', bits: 32 }],
  ['fl64', { kind: 'f', bits: 64 }],
  ['alaw', { kind: 'alaw' }],
  ['ulaw', { kind: 'mulaw' }],
]);

/** Takes over the file if it is AIFF or AIFF-C, unless its codec is one to leave to FFmpeg. */
export function openAiff(file: ByteFile, tags: LeadingTags): PacketSource | undefined {
  const form = /^FORM.{4}(AIF[FC])/s.exec(file.latin1(tags.endOffset, 12))?.[1];
  if (!form) return undefined;
  const chunks = readChunks(file, tags.endOffset + 12, IFF);
  const common = bodyOf(file, chunks, 'COMM', COMMON_BYTES.compressed);
  const sound = chunks.find(({ id }) => id === 'SSND');
  const soundHeader = sound && file.read(sound.start, SOUND_HEADER_BYTES);
  if (!sound || soundHeader?.length !== SOUND_HEADER_BYTES || common.length < COMMON_BYTES.plain)
    return undefined;

  const skippedBytes = SOUND_HEADER_BYTES + soundHeader.readUInt32BE(0);
  const offset = sound.start + skippedBytes;
  const sizeBytes = trueDataBytes(file, offset, sound.end - offset, IFF);
  const data = {
    file,
    offset,
    sizeBytes,
    channels: common.readUInt16BE(0),
    sampleRateHz: Math.round(extendedFloatAt(common, 8)),
  };
  const type = (form === 'AIFC' && common.toString('latin1', COMMON_BYTES.plain).toLowerCase()) || 'none';
  // For this type the header counts blocks, so it cannot tell of padding.
  if (type === 'ima4') return new RunSource(file, [adpcmRun(data, quickTimeIma)], tags.chapters);
  const encoding = ENCODINGS.get(type);
  const run = encoding && pcmRun(data, { bits: common.readUInt16BE(6), ...encoding });
  return run && new RunSource(file, [endingAt(run, common.readUInt32BE(2))], tags.chapters);
}

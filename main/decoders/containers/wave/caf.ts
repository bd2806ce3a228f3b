import type { ByteFile } from '../../../files/byte-file.ts';
import { CAF } from '../../../files/framing/chunks.ts';
import { adpcmRun } from '../../blocks/adpcm-run.ts';
import { quickTimeIma } from '../../blocks/ima.ts';
import { pcmRun } from '../../blocks/pcm.ts';
import { RunSource } from '../../blocks/run-source.ts';
import { endingAt, type SampleData, type SampleRun } from '../../blocks/sample-run.ts';
import type { PacketSource } from '../../packet-source.ts';
import type { LeadingTags } from '../leading-tags.ts';
import { bodyOf, readChunks, trueDataBytes } from './chunks.ts';

const DESCRIPTION_BYTES = 32;
const EDIT_COUNT_BYTES = 4;
const FLAG = { float: 1, littleEndian: 2 };

function runFor(data: SampleData, description: Buffer): SampleRun | undefined {
  const flags = description.readUInt32BE(12);
  const bits = (8 * description.readUInt32BE(16)) / data.channels;
  switch (description.toString('latin1', 8, 12)) {
    case 'lpcm':
      return pcmRun(data, {
        kind: flags & FLAG.float ? 'f' : 's',
        bits,
        isLittleEndian: (flags & FLAG.littleEndian) !== 0,
      });
    case 'alaw':
      return pcmRun(data, { kind: 'alaw', bits });
    case 'ulaw':
      return pcmRun(data, { kind: 'mulaw', bits });
    case 'ima4':
      return adpcmRun(data, quickTimeIma);
    default:
      return undefined;
  }
}

/** Takes over the file if it is Core Audio with PCM or IMA ADPCM, in mono or stereo. */
export function openCaf(file: ByteFile, tags: LeadingTags): PacketSource | undefined {
  if (file.latin1(tags.endOffset, 6) !== 'caff\0\x01') return undefined;
  const chunks = readChunks(file, tags.endOffset + 8, CAF);
  const description = bodyOf(file, chunks, 'desc', DESCRIPTION_BYTES);
  const chunk = chunks.find(({ id }) => id === 'data');
  if (!chunk || description.length < DESCRIPTION_BYTES) return undefined;
  const [sampleRateHz, channels] = [Math.round(description.readDoubleBE(0)), description.readUInt32BE(24)];
  // FFmpeg knows Apple's many names for speaker layouts.
  if (channels > 2) return undefined;
  const offset = chunk.start + EDIT_COUNT_BYTES;
  const sizeBytes = trueDataBytes(file, offset, chunk.end - offset, CAF);
  const run = runFor({ file, offset, sizeBytes, sampleRateHz, channels }, description);
  const packetTable = bodyOf(file, chunks, 'pakt', 16);
  const validFrames = packetTable.length === 16 ? Number(packetTable.readBigUInt64BE(8)) : 0;
  return run && new RunSource(file, [endingAt(run, validFrames)], tags.chapters);
}

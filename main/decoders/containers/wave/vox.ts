import type { ByteFile } from '../../../files/byte-file.ts';
import { adpcmRun } from '../../blocks/adpcm-run.ts';
import { oki } from '../../blocks/ima.ts';
import { RunSource } from '../../blocks/run-source.ts';
import type { PacketSource } from '../../packet-source.ts';
import type { LeadingTags } from '../leading-tags.ts';
import { trueDataBytes } from './chunks.ts';

/** Takes over any file: Dialogic's format has no header, and is 8 kHz mono by convention. */
export function openVox(file: ByteFile, { endOffset: offset }: LeadingTags): PacketSource {
  const data = { file, offset, sizeBytes: trueDataBytes(file, offset, 0), sampleRateHz: 8000, channels: 1 };
  return new RunSource(file, [adpcmRun(data, oki)]);
}

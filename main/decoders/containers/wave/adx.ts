import { t } from '../../../../shared/messages/catalogue.ts';
import type { ByteFile } from '../../../files/byte-file.ts';
import { adpcmRun } from '../../blocks/adpcm-run.ts';
import { adx, ADX_BLOCK_BYTES } from '../../blocks/adx.ts';
import { type Loop, looped } from '../../blocks/looped-run.ts';
import { RunSource } from '../../blocks/run-source.ts';
import { endingAt } from '../../blocks/sample-run.ts';
import type { PacketSource } from '../../packet-source.ts';
import type { LeadingTags } from '../leading-tags.ts';

const MAGIC = 0x8000;
const END_MARK = '\x80\x01';
/** Ends the header. */
const COPYRIGHT = '(c)CRI';
const AT = {
  encoding: 4,
  blockBytes: 5,
  channels: 7,
  rate: 8,
  frames: 12,
  cutoff: 16,
  version: 18,
  flags: 19,
};
const FIXED_BYTES = 20;
const STANDARD_ENCODING = 3;
const ENCRYPTED = 8;
const LOOP = { flagAt: 4, startAt: 8, endAt: 16, sizeBytes: 24 };

function loopOf(header: Buffer): Loop | undefined {
  const version = header[AT.version];
  // Version 4 has the predictor's history first, with room for at least two channels.
  const at = version === 4 ? FIXED_BYTES + 4 + 4 * Math.max(2, header[AT.channels]!) : FIXED_BYTES;
  if (at + LOOP.sizeBytes > header.length || header.readUInt32BE(at + LOOP.flagAt) !== 1) return undefined;
  return {
    startFrame: header.readUInt32BE(at + LOOP.startAt),
    endFrame: header.readUInt32BE(at + LOOP.endAt),
  };
}

/** Takes over the file if it is CRI's ADX. */
export function openAdx(file: ByteFile, tags: LeadingTags): PacketSource | undefined {
  const start = file.read(tags.endOffset, 4);
  if (start.length < 4 || start.readUInt16BE(0) !== MAGIC) return undefined;
  const headerBytes = 4 + start.readUInt16BE(2) - COPYRIGHT.length;
  const isAdx =
    headerBytes >= FIXED_BYTES && file.latin1(tags.endOffset + headerBytes, COPYRIGHT.length) === COPYRIGHT;
  if (!isAdx) return undefined;
  const header = file.read(tags.endOffset, headerBytes);
  if (header[AT.flags]! & ENCRYPTED) throw new Error(t('audio.problem.encrypted'));
  if (header[AT.encoding] !== STANDARD_ENCODING || header[AT.blockBytes] !== ADX_BLOCK_BYTES) {
    throw new Error(t('audio.problem.noDecoder', { format: `ADX of type ${header[AT.encoding]}` }));
  }

  const offset = tags.endOffset + headerBytes + COPYRIGHT.length;
  const markOffset = file.sizeBytes - ADX_BLOCK_BYTES;
  const isMarked =
    markOffset >= offset &&
    (markOffset - offset) % ADX_BLOCK_BYTES === 0 &&
    file.latin1(markOffset, 2) === END_MARK;
  const sizeBytes = (isMarked ? markOffset : file.sizeBytes) - offset;
  const data = {
    file,
    offset,
    sizeBytes,
    sampleRateHz: header.readUInt32BE(AT.rate),
    channels: header[AT.channels]!,
  };
  const stored = adpcmRun(data, () => adx(data, header.readUInt16BE(AT.cutoff)));
  const run = endingAt(stored, header.readUInt32BE(AT.frames));
  const loop = loopOf(header);
  return new RunSource(file, [loop ? looped(run, loop) : run]);
}

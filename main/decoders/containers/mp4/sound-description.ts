import { bitReader } from '../../../../shared/bits.ts';
import { variableNumberAt } from '../../../../shared/bytes.ts';
import type { CodecSetup } from '../../packet-source.ts';
import { AAC_RATES_HZ } from '../sync-frames/adts.ts';
import type { Box } from './box.ts';

/** The fields before a sound description's child boxes, by its QuickTime version. */
const FIELD_BYTES = [28, 44, 64];
const AAC_OBJECT_TYPES = [0x40, 0x66, 0x67, 0x68];
const DESCRIPTOR = { stream: 3, decoderConfig: 4, decoderSpecific: 5 };
const AUDIO_OBJECT = { lastPlainAac: 4, sbr: 5, parametricStereo: 29 };

export interface SoundDescription {
  codec: CodecSetup;
  preRollSeconds: number;
  /** Set when every packet decodes to the same length, whatever the table of durations says. */
  packet?: { frames: number; rateHz: number };
}

/** The bytes from the body of the MPEG-4 descriptor that `bytes` starts with. */
function descriptorBody(bytes: Buffer, tag: number): Buffer {
  if (bytes[0] !== tag) return Buffer.alloc(0);
  const size = variableNumberAt(bytes, 1, 4);
  return bytes.subarray(size.end, size.end + size.value);
}

function aacConfigOf(esds: Box): Buffer | undefined {
  const stream = descriptorBody(esds.bytes(4), DESCRIPTOR.stream);
  const flags = stream[2] ?? 0;
  let at = flags & 0x80 ? 5 : 3;
  if (flags & 0x40) at += 1 + (stream[at] ?? 0);
  if (flags & 0x20) at += 2;
  const config = descriptorBody(stream.subarray(at), DESCRIPTOR.decoderConfig);
  if (!AAC_OBJECT_TYPES.includes(config[0] ?? 0)) return undefined;
  return descriptorBody(config.subarray(13), DESCRIPTOR.decoderSpecific);
}

/** Reads an AudioSpecificConfig (ISO/IEC 14496-3) as far as the packet length. */
function describeAac(config: Buffer): SoundDescription | undefined {
  const bits = bitReader(config);
  const rate = (index: number = bits(4)): number | undefined =>
    index === 15 ? bits(24) : AAC_RATES_HZ[index];

  let objectType = bits(5);
  const rateHz = rate();
  bits(4); // channel configuration
  if (objectType === AUDIO_OBJECT.sbr || objectType === AUDIO_OBJECT.parametricStereo) {
    rate(); // of the output
    objectType = bits(5);
  }
  if (!rateHz || objectType === 0 || objectType > AUDIO_OBJECT.lastPlainAac) return undefined;
  return {
    codec: { decoder: 'aac', extradata: config },
    // A low rate may be the core of HE-AAC, whose high band is silent until its next header.
    preRollSeconds: rateHz > 24000 ? 0.2 : 1.5,
    packet: { frames: bits(1) ? 960 : 1024, rateHz },
  };
}

/** Undefined for anything but unencrypted AAC or ALAC. */
export function describeSound(track: Box): SoundDescription | undefined {
  const [entry, ...others] = track.find('mdia/minf/stbl/stsd')?.children(8) ?? [];
  if (!entry || others.length > 0) return undefined;
  const fieldBytes = FIELD_BYTES[entry.uint32(8) >>> 16];
  const setupBox = (type: string): Box | undefined =>
    entry.find(type, fieldBytes) ?? entry.find(`wave/${type}`, fieldBytes);

  if (entry.type === 'alac') {
    // FFmpeg wants the box with its header.
    const extradata = setupBox('alac')?.bytes(-8);
    return extradata && { codec: { decoder: 'alac', extradata }, preRollSeconds: 0 };
  }
  const esds = entry.type === 'mp4a' ? setupBox('esds') : undefined;
  const config = esds && aacConfigOf(esds);
  return config && describeAac(config);
}

import { countSetBits } from '../../../../shared/bits.ts';
import { adpcmRun } from '../../blocks/adpcm-run.ts';
import { atracRun } from '../../blocks/atrac.ts';
import { oki } from '../../blocks/ima.ts';
import { pcmRun } from '../../blocks/pcm.ts';
import type { SampleData, SampleRun } from '../../blocks/sample-run.ts';
import { swfRun } from '../../blocks/swf.ts';
import { imaWavRun, microsoftAdpcmRun } from '../../blocks/windows-adpcm.ts';
import { yamaha, yamahaDriverBlockBytes, yamahaInBlocks } from '../../blocks/yamaha.ts';

export const FORMAT_TAG = {
  pcm: 0x0001,
  microsoftAdpcm: 0x0002,
  float: 0x0003,
  alaw: 0x0006,
  mulaw: 0x0007,
  oki: 0x0010,
  ima: 0x0011,
  dialogicOki: 0x0017,
  yamaha: 0x0020,
  mpeg: 0x0050,
  mp3: 0x0055,
  ac3OverSpdif: 0x0092,
  ibmMulaw: 0x0101,
  ibmAlaw: 0x0102,
  atrac3: 0x0270,
  ac3: 0x2000,
  swf: 0x5346,
  extensible: 0xfffe,
  /** The start of its subformat's GUID. */
  atrac3plus: 0xe923aabf,
} as const;

export const FORMAT_BYTES = { least: 14, plain: 18, extensible: 40, most: 64 };

/** The `fmt ` chunk. */
export interface WavFormat extends Pick<SampleData, 'sampleRateHz' | 'channels' | 'speakerMask'> {
  /** For an extensible format, that of its subformat. */
  tag: number;
  blockAlignBytes: number;
  bits: number;
  /** The first word of the extension, in which ADPCM counts the frames of a block. Zero without one. */
  extension: number;
  /** What follows the fields that all codecs share. */
  extradata: Buffer;
  isLittleEndian: boolean;
}

export function parseWavFormat(body: Buffer, isLittleEndian: boolean): WavFormat {
  const field = (at: number, bytes: number): number => {
    if (at + bytes > body.length) return 0;
    return isLittleEndian ? body.readUIntLE(at, bytes) : body.readUIntBE(at, bytes);
  };
  const isExtensible = field(0, 2) === FORMAT_TAG.extensible;
  const channels = field(2, 2);
  const mask = isExtensible ? field(20, 4) : 0;
  // In RIFX, SoX turns round only the first two bytes of the subformat's GUID.
  const subformat = isLittleEndian ? field(24, 4) : field(24, 2) || field(26, 2);
  return {
    tag: isExtensible ? subformat : field(0, 2),
    channels,
    sampleRateHz: field(4, 4),
    blockAlignBytes: field(12, 2),
    bits: field(14, 2) || 8,
    extension: isExtensible ? 0 : field(18, 2),
    speakerMask: countSetBits(mask) === channels ? mask : undefined,
    extradata: body.subarray(isExtensible ? FORMAT_BYTES.extensible : FORMAT_BYTES.plain),
    isLittleEndian,
  };
}

/** Cool Edit stored floats under the tag for integers, in two ways. FFmpeg knows both. */
function isDisguisedFloat({ bits, blockAlignBytes, channels, extension }: WavFormat): boolean {
  return blockAlignBytes === 4 * channels && (bits === 24 || (bits === 32 && extension === 1));
}

function adpcmRunFor(
  data: SampleData,
  { tag, bits, blockAlignBytes, extension }: WavFormat,
): SampleRun | undefined {
  if (tag === FORMAT_TAG.ima) return imaWavRun(data, blockAlignBytes, bits);
  if (data.channels > 2) return undefined;
  switch (tag) {
    case FORMAT_TAG.microsoftAdpcm:
      return microsoftAdpcmRun(data, blockAlignBytes);
    case FORMAT_TAG.oki:
    case FORMAT_TAG.dialogicOki:
      return adpcmRun(data, oki);
    case FORMAT_TAG.yamaha:
      return adpcmRun(data, blockAlignBytes === yamahaDriverBlockBytes(data) ? yamahaInBlocks : yamaha);
    case FORMAT_TAG.swf:
      return swfRun(data, blockAlignBytes, extension);
    default:
      return undefined;
  }
}

/** Undefined for a format that is left to FFmpeg. */
export function wavRun(data: SampleData, format: WavFormat): SampleRun | undefined {
  const { bits, isLittleEndian } = format;
  switch (format.tag) {
    case FORMAT_TAG.pcm:
      if (isDisguisedFloat(format)) return undefined;
      return pcmRun(data, { kind: bits <= 8 ? 'u' : 's', bits, isLittleEndian });
    case FORMAT_TAG.float:
      return pcmRun(data, { kind: 'f', bits, isLittleEndian });
    case FORMAT_TAG.alaw:
    case FORMAT_TAG.ibmAlaw:
      return pcmRun(data, { kind: 'alaw', bits });
    case FORMAT_TAG.mulaw:
    case FORMAT_TAG.ibmMulaw:
      return pcmRun(data, { kind: 'mulaw', bits });
    case FORMAT_TAG.atrac3:
      return atracRun(data, 'atrac3', format.blockAlignBytes, format.extradata);
    case FORMAT_TAG.atrac3plus:
      return atracRun(data, 'atrac3plus', format.blockAlignBytes, format.extradata);
    default:
      return isLittleEndian ? adpcmRunFor(data, format) : undefined;
  }
}

// The three wrappings of a Rockbox image: a sum and a tag, Archos's scrambling, and PortalPlayer's .mi4.
import { latin1At, viewOf } from '../bytes.ts';
import { t } from '../messages/catalogue.ts';
import { modelOfTarget, PLAYER_MODELS, type PlayerModel } from './firmware-models.ts';

/** `rom` runs from flash memory, and `original` is the maker's own. A player starts only `main` from its disk. */
export type FirmwareRole = 'main' | 'bootloader' | 'rom' | 'original';

export interface Firmware {
  format: 'sum' | 'archos' | 'mi4';
  /** Absent for one that is not in the table. */
  model?: PlayerModel;
  tag?: string;
  role: FirmwareRole;
  imageBytes: number;
  storedChecksum: number;
  actualChecksum: number;
}

const SUM_HEADER_BYTES = 8;
const MAX_MODEL_NUMBER = 255;
const TAG_ALIASES: Record<string, string> = { h140: 'h120' };

export const SHORT_ARCHOS_HEADER_BYTES = 6;
const LONG_ARCHOS_HEADER_BYTES = 24;
/** All of their memory. */
const MAX_ARCHOS_IMAGE_BYTES = 2 * 2 ** 20;
const ARCHOS_TARGETS: Record<number, string> = {
  2: 'archosrecorderv2',
  4: 'archosfmrecorder',
  8: 'archosondiofm',
  16: 'archosondiosp',
};

const MI4_HEADER_BYTES = 0x200;
const CRC_POLYNOMIAL = 0xedb88320;

/** What bootloaders print, and the main firmware never does. */
const BOOTLOADER_TEXTS = ['Rockbox boot loader', 'Bootloader USB mode'];

const textAt = (bytes: Uint8Array, offset: number): string => latin1At(bytes, offset, 4).replace(/\0+$/, '');

export function holdsText(image: Uint8Array, text: string): boolean {
  const codes = [...text].map((character) => character.charCodeAt(0));
  for (let at = image.indexOf(codes[0]!); at >= 0; at = image.indexOf(codes[0]!, at + 1))
    if (codes.every((code, index) => image[at + index] === code)) return true;
  return false;
}

/** The content gives the format. The name tells only what no header does. Throws for a cut or foreign file. */
export function parseFirmware(bytes: Uint8Array, name: string): Firmware {
  if (bytes.length <= SUM_HEADER_BYTES) throw new Error(t('firmware.fault.cut'));
  if (textAt(bytes, 0) === 'PPOS') return parseMi4(bytes);
  const first = viewOf(bytes).getUint32(0);
  if (first === 0xffffffff) return parseLongArchos(bytes);
  const model = modelOfTag(textAt(bytes, 4), true);
  const isShortArchos = !model || first === bytes.length - SHORT_ARCHOS_HEADER_BYTES;
  if (isShortArchos && /\.(ajz|mod)$/i.test(name)) return parseShortArchos(bytes, name);
  return parseSummed(bytes, model, name);
}

function modelOfTag(tag: string, isSummed: boolean): PlayerModel | undefined {
  const wanted = TAG_ALIASES[tag] ?? tag;
  return PLAYER_MODELS.find(
    (model) => model.tag === wanted && (model.modelNumber !== undefined) === isSummed,
  );
}

function parseSummed(bytes: Uint8Array, model: PlayerModel | undefined, name: string): Firmware {
  const tag = textAt(bytes, 4);
  const image = bytes.subarray(SUM_HEADER_BYTES);
  const storedChecksum = viewOf(bytes).getUint32(0);
  let sum = 0;
  for (let at = 0; at < image.length; at++) sum += image[at]!;
  // A model that is newer than the table shows in a sum that is off by no more than a model number.
  const modelNumber = model?.modelNumber ?? (storedChecksum - sum) >>> 0;
  if (modelNumber > MAX_MODEL_NUMBER || !/^[\w+]{2,4}$/.test(tag))
    throw new Error(t('firmware.fault.foreign'));
  const isBootloader = /^bootloader/i.test(name) || BOOTLOADER_TEXTS.some((text) => holdsText(image, text));
  return {
    format: 'sum',
    model,
    tag,
    role: isBootloader ? 'bootloader' : /^rombox/i.test(name) ? 'rom' : 'main',
    imageBytes: image.length,
    storedChecksum,
    actualChecksum: (sum + modelNumber) >>> 0,
  };
}

/** The Player and the first Recorder share this header, and differ in their extension. */
function parseShortArchos(bytes: Uint8Array, name: string): Firmware {
  const view = viewOf(bytes);
  const target = /\.mod$/i.test(name) ? 'archosplayer' : 'archosrecorder';
  return archosFirmware(
    bytes.subarray(SHORT_ARCHOS_HEADER_BYTES),
    view.getUint32(0),
    view.getUint16(4),
    target,
  );
}

function parseLongArchos(bytes: Uint8Array): Firmware {
  if (bytes.length < LONG_ARCHOS_HEADER_BYTES) throw new Error(t('firmware.fault.cut'));
  const target = ARCHOS_TARGETS[bytes[11]!];
  if (!target || bytes[15] !== LONG_ARCHOS_HEADER_BYTES) throw new Error(t('firmware.fault.foreign'));
  const view = viewOf(bytes);
  return archosFirmware(
    bytes.subarray(LONG_ARCHOS_HEADER_BYTES),
    view.getUint32(20),
    view.getUint16(6),
    target,
  );
}

export const isArchosImageLength = (length: number): boolean =>
  length > 0 && length % 4 === 0 && length <= MAX_ARCHOS_IMAGE_BYTES;

function archosFirmware(data: Uint8Array, length: number, storedChecksum: number, target: string): Firmware {
  if (!isArchosImageLength(length) || data.length > length) throw new Error(t('firmware.fault.foreign'));
  if (data.length < length) throw new Error(t('firmware.fault.cut'));
  // The bytes are also reordered, which a sum does not see.
  let sum = 0;
  for (let at = 0; at < length; at++) sum += ~((data[at]! >> 1) | (data[at]! << 7)) & 0xff;
  return {
    format: 'archos',
    model: modelOfTarget(target),
    role: 'main',
    imageBytes: length,
    storedChecksum,
    actualChecksum: sum & 0xffff,
  };
}

function parseMi4(bytes: Uint8Array): Firmware {
  if (bytes.length <= MI4_HEADER_BYTES) throw new Error(t('firmware.fault.cut'));
  const view = viewOf(bytes);
  const totalBytes = view.getUint32(0x14, true);
  if (totalBytes <= MI4_HEADER_BYTES) throw new Error(t('firmware.fault.foreign'));
  if (totalBytes > bytes.length) throw new Error(t('firmware.fault.cut'));
  const type = textAt(bytes, 0x1f8);
  const role = type === 'RBOS' ? 'main' : type === 'RBBL' ? 'bootloader' : 'original';
  const tag = /^\w+$/.exec(textAt(bytes, 0x1fc))?.[0];
  return {
    format: 'mi4',
    model: tag === undefined ? undefined : modelOfTag(tag, false),
    tag,
    role,
    imageBytes: view.getUint32(8, true),
    storedChecksum: view.getUint32(0xc, true),
    actualChecksum: plainCrc32(bytes.subarray(MI4_HEADER_BYTES, totalBytes)),
  };
}

/** Unlike zlib's, it starts from 0 and is not inverted. */
function plainCrc32(bytes: Uint8Array): number {
  const table = Int32Array.from({ length: 256 }, (_, value) => {
    for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? CRC_POLYNOMIAL : 0);
    return value;
  });
  let crc = 0;
  for (let at = 0; at < bytes.length; at++) crc = (crc >>> 8) ^ table[(crc ^ bytes[at]!) & 0xff]!;
  return crc >>> 0;
}

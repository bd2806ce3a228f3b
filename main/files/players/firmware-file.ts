import { basename } from 'node:path';
import { fileTypeOf } from '../../../shared/file-types.ts';
import { holdsText, parseFirmware } from '../../../shared/formats/firmware.ts';
import { unpackUcl } from '../../../shared/formats/ucl.ts';
import { t } from '../../../shared/messages/catalogue.ts';
import type { FirmwareReport } from '../../../shared/players.ts';
import { errorAbout } from '../../../shared/problem.ts';
import { withByteFile } from '../byte-file.ts';
import { readFile } from '../file-system.ts';

/** Rockbox is about a megabyte, and the makers' firmware a few. */
const MAX_FILE_BYTES = 32 * 2 ** 20;
const ARCHOS_FIRMWARE_NAMES = ['archos.mod', 'ajbrec.ajz'];

export interface FirmwareFile {
  path: string;
  bytes: Buffer;
  report: FirmwareReport;
  /** Of a flash image. */
  unpacked?: Uint8Array;
}

/** Reads firmware or a flash image. Every failure is a `FileError`. */
export async function readFirmwareFile(path: string): Promise<FirmwareFile> {
  try {
    if ((await withByteFile(path, (file) => file.sizeBytes)) > MAX_FILE_BYTES)
      throw new Error(t('firmware.fault.huge'));
    const bytes = await readFile(path);
    const sizeBytes = bytes.length;
    if (fileTypeOf(path)?.kind !== 'flash-image')
      return { path, bytes, report: { ...parseFirmware(bytes, basename(path)), sizeBytes } };
    const { plain, ...facts } = unpackUcl(bytes);
    const named = ARCHOS_FIRMWARE_NAMES.filter((name) => holdsText(plain, name));
    const firmwareName = named.length === 1 ? named[0] : undefined;
    const report = { format: 'ucl', ...facts, imageBytes: plain.length, firmwareName, sizeBytes } as const;
    return { path, bytes, report, unpacked: plain };
  } catch (error) {
    throw errorAbout(path, error);
  }
}

import { startsWith, viewOf } from '../../bytes.ts';
import { t } from '../../messages/catalogue.ts';
import { nsfText } from './nsf-tune.ts';
import type { NsfTune } from './nsf-tune.ts';
import { assembleTune, readChunks, refuseUnknownChunks } from './nsfe-chunks.ts';
import { TuneError } from './tune.ts';

export type { NsfTune };

const HEADER_BYTES = 0x80;
const HAS_ESSENTIAL_CHUNKS = 0x80;

export function isNsf(head: Uint8Array): boolean {
  return startsWith(head, 'NESM\x1a');
}

/** Reads versions 1 and 2. Either may state the program's length and put NSFe chunks after it. */
export function parseNsf(bytes: Uint8Array): NsfTune {
  if (!isNsf(bytes)) throw new TuneError(t('tune.problem.foreign', { format: 'NSF' }));
  if (bytes.length < HEADER_BYTES) throw new TuneError(t('tune.problem.cutHeader'));
  const view = viewOf(bytes);
  const isVersion2 = view.getUint8(5) === 2;
  const featureFlags = isVersion2 ? view.getUint8(0x7c) : 0;

  const statedLength = view.getUint32(0x7c, true) >>> 8;
  const programEnd = statedLength > 0 ? HEADER_BYTES + statedLength : bytes.length;
  const chunks = readChunks(bytes.subarray(programEnd));
  if (featureFlags & HAS_ESSENTIAL_CHUNKS) refuseUnknownChunks(chunks);
  // Old files have stray values where the length now is.
  const isLengthTrusted = isVersion2 || chunks.size > 0;

  const banks = [...bytes.subarray(0x70, 0x78)];
  const header = {
    program: bytes.subarray(HEADER_BYTES, isLengthTrusted ? programEnd : bytes.length),
    songCount: view.getUint8(6),
    firstSongIndex: view.getUint8(7) - 1,
    loadAddress: view.getUint16(0x08, true),
    initAddress: view.getUint16(0x0a, true),
    playAddress: view.getUint16(0x0c, true),
    game: nsfText(bytes.subarray(0x0e, 0x2e)),
    artist: nsfText(bytes.subarray(0x2e, 0x4e)),
    copyright: nsfText(bytes.subarray(0x4e, 0x6e)),
    periodsMicroseconds: { NTSC: view.getUint16(0x6e, true), PAL: view.getUint16(0x78, true) },
    banks: banks.some((bank) => bank !== 0) ? banks : undefined,
    regionFlags: view.getUint8(0x7a),
    expansionFlags: view.getUint8(0x7b),
    featureFlags,
  };
  return assembleTune('nsf', header, chunks);
}

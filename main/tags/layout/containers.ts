import type { ByteFile } from '../../files/byte-file.ts';
import { readAsf } from './asf.ts';
import { readFlac } from './flac.ts';
import { readDsf, readMonkeysAudio, readOpenMg, readTrueAudio, readWavPack } from './headers.ts';
import { readAiff, readCaf, readDsdiff } from './iff.ts';
import type { Layout } from './layout.ts';
import { readMatroska } from './matroska.ts';
import { readMp4 } from './mp4.ts';
import { readMpeg } from './mpeg.ts';
import { readMusepack7, readMusepack8 } from './musepack.ts';
import { readOgg } from './ogg.ts';
import { readRealAudio, readRealMedia } from './real-media.ts';
import { readSmaf } from './smaf.ts';
import { readSunAudio } from './sun-audio.ts';
import { hasModSignature, readIt, readMod, readS3m, readXm } from './tracker.ts';
import { readWav, readWave64 } from './wav.ts';

export interface Container {
  /** The source of a pattern for the first bytes, read as Latin-1. It is also looked for behind junk. */
  magic?: string;
  extension: string;
  /** Has music-metadata parse the whole container as this type, unless `read` changes the view. */
  mimeType?: string;
  read?: (file: ByteFile, layout: Layout) => void;
}

export const MOD: Container = { extension: 'mod', read: readMod };
const S3M: Container = { extension: 's3m', read: readS3m };
const MPEG: Container = { extension: 'mp3', read: readMpeg };

const CONTAINERS: readonly Container[] = [
  { magic: '\\0...(?:ftyp|moov|mdat|wide)', extension: 'm4a', read: readMp4 },
  { magic: 'fLaC', extension: 'flac', read: readFlac },
  { magic: 'OggS\\0', extension: 'ogg', read: readOgg },
  { magic: '(?:RIF[FX]|RF64|BW64)....WAVE', extension: 'wav', read: readWav },
  { magic: 'riff\\.\x91\xcf', extension: 'w64', read: readWave64 },
  { magic: 'FORM....AIF[FC]', extension: 'aif', read: readAiff },
  { magic: 'caff\\0', extension: 'caf', read: readCaf },
  { magic: '\\.snd\\0', extension: 'au', read: readSunAudio },
  { magic: '0&\xb2u\x8ef\xcf', extension: 'wma', mimeType: 'audio/ms-wma', read: readAsf },
  { magic: 'DSD \x1c', extension: 'dsf', mimeType: 'audio/dsf', read: readDsf },
  { magic: 'FRM8\\0', extension: 'dff', mimeType: 'audio/dsd', read: readDsdiff },
  { magic: 'MAC .[\x0e-\x10]', extension: 'ape', mimeType: 'audio/ape', read: readMonkeysAudio },
  { magic: 'wvpk...\\0', extension: 'wv', read: readWavPack },
  { magic: 'MP\\+[\x07\x17]...\\0', extension: 'mpc', read: readMusepack7 },
  { magic: 'MPCK[A-Z]{2}', extension: 'mpc', read: readMusepack8 },
  { magic: '\x1aE\xdf\xa3', extension: 'mka', read: readMatroska },
  { magic: 'TTA1.\\0', extension: 'tta', read: readTrueAudio },
  { magic: 'tBaK', extension: 'tak' },
  { magic: 'ajkg', extension: 'shn' },
  { magic: '\\.RMF\\0', extension: 'rm', read: readRealMedia },
  { magic: '\\.ra\xfd\\0', extension: 'ra', read: readRealAudio },
  { magic: 'ea3[\x02-\x04]\\0', extension: 'oma', read: readOpenMg },
  { magic: 'MMMD\\0', extension: 'mmf', read: readSmaf },
  { magic: 'Extended [Mm]odule: ', extension: 'xm', read: readXm },
  { magic: 'IMPM', extension: 'it', read: readIt },
];

const AT_START = CONTAINERS.map((container) => ({
  container,
  pattern: new RegExp(`^${container.magic}`, 's'),
}));
/** Any container's magic, or an ID3v2 header. */
export const ANY_START = new RegExp(
  [...CONTAINERS.map(({ magic }) => magic), 'ID3[\x02-\x04]\\0.[\\0-\x7f]{4}'].join('|'),
  's',
);

export function containerAt(file: ByteFile, offset: number): Container | undefined {
  const head = file.latin1(offset, 48);
  const found = AT_START.find(({ pattern }) => pattern.test(head));
  if (found) return found.container;
  if (head.endsWith('SCRM')) return S3M;
  if (hasModSignature(file, offset)) return MOD;
  // This takes in raw AAC, which has the same kind of tag.
  return /^\xff[\xe2-\xff][^\xf0-\xff]/.test(head) ? MPEG : undefined;
}

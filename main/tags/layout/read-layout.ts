import type { ByteFile } from '../../files/byte-file.ts';
import { readAsf } from './asf.ts';
import { readAiff, readDsdiff, readWav } from './chunks.ts';
import { readFlac } from './flac.ts';
import {
  readDsf,
  readMonkeysAudio,
  readMusepack7,
  readMusepack8,
  readTrueAudio,
  readWavPack,
} from './headers.ts';
import { readId3v2 } from './id3v2.ts';
import type { Layout } from './layout.ts';
import { readMp4 } from './mp4.ts';
import { readMpeg } from './mpeg.ts';
import { readOgg } from './ogg.ts';
import { readTrailer } from './trailer.ts';

const MAX_STRAY_PADDING_BYTES = 4096;

interface Container {
  /** Matches the first bytes, read as Latin-1. */
  magic: RegExp;
  extension: string;
  /** Has music-metadata parse the whole container as this type, unless `read` changes the view. */
  mimeType?: string;
  read?: (file: ByteFile, layout: Layout) => void;
}

const CONTAINERS: readonly Container[] = [
  { magic: /^.{4}(ftyp|moov)/s, extension: 'm4a', read: readMp4 },
  { magic: /^\xff[\xe0-\xff]/, extension: 'mp3', read: readMpeg },
  { magic: /^fLaC/, extension: 'flac', mimeType: 'audio/flac', read: readFlac },
  { magic: /^OggS/, extension: 'ogg', read: readOgg },
  { magic: /^RIFF.{4}WAVE/s, extension: 'wav', mimeType: 'audio/wav', read: readWav },
  { magic: /^FORM.{4}AIF[FC]/s, extension: 'aif', mimeType: 'audio/aiff', read: readAiff },
  { magic: /^0&\xb2u\x8ef\xcf/, extension: 'wma', mimeType: 'audio/ms-wma', read: readAsf },
  { magic: /^DSD /, extension: 'dsf', mimeType: 'audio/dsf', read: readDsf },
  { magic: /^FRM8/, extension: 'dff', mimeType: 'audio/dsd', read: readDsdiff },
  { magic: /^MAC /, extension: 'ape', mimeType: 'audio/ape', read: readMonkeysAudio },
  { magic: /^wvpk/, extension: 'wv', read: readWavPack },
  { magic: /^MP\+/, extension: 'mpc', read: readMusepack7 },
  { magic: /^MPCK/, extension: 'mpc', read: readMusepack8 },
  { magic: /^.E\xdf\xa3/s, extension: 'mka', mimeType: 'audio/matroska' },
  { magic: /^TTA1/, extension: 'tta', read: readTrueAudio },
  { magic: /^tBaK/, extension: 'tak' },
];

function containerAt(file: ByteFile, offset: number): Container | undefined {
  const head = file.latin1(offset, 12);
  return CONTAINERS.find(({ magic }) => magic.test(head));
}

function skipId3v2Tags(file: ByteFile, layout: Layout): number {
  let offset = 0;
  for (let length; (length = readId3v2(file, offset, layout)) > 0;) offset += length;
  if (offset === 0 || containerAt(file, offset)) return offset;
  // Some taggers leave padding that the tag's size does not count.
  const padding = file.bytes(offset, MAX_STRAY_PADDING_BYTES).findIndex((byte) => byte !== 0);
  return Math.min(offset + Math.max(0, padding), file.sizeBytes);
}

/** Finds the format by content, and walks its structure as far as that is sound. */
export function readLayout(file: ByteFile): Layout {
  const layout: Layout = {
    container: { start: 0, end: file.sizeBytes },
    audio: { start: 0, end: file.sizeBytes },
    viewStatesDuration: true,
    id3v2Frames: [],
    hasId3v1: false,
    ownTags: [],
    pictures: [],
    hasCover: false,
  };
  layout.container.start = skipId3v2Tags(file, layout);
  readTrailer(file, layout);
  layout.audio = { ...layout.container };

  const container = containerAt(file, layout.container.start);
  layout.extension = container?.extension;
  if (container?.mimeType) layout.view = { mimeType: container.mimeType, parts: [layout.container] };
  try {
    container?.read?.(file, layout);
  } catch (error) {
    // A Buffer throws this when a structure runs past the end of the file.
    if (!(error instanceof RangeError)) throw error;
    layout.viewStatesDuration = false;
  }
  layout.pictures.sort((a, b) => a.start - b.start);
  return layout;
}

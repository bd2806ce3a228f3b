import { latin1At, viewOf } from '../../bytes.ts';
import { clamp } from '../../clamp.ts';
import { t } from '../../messages/catalogue.ts';
import { type HeaderText, type Tune, TuneError, type TuneTags } from './tune.ts';

export type SidModel = '6581' | '8580';
export type VideoStandard = 'PAL' | 'NTSC';

export interface SidSocket {
  address: number;
  model: SidModel;
}

/** A PSID or RSID file, as laid down by the High Voltage SID Collection's SID_file_format.txt. */
export interface SidTune extends Tune {
  /**
   * `psid` has its play routine called for it, and `rsid` takes over the whole computer. `basic` is a BASIC program,
   * and `mus` a score for Compute!'s Sidplayer.
   */
  kind: 'psid' | 'rsid' | 'basic' | 'mus';
  video: VideoStandard;
  /** One to three, the first at $D400. */
  sockets: SidSocket[];
  loadAddress: number;
  initAddress: number;
  /** 0 where the init routine sets up its own interrupts. */
  playAddress: number;
  /** Fits below $10000. */
  program: Uint8Array;
  /** For each subsong, whether a CIA timer paces it rather than the picture. */
  isTimerPaced: boolean[];
}

const V1_HEADER_BYTES = 0x76;
const V2_HEADER_BYTES = 0x7c;
const TEXT_BYTES = 32;
const MAX_SUBSONGS = 256;
const FLAG_MUS = 1;
/** In an RSID file the same bit marks a BASIC program. */
const FLAG_PLAYSID = 2;

export function isSid(head: Uint8Array): boolean {
  return /^[PR]SID\0/.test(latin1At(head, 0, 5));
}

export function parseSid(bytes: Uint8Array): SidTune {
  if (!isSid(bytes)) throw new TuneError(t('tune.problem.foreign', { format: 'SID' }));
  if (bytes.length <= V2_HEADER_BYTES) throw new TuneError(t('tune.problem.noProgram'));
  const header = viewOf(bytes);
  const isRsid = bytes[0] === 'R'.charCodeAt(0);
  const version = header.getUint16(4);
  if (version < 1 || version > 4) throw new TuneError(t('tune.problem.sidVersion', { version }));

  const flags = version >= 2 ? header.getUint16(0x76) : 0;
  const kind = kindOf(isRsid, flags);
  const video = ((flags >> 2) & 3) === 2 ? 'NTSC' : 'PAL';
  const sockets = readSockets(header, version, flags);
  const { loadAddress, program } = readProgram(bytes, header);
  const count = clamp(header.getUint16(0x0e), 1, MAX_SUBSONGS);
  const startSong = header.getUint16(0x10);
  const isForPlaySid = !isRsid && (version === 1 || (flags & FLAG_PLAYSID) !== 0);
  // Past the 32nd subsong, PlaySID went round the speed bits again; later players stay on the last.
  const speedBit = (index: number): number => (isForPlaySid ? index % 32 : Math.min(index, 31));
  const speeds = header.getUint32(0x12);

  return {
    codec: 'sid',
    hardware: `Commodore 64 (${video}) with SID ${sockets.map((socket) => socket.model).join(' + ')}`,
    channels: sockets.length > 1 ? 2 : 1,
    tagType: 'header',
    tags: readTags(bytes),
    subsongs: Array.from({ length: count }, () => ({})),
    defaultIndex: startSong >= 1 && startSong <= count ? startSong - 1 : 0,
    kind,
    video,
    sockets,
    loadAddress,
    initAddress: header.getUint16(0x0a) || loadAddress,
    playAddress: isRsid ? 0 : header.getUint16(0x0c),
    program,
    isTimerPaced: Array.from({ length: count }, (_, i) => isRsid || ((speeds >>> speedBit(i)) & 1) === 1),
  };
}

function kindOf(isRsid: boolean, flags: number): SidTune['kind'] {
  if (flags & FLAG_MUS) return 'mus';
  if (!isRsid) return 'psid';
  return flags & FLAG_PLAYSID ? 'basic' : 'rsid';
}

function readProgram(bytes: Uint8Array, header: DataView): Pick<SidTune, 'loadAddress' | 'program'> {
  const offset = header.getUint16(6);
  if (offset < V1_HEADER_BYTES) throw new TuneError(t('tune.problem.damagedHeader'));
  let loadAddress = header.getUint16(8);
  let program = bytes.subarray(offset);
  if (loadAddress === 0) {
    loadAddress = (program[0] ?? 0) | ((program[1] ?? 0) << 8);
    program = program.subarray(2);
  }
  if (program.length === 0) throw new TuneError(t('tune.problem.noProgram'));
  return { loadAddress, program: program.subarray(0, 0x10000 - loadAddress) };
}

function readSockets(header: DataView, version: number, flags: number): SidSocket[] {
  const modelAt = (shift: number, unstated: SidModel): SidModel =>
    ([unstated, '6581', '8580', unstated] as const)[(flags >> shift) & 3] ?? unstated;
  const model = modelAt(4, '6581');
  const sockets = [{ address: 0xd400, model }];
  // Version 3 added the second chip, and version 4 the third.
  for (let extra = 0; extra < version - 2; extra++) {
    const address = 0xd000 | (header.getUint8(0x7a + extra) << 4);
    const isPossible = address % 32 === 0 && ((address > 0xd400 && address < 0xd800) || address >= 0xde00);
    if (isPossible && sockets.every((socket) => socket.address !== address)) {
      sockets.push({ address, model: modelAt(6 + 2 * extra, model) });
    }
  }
  return sockets;
}

/** The third field reads like "1985 Elite" or "1987-88 Ocean": the year, then the publisher, which serves as album. */
function readTags(bytes: Uint8Array): TuneTags {
  const field = (offset: number): string => latin1At(bytes, offset, TEXT_BYTES).split('\0', 1)[0] ?? '';
  const released = field(0x56);
  const title = asText(field(0x16));
  const artist = asText(field(0x36));
  const album = asText(
    released.replace(/^\s*(\([cC]\)|©)?\s*(19|20|\?\?)[\d?]{2}([-/][\d?]{2,4})?(\s|$)/, ''),
  );
  const year = /\b(19[7-9]|20\d)\d\b/.exec(released)?.[0];
  return {
    ...(title && { title }),
    ...(artist && { artist }),
    ...(album && { album }),
    ...(year && { year: Number(year) }),
  };
}

/** The format prescribes Windows-1252, which is Latin-1 but for one range. Text in that range is left to be detected. */
function asText(latin1: string): HeaderText | undefined {
  const text = latin1.trim();
  if (/^(<\?>|\?*)$/.test(text)) return undefined;
  const mayBeOtherEncoding = /[\x80-\x9f]|[\xc2\xc3][\xa0-\xbf]/.test(text);
  return mayBeOtherEncoding ? Uint8Array.from(text, (character) => character.charCodeAt(0)) : text;
}

import { trimmed, viewOf } from '../../bytes.ts';
import { t } from '../../messages/catalogue.ts';
import { asciiOf, readSapHeader, type SapHeader } from './sap-header.ts';
import { TuneError, type Subsong, type Tune, type TuneTags } from './tune.ts';

export { isSap } from './sap-header.ts';

export const CYCLES_PER_LINE = 114;

export interface Television {
  name: 'PAL' | 'NTSC';
  clockHz: number;
  linesPerFrame: number;
}

export const PAL: Television = { name: 'PAL', clockHz: 1_773_447, linesPerFrame: 312 };
export const NTSC: Television = { name: 'NTSC', clockHz: 1_789_772.5, linesPerFrame: 262 };

/** A register dump holds AUDF1 to AUDCTL of each POKEY in turn. */
export const DUMP_BYTES_PER_POKEY = 9;

export interface MemoryBlock {
  address: number;
  bytes: Uint8Array;
}

/** A program for the 6502, by the letter of the file's `TYPE`. */
export type SapProgram = { blocks: MemoryBlock[] } & (
  | { type: 'B'; initAddress: number; playerAddress: number }
  | { type: 'C'; musicAddress: number; playerAddress: number }
  | { type: 'D'; initAddress: number; playerAddress: number | undefined }
  | { type: 'S'; initAddress: number }
);

export interface SapDump {
  type: 'R';
  registers: Uint8Array;
}

export interface SapTune extends Tune {
  television: Television;
  pokeys: 1 | 2;
  /** The first of the 256 addresses at which a COVOX answers, where there is one. */
  covoxAddress: number | undefined;
  /** Scan lines from one call of the player to the next. */
  linesPerTick: number;
  music: SapProgram | SapDump;
}

type Tags = SapHeader['tags'];

const MOST_SUBSONGS = 256;
const MOST_LINES_PER_TICK = 32_767;
const SOFTSYNTH_LINES_PER_TICK = 78;
const USUAL_COVOX_ADDRESS = 0xd600;
const QUOTE = 0x22;

function wordOf(tags: Tags, name: string): string {
  const argument = tags.get(name)?.at(-1);
  return argument ? asciiOf(argument) : '';
}

function countOf(tags: Tags, name: string, most: number): number | undefined {
  const count = Number.parseInt(wordOf(tags, name), 10);
  return count > 0 && count <= most ? count : undefined;
}

function addressOf(tags: Tags, name: string): number | undefined {
  const digits = /^(?:\$|0x)?([\da-f]{1,4})\b/i.exec(wordOf(tags, name))?.[1];
  return digits === undefined ? undefined : Number.parseInt(digits, 16);
}

function quotedTextOf(tags: Tags, name: string): Uint8Array | undefined {
  let text = tags.get(name)?.at(-1);
  if (!text) return undefined;
  if (text[0] === QUOTE) {
    const closing = text.lastIndexOf(QUOTE);
    text = trimmed(text.subarray(1, closing || text.length));
  }
  return text.length === 0 || asciiOf(text) === '<?>' ? undefined : text;
}

function readTags(tags: Tags): TuneTags {
  const title = quotedTextOf(tags, 'NAME');
  const artist = quotedTextOf(tags, 'AUTHOR');
  const year = /(?<!\d)(?:19|20)\d\d(?!\d)/.exec(wordOf(tags, 'DATE'))?.[0];
  return { ...(title && { title }), ...(artist && { artist }), ...(year && { year: Number(year) }) };
}

/** A time with `LOOP` is where the tune repeats, so it needs a fade. Any other is where it ends. */
function readTime(argument: Uint8Array | undefined): Subsong {
  const match = argument && /^(\d{1,3}):(\d\d?(?:\.\d+)?)\s*(loop)?/i.exec(asciiOf(argument));
  if (!match) return {};
  const playSeconds = Math.round((Number(match[1]) * 60 + Number(match[2])) * 1000) / 1000;
  if (playSeconds === 0) return {};
  return match[3] ? { playSeconds } : { playSeconds, fadeSeconds: 0 };
}

/** The blocks of an Atari executable. One that is cut short counts as far as it goes, and junk ends the list. */
function readBlocks(body: Uint8Array): MemoryBlock[] {
  const view = viewOf(body);
  const blocks: MemoryBlock[] = [];
  for (let at = 0; at + 4 < body.length;) {
    const address = view.getUint16(at, true);
    if (address === 0xffff) {
      at += 2;
      continue;
    }
    const length = view.getUint16(at + 2, true) + 1 - address;
    if (length <= 0) break;
    blocks.push({ address, bytes: body.subarray(at + 4, at + 4 + length) });
    at += 4 + length;
  }
  return blocks;
}

function readMusic({ tags, body }: SapHeader, dumpBytesPerTick: number): SapProgram | SapDump {
  const type = wordOf(tags, 'TYPE').toUpperCase().charAt(0);
  const blocks = type === 'R' ? [] : readBlocks(body);
  if (type === 'R' ? body.length < dumpBytesPerTick : blocks.length === 0) {
    throw new TuneError(t('tune.problem.sapEmpty'));
  }
  const needed = (name: string): number => {
    const address = addressOf(tags, name);
    if (address === undefined) throw new TuneError(t('tune.problem.sapAddress', { tag: name }));
    return address;
  };
  switch (type) {
    case 'B':
      return { type, blocks, initAddress: needed('INIT'), playerAddress: needed('PLAYER') };
    case 'C':
      return { type, blocks, musicAddress: needed('MUSIC'), playerAddress: needed('PLAYER') };
    case 'D':
      return { type, blocks, initAddress: needed('INIT'), playerAddress: addressOf(tags, 'PLAYER') };
    case 'S':
      return { type, blocks, initAddress: needed('INIT') };
    case 'R':
      return { type, registers: body };
    default:
      throw new TuneError(t('tune.problem.sapType'));
  }
}

export function parseSap(bytes: Uint8Array): SapTune {
  const header = readSapHeader(bytes);
  if (!header) throw new TuneError(t('tune.problem.foreign', { format: 'SAP' }));
  const { tags } = header;
  const television = tags.has('NTSC') ? NTSC : PAL;
  const pokeys = tags.has('STEREO') ? 2 : 1;
  const hasCovox = tags.has('COVOX');
  const dumpBytesPerTick = DUMP_BYTES_PER_POKEY * pokeys;
  const music = readMusic(header, dumpBytesPerTick);
  const linesPerTick =
    countOf(tags, 'FASTPLAY', MOST_LINES_PER_TICK) ??
    (music.type === 'S' ? SOFTSYNTH_LINES_PER_TICK : television.linesPerFrame);

  let subsongs: Subsong[];
  if (music.type === 'R') {
    const ticks = Math.floor(music.registers.length / dumpBytesPerTick);
    subsongs = [
      { playSeconds: (ticks * linesPerTick * CYCLES_PER_LINE) / television.clockHz, fadeSeconds: 0 },
    ];
  } else {
    const length = countOf(tags, 'SONGS', MOST_SUBSONGS) ?? 1;
    subsongs = Array.from({ length }, (_, index) => readTime(tags.get('TIME')?.[index]));
  }

  const extras = [pokeys === 2 && 'two POKEYs', hasCovox && 'COVOX'].filter(Boolean).join(' and ');
  return {
    codec: 'sap',
    hardware: `Atari 8-bit (${television.name})${extras && ` with ${extras}`}`,
    channels: pokeys === 2 || hasCovox ? 2 : 1,
    tagType: 'header',
    tags: readTags(tags),
    subsongs,
    defaultIndex: countOf(tags, 'DEFSONG', subsongs.length - 1) ?? 0,
    television,
    pokeys,
    covoxAddress: hasCovox ? (addressOf(tags, 'COVOX') ?? USUAL_COVOX_ADDRESS) & 0xff00 : undefined,
    linesPerTick,
    music,
  };
}

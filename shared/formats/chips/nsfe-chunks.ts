import { latin1At, viewOf } from '../../bytes.ts';
import { t } from '../../messages/catalogue.ts';
import { describeNes, expansionsOf, featuresOf, NES_MIX_PARTS, nsfTags, nsfText } from './nsf-tune.ts';
import type { NesRegion, NsfHeader, NsfTune } from './nsf-tune.ts';
import { TuneError } from './tune.ts';
import type { Subsong } from './tune.ts';

/** The bodies of chunks by their names. They make up an NSFe, and may follow the program of an NSF. */
export type NsfeChunks = Map<string, Uint8Array>;

const REGIONS: NesRegion[] = ['NTSC', 'PAL', 'Dendy'];
const ESSENTIAL_CHUNKS = ['INFO', 'DATA', 'BANK', 'RATE', 'NSF2', 'VRC7'];
const CHUNK_HEADER_BYTES = 8;
const VRC7_PATCH_SET_BYTES = 128;
const NO_BYTES = new Uint8Array();

/** Stops at the end mark or at whatever is not a chunk. A chunk that is cut short keeps what it has. */
export function readChunks(bytes: Uint8Array): NsfeChunks {
  const chunks: NsfeChunks = new Map();
  const view = viewOf(bytes);
  for (let at = 0; at + CHUNK_HEADER_BYTES <= bytes.length;) {
    const start = at + CHUNK_HEADER_BYTES;
    const name = latin1At(bytes, at + 4, 4);
    if (name === 'NEND' || !/^[ -~]{4}$/.test(name)) break;
    at = start + view.getUint32(at, true);
    if (!chunks.has(name)) chunks.set(name, bytes.subarray(start, at));
  }
  return chunks;
}

/** A chunk whose name starts with a capital is one that the tune cannot be played without. */
export function refuseUnknownChunks(chunks: NsfeChunks): void {
  for (const name of chunks.keys()) {
    if (/^[A-Z]/.test(name) && !ESSENTIAL_CHUNKS.includes(name)) {
      throw new TuneError(t('tune.problem.nsfeFeature', { feature: name }));
    }
  }
}

function readTexts(body: Uint8Array = NO_BYTES, count: number): (Uint8Array | undefined)[] {
  const texts = [];
  for (let at = 0; at < body.length && texts.length < count;) {
    texts.push(nsfText(body.subarray(at)));
    at = body.indexOf(0, at) + 1 || body.length;
  }
  return texts;
}

/** A negative time asks for the player's default. */
function readSeconds(body: Uint8Array = NO_BYTES, index: number): number | undefined {
  const milliseconds = index * 4 + 4 <= body.length ? viewOf(body).getInt32(index * 4, true) : -1;
  return milliseconds < 0 ? undefined : milliseconds / 1000;
}

function readSubsongs(chunks: NsfeChunks, count: number): Subsong[] {
  const titles = readTexts(chunks.get('tlbl'), count);
  const artists = readTexts(chunks.get('taut'), count);
  return Array.from({ length: count }, (_, index) => {
    const [title, artist] = [titles[index], artists[index]];
    const playSeconds = readSeconds(chunks.get('time'), index);
    const fadeSeconds = readSeconds(chunks.get('fade'), index);
    return {
      ...(title && { title }),
      ...(artist && { artist }),
      ...(playSeconds ? { playSeconds } : {}),
      ...(fadeSeconds !== undefined && { fadeSeconds }),
    };
  });
}

/** A tune that runs on several consoles and prefers none is played as on an NTSC one. */
function chooseRegion(headerFlags: number, body: Uint8Array = NO_BYTES): NesRegion {
  const [supportedFlags = 0, preferredIndex = -1] = body;
  const supported = REGIONS.filter((_, bit) => supportedFlags & (1 << bit));
  const stated = supported.find((region) => region === REGIONS[preferredIndex]) ?? supported[0];
  return stated ?? ((headerFlags & 3) === 1 ? 'PAL' : 'NTSC');
}

function readPeriod(header: NsfHeader, region: NesRegion, body: Uint8Array = NO_BYTES): number | undefined {
  const periods = { ...header.periodsMicroseconds };
  REGIONS.forEach((each, index) => {
    if (index * 2 + 2 <= body.length) periods[each] = viewOf(body).getUint16(index * 2, true);
  });
  return periods[region] || (region === 'Dendy' ? periods.PAL : undefined);
}

function readMix(body: Uint8Array = NO_BYTES): NsfTune['mixDecibels'] {
  const decibels: NsfTune['mixDecibels'] = {};
  for (let at = 0; at + 3 <= body.length; at += 3) {
    const part = NES_MIX_PARTS[body[at]!];
    if (part) decibels[part] = viewOf(body).getInt16(at + 1, true) / 100;
  }
  return decibels;
}

/** Where the chunks and the header both speak, the chunks win: their texts have no limit. */
export function assembleTune(codec: string, header: NsfHeader, chunks: NsfeChunks): NsfTune {
  if (header.program.length === 0) throw new TuneError(t('tune.problem.noProgram'));
  const subsongs = readSubsongs(chunks, Math.max(1, header.songCount));
  const playlist = [...(chunks.get('plst') ?? [])].filter((index) => index < subsongs.length);
  const region = chooseRegion(header.regionFlags, chunks.get('regn'));
  const playPeriodMicroseconds = readPeriod(header, region, chunks.get('RATE'));
  const expansions = expansionsOf(header.expansionFlags);
  const credits = readTexts(chunks.get('auth'), 3);
  const [game = header.game, artist = header.artist, copyright = header.copyright] = credits;
  const vrc7Patches = chunks.get('VRC7')?.subarray(1, 1 + VRC7_PATCH_SET_BYTES);
  return {
    codec,
    hardware: describeNes(region, expansions),
    channels: 1,
    tagType: 'header',
    tags: nsfTags({ ...header, game, artist, copyright }, readTexts(chunks.get('text'), 1)[0]),
    subsongs,
    ...(playlist.length > 0 && { playlist }),
    defaultIndex: subsongs[header.firstSongIndex] ? header.firstSongIndex : 0,
    program: header.program,
    loadAddress: header.loadAddress,
    initAddress: header.initAddress,
    playAddress: header.playAddress,
    ...(header.banks && { banks: header.banks }),
    region,
    ...(playPeriodMicroseconds ? { playPeriodMicroseconds } : {}),
    expansions,
    features: featuresOf(header.featureFlags),
    mixDecibels: readMix(chunks.get('mixe')),
    ...(vrc7Patches?.length === VRC7_PATCH_SET_BYTES && { vrc7Patches }),
  };
}

// Released names. New code imports what they lead to.
export { viewOf } from '../../bytes.ts';

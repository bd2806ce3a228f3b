import { latin1At, trimmed, untilNul } from '../../bytes.ts';
import type { HeaderText, Tune, TuneTags } from './tune.ts';

export type NesRegion = 'NTSC' | 'PAL' | 'Dendy';

/** The sound chips that a cartridge can add, in the order of their bits in the header. */
const EXPANSIONS = ['VRC6', 'VRC7', 'FDS', 'MMC5', 'N163', 'Sunsoft 5B'] as const;
export type NesExpansion = (typeof EXPANSIONS)[number];

/** The parts of the mix, in the order that NSFe numbers them. */
export const NES_MIX_PARTS = ['pulses', 'triangle, noise and DMC', ...EXPANSIONS] as const;
export type NesMixPart = (typeof NES_MIX_PARTS)[number];

/** What NSF2 lets a tune ask of its player. */
export interface Nsf2Features {
  hasIrq: boolean;
  /** Init is called twice. The second call may go on for ever, and play then interrupts it. */
  hasEndlessInit: boolean;
  suppressesPlay: boolean;
}

export interface NsfTune extends Tune {
  program: Uint8Array;
  loadAddress: number;
  initAddress: number;
  playAddress: number;
  /** The 4 KiB banks first seen at $8000 to $F000. Absent where the tune does not switch banks. */
  banks?: number[];
  region: NesRegion;
  /** The time between calls of play. Absent for once a video frame. */
  playPeriodMicroseconds?: number;
  expansions: NesExpansion[];
  features: Nsf2Features;
  /** Levels that the file sets, against a pulse of the APU at full volume. */
  mixDecibels: Partial<Record<NesMixPart, number>>;
  /** Eight bytes for each of 16 instruments, in place of those of the VRC7. */
  vrc7Patches?: Uint8Array;
}

/** What an NSF's header and an NSFe's chunks both state, before it is interpreted. */
export interface NsfHeader {
  program: Uint8Array;
  loadAddress: number;
  initAddress: number;
  playAddress: number;
  banks?: number[];
  songCount: number;
  firstSongIndex: number;
  regionFlags: number;
  expansionFlags: number;
  featureFlags: number;
  periodsMicroseconds: Partial<Record<NesRegion, number>>;
  game?: Uint8Array;
  artist?: Uint8Array;
  copyright?: Uint8Array;
}

/** A placeholder or a year lies within this much of a text. */
const SEARCHED_BYTES = 256;
const PLACEHOLDER = /^(<\?+>|\?+|n\/a)$/i;

/** The text up to its terminator, unless that is blank or a placeholder. */
export function nsfText(field: Uint8Array): Uint8Array | undefined {
  const text = trimmed(untilNul(field));
  return text.length === 0 || PLACEHOLDER.test(latin1At(text, 0, SEARCHED_BYTES)) ? undefined : text;
}

/** The one name that these files have is the game's, and so serves as both title and album. */
export function nsfTags({ game, artist, copyright }: NsfHeader, notes?: HeaderText): TuneTags {
  const year = copyright && /(?<!\d)(19[789]|20\d)\d(?!\d)/.exec(latin1At(copyright, 0, SEARCHED_BYTES))?.[0];
  const comment = notes ?? copyright;
  return {
    ...(game && { title: game, album: game }),
    ...(artist && { artist }),
    ...(comment && { comment }),
    ...(year && { year: Number(year) }),
  };
}

export function expansionsOf(flags: number): NesExpansion[] {
  return EXPANSIONS.filter((_, bit) => flags & (1 << bit));
}

export function featuresOf(flags: number): Nsf2Features {
  return {
    hasIrq: (flags & 0x10) !== 0,
    hasEndlessInit: (flags & 0x20) !== 0,
    suppressesPlay: (flags & 0x40) !== 0,
  };
}

export function describeNes(region: NesRegion, expansions: NesExpansion[]): string {
  const names = [expansions.slice(0, -1).join(', '), expansions.at(-1)].filter(Boolean);
  return `NES (${region})${names.length > 0 ? ` with ${names.join(' and ')}` : ''}`;
}

// Released names. New code imports what they lead to.
export const byteCharacters = (bytes: Uint8Array): string => String.fromCharCode(...bytes.subarray(0, 256));

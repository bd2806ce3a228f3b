import { startsWith } from '../../bytes.ts';
import { t } from '../../messages/catalogue.ts';
import { readId666 } from './spc-id666.ts';
import { readXid6 } from './spc-xid6.ts';
import { TuneError, type Tune } from './tune.ts';

export interface SpcRegisters {
  pc: number;
  a: number;
  x: number;
  y: number;
  status: number;
  sp: number;
}

/** A dump of the SNES sound unit as a tune begins. The arrays are views of the file. */
export interface SpcTune extends Tune {
  registers: SpcRegisters;
  /** 64 KiB, with the I/O registers at $F0 to $FF. */
  ram: Uint8Array;
  dspRegisters: Uint8Array;
  /** The RAM that the boot ROM hides while it is switched in. Empty if the file ends before it. */
  hiddenRam: Uint8Array;
}

/** A version follows, which varies and changes nothing. */
const MAGIC = 'SNES-SPC700 Sound File Data';
const REGISTERS_AT = 0x25;
const RAM_AT = 0x100;
const DSP_AT = 0x10100;
const DSP_END = 0x10180;
const HIDDEN_RAM_AT = 0x101c0;
const XID6_AT = 0x10200;

export function isSpc(head: Uint8Array): boolean {
  return startsWith(head, MAGIC);
}

export function parseSpc(bytes: Uint8Array): SpcTune {
  if (!isSpc(bytes)) throw new TuneError(t('tune.problem.foreign', { format: 'SPC' }));
  if (bytes.length < DSP_END) throw new TuneError(t('tune.problem.cutDump'));

  // The header's "has a tag" flag is not heeded: taggers forget to set it, and a file without one holds zeros.
  const basic = readId666(bytes);
  const extended = readXid6(bytes.subarray(XID6_AT));
  const tags = { ...basic.tags, ...extended?.tags };
  const length = { ...basic.length, ...extended?.length };
  const [pcLow = 0, pcHigh = 0, a = 0, x = 0, y = 0, status = 0, sp = 0] = bytes.subarray(
    REGISTERS_AT,
    RAM_AT,
  );
  return {
    codec: 'spc',
    hardware: 'SNES',
    channels: 2,
    tagType: Object.keys(tags).length > 0 ? 'header' : 'none',
    tags,
    subsongs: [length],
    defaultIndex: 0,
    registers: { pc: pcLow | (pcHigh << 8), a, x, y, status, sp },
    ram: bytes.subarray(RAM_AT, DSP_AT),
    dspRegisters: bytes.subarray(DSP_AT, DSP_END),
    hiddenRam: bytes.length < XID6_AT ? new Uint8Array() : bytes.subarray(HIDDEN_RAM_AT, XID6_AT),
  };
}

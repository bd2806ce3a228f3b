// Machine code for the 6502, as arrays of bytes.

export const [RTS, RTI, CLI] = [0x60, 0x40, 0x58];

export const word = (value) => [value & 0xff, (value >> 8) & 0xff];
export const load = (address) => [0xad, ...word(address)];
export const store = (address) => [0x8d, ...word(address)];
export const jump = (address) => [0x4c, ...word(address)];
/** Writes values to an address and those after it. */
export const poke = (address, ...values) =>
  values.flatMap((value, index) => [0xa9, value, ...store(address + index)]);

// SID files, built from the format's description.
import { RTS, word } from './6502.ts';

/** `init` is loaded at `address`, and `routine` $100 later. For a PSID that is the play routine, unless `play` says. */
export function sidFile({
  magic = 'PSID',
  version = 2,
  address = 0x1000,
  init = [RTS],
  routine = [RTS],
  play = magic === 'PSID' ? address + 0x100 : 0,
  count = 1,
  first = 1,
  speeds = 0,
  texts = [],
  flags = 0,
  extraSids = [],
} = {}) {
  const header = Buffer.alloc(0x7c);
  const headerBytes = version === 1 ? 0x76 : 0x7c;
  header.write(magic);
  [version, headerBytes, 0, address, play, count, first].forEach((value, at) =>
    header.writeUInt16BE(value, 4 + 2 * at),
  );
  header.writeUInt32BE(speeds, 0x12);
  texts.forEach((text, at) => header.write(text, 0x16 + 32 * at, 32, 'latin1'));
  header.writeUInt16BE(flags, 0x76);
  header.set(extraSids, 0x7a);
  const program = Buffer.alloc(0x100 + routine.length);
  program.set(init);
  program.set(routine, 0x100);
  return Buffer.concat([header.subarray(0, headerBytes), Buffer.from(word(address)), program]);
}

// SAP files, built from the format's description.
import { word } from './6502.ts';

export const block = (address, bytes) => [...word(address), ...word(address + bytes.length - 1), ...bytes];

/** The header's lines follow the signature, and are Latin-1. */
export function sapFile(lines, body = [0xff, 0xff, ...block(0x2000, [0x60])], lineEnd = '\r\n') {
  const header = ['SAP', ...lines, ''].join(lineEnd);
  return Uint8Array.from([...Buffer.from(header, 'latin1'), ...body]);
}

// Node's own conversions cannot carry a name that is not UTF-8.
import { bytesOfPath, pathFromBytes } from '../../../files/file-system.ts';

export function fileUrlOf(path: string): string {
  const escape = (byte: string): string => `%${Buffer.from(byte, 'latin1').toString('hex').toUpperCase()}`;
  return `file://${bytesOfPath(path)
    .toString('latin1')
    .replace(/[^\w./~-]/g, escape)}`;
}

/** Undefined unless it names a file on this machine. Clients often leave `#`, `?` and spaces as they are. */
export function pathOfFileUrl(url: string): string | undefined {
  const escaped = /^file:(?:\/\/(?:localhost)?)?(\/(?!\/).*)$/is.exec(url)?.[1];
  if (escaped === undefined) return undefined;
  const bytes = Buffer.from(escaped)
    .toString('latin1')
    .replace(/%([\da-f]{2})/gi, (_match, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return bytes.includes('\0') ? undefined : pathFromBytes(Buffer.from(bytes, 'latin1'));
}

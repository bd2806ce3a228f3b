import { latin1At } from '../bytes.ts';

const KEY_COUNT = 16;
/** Room for the digits as UTF-16, each on a line of its own. */
export const MAX_C8K_BYTES = 128;

/** For each CHIP-8 key, the player's key that presses it. A player's 2, 4, 6 and 8 are its directions, and 5 is Select. */
export type KeyMap = readonly number[];

/** Digits saved by a text editor, without the byte-order mark and the spacing that a player would take for keys. */
function typedDigits(bytes: Uint8Array): Uint8Array | undefined {
  const text = latin1At(bytes, 0, MAX_C8K_BYTES);
  const isUtf16 = /^(\xff\xfe|\xfe\xff)/.test(text);
  const unmarked = isUtf16 ? text.slice(2).replaceAll('\0', '') : text.replace(/^\xef\xbb\xbf/, '');
  const digits = unmarked.replace(/[ \t\r\n]/g, '');
  return /^[\da-f]+$/i.test(digits) ? Uint8Array.from(digits, (digit) => digit.charCodeAt(0)) : undefined;
}

/** Any bytes are a key map, as on a player. Keys beyond the end of the file stay as they are. */
export function parseC8k(bytes: Uint8Array): KeyMap {
  const keys = typedDigits(bytes) ?? bytes;
  return Array.from({ length: KEY_COUNT }, (_, key) => {
    const byte = keys[key] ?? key;
    const digit = Number.parseInt(String.fromCharCode(byte), 16);
    return Number.isNaN(digit) ? byte % KEY_COUNT : digit;
  });
}

export const formatC8k = (keyMap: KeyMap): string =>
  keyMap.map((key) => key.toString(16).toUpperCase()).join('');

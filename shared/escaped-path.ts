// A file name on Linux is any bytes. Those that are not UTF-8 are carried in paths as private-use characters,
// which, unlike lone surrogates, pass unharmed through SQLite, JSON and URLs. Paths are stored: this never changes.

/** Byte N, from 0x80 up, is this code point plus N. */
export const ESCAPE_BASE = 0x10fe00;
const ESCAPED_BYTE = /[\u{10fe80}-\u{10feff}]/u;
const ESCAPED_BYTES = new RegExp(ESCAPED_BYTE, 'gu');

export const hasEscapedBytes = (path: string): boolean => ESCAPED_BYTE.test(path);

/** For showing a path, a name or a text that holds one. The result names no file. */
export const readable = (text: string): string => text.replace(ESCAPED_BYTES, '\ufffd');

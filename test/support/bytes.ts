/** Strings are Latin-1, and arrays are bytes. */
export const bytesOf = (...parts) =>
  Buffer.concat(
    parts.map((part) => (typeof part === 'string' ? Buffer.from(part, 'latin1') : Buffer.from(part))),
  );

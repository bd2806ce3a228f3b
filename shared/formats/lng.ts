import { viewOf } from '../bytes.ts';
import { t } from '../messages/catalogue.ts';

/** A compiled language. Its ids are positions in one build's list of phrases, so only that build's English names them. */
export interface Lng {
  /** Rockbox's number for the model of player. */
  target: number;
  isRightToLeft: boolean;
  isUnitsFirst: boolean;
  /** By id. A phrase that was never translated is absent or empty. */
  texts: Map<number, string>;
}

/** Both Node and the page have it, though this layer's types name neither. */
declare const TextDecoder: new () => { decode: (bytes: Uint8Array) => string };

/** The first byte of a `.lng` file, and of a `.vstrings` file, which has the same layout. */
const COOKIES = [0x1a, 0x9a];
const VERSION = 6;
const HEADER_BYTES = 10;
const ID_BYTES = 2;
const RIGHT_TO_LEFT = 0x01;
const UNITS_FIRST = 0x02;

/** Throws an error whose message is the cause. */
export function parseLng(bytes: Uint8Array): Lng {
  if (bytes.length < HEADER_BYTES || !COOKIES.includes(bytes[0]!)) throw new Error(t('lng.problem.foreign'));
  const view = viewOf(bytes);
  const version = view.getUint8(1);
  if (version !== VERSION) throw new Error(t('lng.problem.version', { version, known: VERSION }));
  const start = view.getUint16(8);
  const end = start + view.getUint16(6);
  if (start < HEADER_BYTES) throw new Error(t('lng.problem.damaged'));
  if (end > bytes.length) throw new Error(t('lng.problem.cutShort'));

  const utf8 = new TextDecoder();
  const texts = new Map<number, string>();
  for (let at = start; at + ID_BYTES < end;) {
    const textEnd = bytes.indexOf(0, at + ID_BYTES);
    if (textEnd < 0 || textEnd >= end) throw new Error(t('lng.problem.damaged'));
    texts.set(view.getUint16(at), utf8.decode(bytes.subarray(at + ID_BYTES, textEnd)));
    at = textEnd + 1;
  }
  const flags = view.getUint8(3);
  return {
    target: view.getUint8(2),
    isRightToLeft: (flags & RIGHT_TO_LEFT) !== 0,
    isUnitsFirst: (flags & UNITS_FIRST) !== 0,
    texts,
  };
}

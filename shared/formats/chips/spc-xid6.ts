import { startsWith, viewOf } from '../../bytes.ts';
import { MAX_FADE_SECONDS, MAX_PLAY_SECONDS, spcText, type SpcTag } from './spc-id666.ts';
import type { TuneTags } from './tune.ts';

const MAGIC = 'xid6';
const CHUNK_HEADER_BYTES = 8;
const ITEM_HEADER_BYTES = 4;
const TICKS_PER_SECOND = 64_000;

const TEXT_IDS = { title: 0x01, album: 0x02, artist: 0x03, comment: 0x07 } as const;
const IDS = {
  disc: 0x11,
  track: 0x12,
  year: 0x14,
  intro: 0x30,
  loop: 0x31,
  end: 0x32,
  fade: 0x33,
  loops: 0x35,
};
const TYPES = { inline: 0, text: 1, integer: 4 };

interface Items {
  texts: Map<number, Uint8Array>;
  numbers: Map<number, number>;
}

/** The extended tag, from the bytes that follow the dump. Undefined if there is none. */
export function readXid6(chunk: Uint8Array): SpcTag | undefined {
  if (chunk.length < CHUNK_HEADER_BYTES || !startsWith(chunk, MAGIC)) return undefined;
  const { texts, numbers } = readItems(chunk);

  const tags: TuneTags = {};
  for (const name of ['title', 'album', 'artist', 'comment'] as const) {
    const text = texts.get(TEXT_IDS[name]);
    if (text) tags[name] = text;
  }
  const year = numbers.get(IDS.year) ?? 0;
  const disc = (numbers.get(IDS.disc) ?? 0) & 0xff;
  // The low byte is a letter, as in "12b".
  const track = ((numbers.get(IDS.track) ?? 0) >> 8) & 0xff;
  if (year >= 1000 && year <= 9999) tags.year = year;
  if (disc > 0) tags.disc = disc;
  if (track > 0) tags.track = track;
  return { tags, length: readLength(numbers) };
}

function readLength(numbers: Items['numbers']): SpcTag['length'] {
  const seconds = (id: number): number => (numbers.get(id) ?? 0) / TICKS_PER_SECOND;
  const loops = (numbers.get(IDS.loops) ?? 1) & 0xff;
  // The ending may be negative, to stop short of a loop's end.
  const play = seconds(IDS.intro) + seconds(IDS.loop) * loops + seconds(IDS.end);
  const fade = seconds(IDS.fade);
  return {
    ...(play > 0 && play <= MAX_PLAY_SECONDS && { playSeconds: play }),
    ...(numbers.has(IDS.fade) && fade >= 0 && fade <= MAX_FADE_SECONDS && { fadeSeconds: fade }),
  };
}

function readItems(chunk: Uint8Array): Items {
  const view = viewOf(chunk);
  const end = Math.min(chunk.length, CHUNK_HEADER_BYTES + view.getUint32(4, true));
  const items: Items = { texts: new Map(), numbers: new Map() };
  let at = CHUNK_HEADER_BYTES;
  while (at + ITEM_HEADER_BYTES <= end) {
    const id = view.getUint8(at);
    const type = view.getUint8(at + 1);
    const size = view.getUint16(at + 2, true);
    at += ITEM_HEADER_BYTES;
    if (type === TYPES.inline) {
      items.numbers.set(id, size);
      continue;
    }
    if (at + size > end) break;
    const text = type === TYPES.text && spcText(chunk.subarray(at, at + size));
    if (text) items.texts.set(id, text);
    if (type === TYPES.integer && size === 4) items.numbers.set(id, view.getInt32(at, true));
    at += size;
    // Items should be padded to four bytes, but some taggers leave the padding out.
    if (!startsItem(chunk, at)) at += -size & 3;
  }
  return items;
}

function startsItem(chunk: Uint8Array, at: number): boolean {
  const id = chunk[at] ?? 0;
  return id > 0 && id < 0x40 && Object.values(TYPES).includes(chunk[at + 1] ?? -1);
}

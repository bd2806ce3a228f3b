import { renameSync, writeFileSync } from 'node:fs';
import { ffmpeg } from '../../support/audio.ts';
import { bytesOf } from '../../support/bytes.ts';

export const be32 = (value) => [24, 16, 8, 0].map((shift) => (value >>> shift) & 0xff);
export const be16 = (value) => be32(value).slice(2);
export const le16 = (value) => be16(value).reverse();
export const le32 = (value) => be32(value).reverse();
export const syncSafe = (value) => [21, 14, 7, 0].map((shift) => (value >> shift) & 0x7f);
export const unsynchronise = (data) =>
  bytesOf([...data].flatMap((byte) => (byte === 0xff ? [0xff, 0] : [byte])));

/** The bodies of text frames. */
export const latin1 = (text) => bytesOf([0], text);
export const utf16 = (text) => bytesOf([1, 0xff, 0xfe], Buffer.from(text, 'utf16le'));
export const utf8 = (text) => bytesOf([3], Buffer.from(text));
export const apic = (pictureType, image, mimeType = 'image/jpeg') =>
  bytesOf([0], mimeType, [0, pictureType, 0], image);

export function id3Frame(version, id, body, flags = 0) {
  if (version === 2) return bytesOf(id, be32(body.length).slice(1), body);
  return bytesOf(id, (version === 4 ? syncSafe : be32)(body.length), [0, flags], body);
}

export const id3Tag = (version, content, flags = 0) =>
  bytesOf('ID3', [version, 0, flags], syncSafe(content.length), content);

/** `frames` holds `[id, body, flags]`. */
export const id3v2 = (version, frames) =>
  id3Tag(version, bytesOf(...frames.map((frame) => id3Frame(version, ...frame))));

export function id3v1({ title = '', artist = '', album = '', year = '', track = 0, genre = 255 }) {
  const fields = [title, artist, album].map((text) => text.padEnd(30, '\0'));
  return bytesOf('TAG', ...fields, year.padEnd(4, '\0'), Buffer.alloc(29), [track, genre]);
}

/** A Buffer as a value makes a binary item, except in version 1000, which has none. */
export function apeTag(items, version = 2000) {
  const entries = Object.entries(items).map(([key, value]) => {
    const data = Buffer.from(value);
    return bytesOf(
      le32(data.length),
      le32(typeof value === 'string' || version < 2000 ? 0 : 2),
      key,
      [0],
      data,
    );
  });
  const body = bytesOf(...entries);
  return bytesOf(
    body,
    'APETAGEX',
    le32(version),
    le32(body.length + 32),
    le32(entries.length),
    Buffer.alloc(12),
  );
}

const mp4Box = (name, ...parts) => bytesOf(be32(8 + bytesOf(...parts).length), name, ...parts);

/** A name that has more than four letters makes a free-form item. */
export function mp4Item(name, dataType, value) {
  const data = mp4Box('data', be32(dataType), be32(0), Buffer.from(value));
  if (name.length === 4) return mp4Box(name, data);
  return mp4Box('----', mp4Box('mean', be32(0), 'com.apple.iTunes'), mp4Box('name', be32(0), name), data);
}

/** A file with tags and no audio. */
export const mp4With = (items) =>
  bytesOf(
    mp4Box('ftyp', 'M4A ', be32(0)),
    mp4Box('moov', mp4Box('udta', mp4Box('meta', be32(0), mp4Box('ilst', ...items)))),
  );

/** FLAC's picture block, which Ogg carries in base64. */
export const flacPicture = (image) =>
  bytesOf(be32(3), be32(10), 'image/jpeg', Buffer.alloc(20), be32(image.length), image);

export const image = (codec, colour = 'red') =>
  ffmpeg([
    '-f',
    'lavfi',
    '-i',
    `color=${colour}:16x16`,
    '-frames:v',
    '1',
    '-c:v',
    codec,
    '-f',
    'image2pipe',
    '-',
  ]);

/** Writes the parts end to end, and returns the path. */
export function write(path, ...parts) {
  writeFileSync(path, bytesOf(...parts));
  return path;
}

/** Copies the audio untouched under new tags, as a tagger does. `to` may be `from`. */
export function retag(from, to, tags, args = []) {
  const metadata = Object.entries(tags).flatMap(([name, value]) => ['-metadata', `${name}=${value}`]);
  const draft = `${to}.draft.${to.split('.').pop()}`;
  ffmpeg(['-i', from, '-c', 'copy', '-map_metadata', '-1', ...args, ...metadata, draft]);
  renameSync(draft, to);
  return to;
}

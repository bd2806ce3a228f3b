import type { NativeTag } from './layout/layout.ts';

export interface Picture {
  /** Always a raster image type, and always from the bytes: never what a tag or a name claims. */
  mimeType: string;
  bytes: Uint8Array;
}

const IMAGE_TYPES: readonly (readonly [RegExp, string])[] = [
  [/^\xff\xd8\xff/, 'image/jpeg'],
  [/^\x89PNG\r\n/, 'image/png'],
  [/^GIF8[79]a/, 'image/gif'],
  [/^RIFF.{4}WEBP/s, 'image/webp'],
  [/^BM.{13}\0{3}/s, 'image/bmp'],
];

/** ASF's pictures are left to its layout. */
const PICTURE_NAMES = /^(APIC|covr|cover art|METADATA_BLOCK_PICTURE|picture)/i;

/** Undefined unless the bytes are a raster image. */
export function pictureFrom(bytes: Uint8Array): Picture | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 18));
  const mimeType = IMAGE_TYPES.find(([magic]) => magic.test(head))?.[1];
  // A copy, because a view would carry its whole buffer from thread to thread.
  return mimeType === undefined ? undefined : { mimeType, bytes: new Uint8Array(bytes) };
}

export function firstPictureIn(candidates: readonly Uint8Array[]): Picture | undefined {
  return candidates.reduce<Picture | undefined>((found, bytes) => found ?? pictureFrom(bytes), undefined);
}

/** The data of the tags' pictures, front covers first. */
export function pictureDataIn(tags: readonly NativeTag[]): Uint8Array[] {
  const fronts: Uint8Array[] = [];
  const others: Uint8Array[] = [];
  for (const { id, value } of tags.flatMap(({ entries }) => entries)) {
    if (/^coverart$/i.test(id) && typeof value === 'string') others.push(Buffer.from(value, 'base64'));
    if (!PICTURE_NAMES.test(id)) continue;
    const { data, type } = (value ?? {}) as { data?: unknown; type?: string };
    if (data instanceof Uint8Array && data.length > 0)
      (/front/i.test(type ?? id) ? fronts : others).push(data);
  }
  return [...fronts, ...others];
}

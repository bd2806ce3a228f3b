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

/** Undefined unless the bytes are a raster image. */
export function pictureFrom(bytes: Uint8Array): Picture | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 18));
  const mimeType = IMAGE_TYPES.find(([magic]) => magic.test(head))?.[1];
  // A copy, because a view would carry its whole buffer from thread to thread.
  return mimeType === undefined ? undefined : { mimeType, bytes: new Uint8Array(bytes) };
}

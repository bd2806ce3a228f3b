import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { isAbsolute, join } from 'node:path';
import { protocol, type ProtocolResponse } from 'electron';
import { APP_SCHEME, THUMBNAIL_SIDES_PX, type ThumbnailSize } from '../../shared/api.ts';
import { extensionOf } from '../../shared/file-types.ts';
import { IMAGE_PATHNAME } from '../../shared/images.ts';
import { WEB_FONT_PATHNAME } from '../../shared/looks/calls.ts';
import { CAPTURE_PATHNAME } from '../../shared/radio/session.ts';
import { isWithin } from '../files/paths.ts';

export const APP_PAGE_URL = `${APP_SCHEME}://app/index.html`;

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "font-src 'self'",
  // The blobs are the cover and the silence that the system's media controls need.
  "img-src 'self' blob:",
  'media-src blob:',
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

const MIME_TYPES: Record<string, string> = {
  html: 'text/html; charset=utf-8',
  js: 'text/javascript; charset=utf-8',
  css: 'text/css; charset=utf-8',
  svg: 'image/svg+xml',
  png: 'image/png',
  woff2: 'font/woff2',
};

export interface AppProtocolParts {
  rendererDir: string;
  /** Of this, only the converted fonts are served. */
  dataDir: string;
  /** The development server's origin, which may then read covers too. */
  devOrigin?: string;
  findCover: (
    path: string,
    size?: ThumbnailSize,
  ) => Promise<{ mimeType: string; bytes: Uint8Array } | undefined>;
  /** Rejects unless the image viewer may show the file. */
  readImage: (path: string) => Promise<{ format: string; bytes: Uint8Array }>;
  /** Samples of the IQ recording that the user has opened. */
  readCapture: (first: number, count: number) => Promise<Uint8Array | undefined>;
}

/** Must be called before Electron is ready. */
export function registerAppScheme(): void {
  protocol.registerSchemesAsPrivileged([
    {
      scheme: APP_SCHEME,
      privileges: { standard: true, secure: true, supportFetchAPI: true, corsEnabled: true, codeCache: true },
    },
  ]);
}

/** Serves the page, covers, opened pictures, converted fonts and the radio's open recording. Unlike `file:`, this origin can read nothing else on the disk. */
export function serveAppProtocol({
  rendererDir,
  dataDir,
  devOrigin,
  findCover,
  readImage,
  readCapture,
}: AppProtocolParts): void {
  function respond(bytes: Uint8Array, mimeType: string): ProtocolResponse {
    return {
      data: Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength),
      headers: {
        'Content-Type': mimeType,
        'Content-Security-Policy': CONTENT_SECURITY_POLICY,
        'X-Content-Type-Options': 'nosniff',
        ...(devOrigin && { 'Access-Control-Allow-Origin': devOrigin }),
      },
    };
  }

  async function find({ pathname, searchParams }: URL): Promise<ProtocolResponse | undefined> {
    if (pathname === '/cover') {
      const path = searchParams.get('path') ?? '';
      const size = searchParams.get('size') ?? '';
      const thumbnail = Object.hasOwn(THUMBNAIL_SIDES_PX, size) ? (size as ThumbnailSize) : undefined;
      const cover = isAbsolute(path) ? await findCover(path, thumbnail) : undefined;
      return cover && respond(cover.bytes, cover.mimeType);
    }
    if (pathname === IMAGE_PATHNAME) {
      const { format, bytes } = await readImage(searchParams.get('path') ?? '');
      return respond(bytes, `image/${format}`);
    }
    if (pathname === CAPTURE_PATHNAME) {
      const samples = await readCapture(Number(searchParams.get('first')), Number(searchParams.get('count')));
      return samples && respond(samples, 'application/octet-stream');
    }
    if (WEB_FONT_PATHNAME.test(pathname)) return respond(await readFile(join(dataDir, pathname)), 'font/ttf');
    const path = join(rendererDir, pathname);
    const mimeType = MIME_TYPES[extensionOf(path)];
    return mimeType && isWithin(rendererDir, path) ? respond(readFileSync(path), mimeType) : undefined;
  }

  // Its successor, `protocol.handle`, loads Node's whole fetch library first, which adds 40 ms to every launch.
  protocol.registerBufferProtocol(APP_SCHEME, (request, answer) => {
    void find(new URL(request.url))
      .catch(() => undefined)
      .then((response) => answer(response ?? { statusCode: 404, data: Buffer.alloc(0) }));
  });
}

import { clamp } from '../../../shared/clamp.ts';
import type { Size, View } from '../../viewport/view.ts';

/** In pixels of the screen for one of the picture. */
const MAX_FITTED_ZOOM = 16;
const MAX_ZOOM = 64;

/** `pixelRatio` is the screen's pixels for one CSS pixel. */
export interface Framing {
  picture: Size;
  frame: Size;
  pixelRatio: number;
}

/** A small picture is enlarged by a whole number, so that all its pixels are of one size. */
export function fittedView({ picture, frame, pixelRatio }: Framing): View {
  const filling = pixelRatio * Math.min(frame.width / picture.width, frame.height / picture.height);
  const zoom = filling < 1 ? filling : Math.min(Math.floor(filling), MAX_FITTED_ZOOM);
  return { scale: zoom / pixelRatio, x: picture.width / 2, y: picture.height / 2 };
}

/** No smaller than both fitted and actual size. */
export function allowedScale(scale: number, framing: Framing): number {
  const actual = 1 / framing.pixelRatio;
  return clamp(scale, Math.min(fittedView(framing).scale, actual), MAX_ZOOM * actual);
}

/** Along each side, a picture that fits is centred, and one that does not leaves no gap. */
export function confined({ x, y, scale }: View, { picture, frame }: Framing): View {
  function along(middle: number, side: keyof Size): number {
    const margin = Math.min(frame[side] / scale, picture[side]) / 2;
    return clamp(middle, margin, picture[side] - margin);
  }
  return { scale, x: along(x, 'width'), y: along(y, 'height') };
}

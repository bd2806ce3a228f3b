import { clamp } from '../../clamp.ts';
import type { SkinAssets } from '../assets.ts';
import type { Alignment, CoverItem, DrawItem, GradientItem, ImageItem, Rect, TextItem } from '../frame.ts';
import { blend, pixelOf } from './pixel.ts';
import { intersection } from './rects.ts';
import type { Ink, Surface } from './surface.ts';

/** Where items are drawn, and with what. */
export interface Layer {
  surface: Surface;
  /** What clearing restores, if anything. */
  backdrop: Surface | null;
  assets: SkinAssets;
}

/** Draws the part of `item` within `clip`, which lies inside both the item's rectangle and the surface. */
export function drawItem(layer: Layer, item: DrawItem, clip: Rect): void {
  const { surface, backdrop } = layer;
  switch (item.kind) {
    case 'clear':
      return surface.fill(clip, backdrop ?? pixelOf(item.colour));
    case 'fill':
      return surface.fill(clip, pixelOf(item.colour));
    case 'invert':
      return surface.invert(clip);
    case 'gradient':
      return drawGradient(surface, item, clip);
    case 'text':
      return drawText(layer, item, clip);
    case 'cover':
      return drawCover(layer, item, clip);
    case 'image':
      return drawImage(layer, item, clip);
  }
}

function drawImage({ surface, backdrop, assets }: Layer, item: ImageItem, clip: Rect): void {
  const sprite = assets.sprite(item.image);
  if (!sprite) return;
  const { tile } = item;
  const foreground = pixelOf(item.foreground);
  const background = item.background === null ? undefined : (backdrop ?? pixelOf(item.background));
  if (!tile) return surface.sprite(clip, sprite, item.x, item.y, foreground, background);
  for (let y = clip.y - ((clip.y - item.y) % tile.height); y < clip.y + clip.height; y += tile.height)
    for (let x = clip.x - ((clip.x - item.x) % tile.width); x < clip.x + clip.width; x += tile.width) {
      const part = intersection(clip, { ...tile, x, y });
      if (part) surface.sprite(part, sprite, x - tile.x, y - tile.y, foreground, background);
    }
}

function drawGradient(surface: Surface, { from, to, top, height }: GradientItem, clip: Rect): void {
  for (let y = clip.y; y < clip.y + clip.height; y++) {
    const share = clamp((y - top) / height, 0, 1);
    surface.fill({ ...clip, y, height: 1 }, blend(pixelOf(from), pixelOf(to), Math.round(share * 255)));
  }
}

function drawText({ surface, backdrop, assets }: Layer, item: TextItem, clip: Rect): void {
  const { line, height } = assets.typeface(item.font);
  const ink: Ink = item.cutOut && backdrop ? backdrop : pixelOf(item.colour);
  for (const { x, glyph } of line(item.text).glyphs)
    surface.glyph(clip, glyph, { x: item.x + x, y: item.y, width: glyph.width, height }, ink);
}

function drawCover({ surface, assets }: Layer, { box, alignX, alignY }: CoverItem, clip: Rect): void {
  const cover = assets.coverSprite(box);
  if (!cover) return;
  const x = box.x + offsetOf(alignX, box.width - cover.width);
  surface.sprite(clip, cover, x, box.y + offsetOf(alignY, box.height - cover.height));
}

function offsetOf(alignment: Alignment, room: number): number {
  return { start: 0, centre: room >> 1, end: room }[alignment];
}

import { cutShort, damaged, UPRIGHT, textAt, type ImageHeader } from './header.ts';

function sidesOf(view: DataView): [number, number] {
  const chunk = textAt(view, 12, 4);
  if (chunk === 'VP8 ') return [view.getUint16(26, true) & 0x3fff, view.getUint16(28, true) & 0x3fff];
  if (chunk === 'VP8X') return [(view.getUint32(23, true) >>> 8) + 1, (view.getUint32(26, true) >>> 8) + 1];
  if (chunk !== 'VP8L') throw damaged();
  const bits = view.getUint32(21, true);
  return [(bits & 0x3fff) + 1, ((bits >> 14) & 0x3fff) + 1];
}

/** Many a cover.jpg from the web is one of these. */
export function readWebp(view: DataView): ImageHeader {
  if (8 + view.getUint32(4, true) > view.byteLength) throw cutShort();
  const [width, height] = sidesOf(view);
  return { format: 'webp', width, height, orientation: UPRIGHT };
}

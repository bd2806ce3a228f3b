import { nativeImage, screen, type NativeImage } from 'electron';
import { drawGlyph, GLYPHS, type Glyph } from './glyphs.ts';

const WINDOWS_SIDE_PT = 16;
const MAC_SIDE_PT = 18;
/** The panel scales it down to its own height. */
const LINUX_SIDE_PX = 64;

function imageOf(glyph: Glyph, sidePx: number): NativeImage {
  return nativeImage.createFromBitmap(drawGlyph(glyph, sidePx), { width: sidePx, height: sidePx });
}

/** For the taskbar of Windows, which takes one size. */
export function taskbarIcon(glyph: Glyph): NativeImage {
  return imageOf(glyph, Math.round(WINDOWS_SIDE_PT * screen.getPrimaryDisplay().scaleFactor));
}

export function trayIcon(): NativeImage {
  if (process.platform === 'win32') return taskbarIcon(GLYPHS.tray);
  if (process.platform !== 'darwin') return imageOf(GLYPHS.tray, LINUX_SIDE_PX);
  const image = imageOf(GLYPHS.trayTemplate, MAC_SIDE_PT);
  image.addRepresentation({ scaleFactor: 2, buffer: imageOf(GLYPHS.trayTemplate, 2 * MAC_SIDE_PT).toPNG() });
  image.setTemplateImage(true);
  return image;
}

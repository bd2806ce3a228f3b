import { zoomKeys } from '../../viewport/zoom-keys.ts';
import { dragOfKey } from '../../viewport/view.ts';
import type { PluginKey } from '../keys.ts';
import type { Gallery } from './gallery.svelte.ts';
import type { PictureView } from './picture-view.svelte.ts';

export function imageKeys(gallery: Gallery, view: PictureView, toggleFullScreen: () => void): PluginKey[] {
  function followArrow(chord: string, event: KeyboardEvent): void {
    const by = dragOfKey(event);
    if (by.x === 0 || view.overflows('width')) view.dragBy(by);
    else gallery.step(chord === 'ArrowLeft' ? -1 : 1);
  }

  return [
    {
      label: 'images.keys.arrows',
      chords: ['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown'],
      run: followArrow,
    },
    {
      label: 'images.keys.step',
      chords: ['PageUp', 'PageDown'],
      run: (chord) => gallery.step(chord === 'PageUp' ? -1 : 1),
    },
    {
      label: 'images.keys.ends',
      chords: ['Home', 'End'],
      run: (chord) => gallery.goTo(chord === 'Home' ? 0 : -1),
    },
    ...zoomKeys(view),
    { label: 'images.actualSize', chords: ['1'], run: () => view.showActualSize() },
    { label: 'images.slideshow', chords: ['Space'], run: () => gallery.togglePlaying() },
    { label: 'images.interval', chords: ['T'], run: () => gallery.cycleInterval() },
    { label: 'plugins.fullScreen', chords: ['F'], run: toggleFullScreen },
  ];
}

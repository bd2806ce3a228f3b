import { extname } from 'node:path';

/** Every file that starts a process or a thread, by bundle name. The bundler reads this table too. */
export const ENTRY_POINTS = {
  app: 'app/main.ts',
  'backup-thread': 'library/safety/backup-thread.ts',
  cli: 'cli/main.ts',
  'engine-process': 'app/engine-process.ts',
  'engine-thread': 'playback/engine/thread.ts',
  'font-thread': 'files/looks/font-thread.ts',
  'gain-thread': 'playback/engine/gain-thread.ts',
  'packaged-cli': 'cli/packaged.ts',
  'probe-process': 'decoders/probe-process.ts',
  'scale-process': 'library/thumbnails/scale-process.ts',
  'speech-process': 'decoders/speech/process.ts',
  'tag-thread': 'library/reader/thread.ts',
  'unzip-thread': 'files/themes/unzip-thread.ts',
  'video-process': 'app/video/process.ts',
  'walk-thread': 'library/scan/walk-thread.ts',
  'waveform-process': 'decoders/waveform/process.ts',
} as const;

/** Where to load an entry point from: its bundle, or under test its source. */
export function entryPointUrl(name: keyof typeof ENTRY_POINTS): URL {
  const here = import.meta.url;
  return new URL(extname(here) === '.ts' ? ENTRY_POINTS[name] : `${name}.js`, here);
}

// Long files take minutes to make, so they are kept in the cache folder (about 3 GB).
import { existsSync, mkdirSync, renameSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { cacheDir } from '../../build/setup/paths.ts';
import { ffmpeg } from '../support/audio.ts';

const ENCODERS = {
  flac: ['-sample_fmt', 's16'],
  mp3: ['-q:a', '4'],
  m4a: ['-b:a', '128k'],
  m4b: ['-b:a', '64k'],
  ogg: ['-q:a', '4'],
  opus: [],
  wav: [],
};

/** Tones over noise that swells and fades, so that variable bitrates vary. */
const musicLike = (seconds) => [
  '-filter_complex',
  `anoisesrc=d=${seconds}:c=brown:r=44100:a=0.3:seed=1,tremolo=f=0.2:d=1[a];` +
    `anoisesrc=d=${seconds}:c=pink:r=44100:a=0.05:seed=2[b];sine=f=330:d=${seconds}:b=3[c];` +
    '[a][b][c]amerge=3,pan=stereo|c0=c0+c2|c1=c0+c1',
];

function cached(name, args) {
  const path = join(cacheDir(), 'bench', name);
  if (existsSync(path)) return path;
  mkdirSync(dirname(path), { recursive: true });
  const partialPath = join(dirname(path), `partial.${name.split('.').at(-1)}`);
  ffmpeg([...args(), partialPath]);
  renameSync(partialPath, path);
  return path;
}

/** Each is alone in its folder, so that opening it queues nothing else. */
export function track(extension, minutes) {
  return cached(`${minutes}-${extension}/track.${extension}`, () => [
    ...musicLike(60 * minutes),
    ...ENCODERS[extension],
  ]);
}

/** The three-minute track, 200 times over. The MP3 has neither an index nor a frame count. */
export function tenHours(extension) {
  const args = {
    // FLAC frames are numbered, so they cannot be copied.
    flac: ['-sample_fmt', 's16', '-compression_level', '0', '-af', 'volume=0.005'],
    mp3: ['-c', 'copy', '-write_xing', '0'],
    m4b: ['-c', 'copy'],
  }[extension];
  return cached(`600-${extension}/track.${extension}`, () => [
    '-stream_loop',
    '199',
    '-i',
    track(extension, 3),
    ...args,
  ]);
}

import { copyFileSync, existsSync, mkdirSync, readdirSync, rmSync, utimesSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ffmpeg } from '../support/audio.ts';
import { corpus } from '../support/corpus.ts';
import { sheetText } from '../support/cuesheets.ts';
import { silentApe, silentTak } from '../support/fixtures/silent-audio.ts';
import { atrac3Frames, dsd, musepack, oma } from '../support/rare-formats.ts';
import { sapFile } from '../support/sap-files.ts';
import { ONE_VOICE, sampleRam, spcFile, SQUARE_WAVE } from '../support/spc-files.ts';
import { nsf, sid, writeBytes } from '../support/tunes.ts';
import { track } from './fixtures.ts';

const BOXES = 8;
const TRACKS_PER_BOX = 25;

/** File names, and how ffmpeg is to write them. The short ones end by themselves between two actions. */
const ENCODED = {
  'cd.flac': '-t 40 -sample_fmt s16',
  'studio.flac': '-t 20 -ar 96000',
  'short.flac': '-t 1.5',
  'variable.mp3': '-t 40 -q:a 4',
  'short mono.mp3': '-t 2 -ac 1 -ar 22050',
  'aac.m4a': '-t 20 -aac_coder fast',
  'alac.m4a': '-t 20 -c:a alac',
  'book.m4b': '-t 20 -aac_coder fast -b:a 64k',
  'adts.aac': '-t 10 -aac_coder fast',
  'vorbis.ogg': '-t 20',
  'opus.opus': '-t 20',
  'pcm.wav': '-t 20 -ar 48000',
  'pcm.aiff': '-t 10',
  'wavpack.wv': '-t 20',
  'true.tta': '-t 20',
  'windows.wma': '-t 20',
  'surround.ac3': '-t 20 -ac 6',
  'layer two.mp2': '-t 20',
  'image.flac': '-t 30',
};

const writtenFiles = () => ({
  'monkey.ape': silentApe(12),
  'tom.tak': silentTak(60),
  'musepack.mpc': musepack(8, 441_000),
  'direct.dsf': dsd('dsf', 705_600),
  'atrac.oma': oma(atrac3Frames(240)),
  'nes.nsf': nsf(),
  'c64.sid': sid({ count: 2 }),
  'snes.spc': spcFile({ ram: sampleRam(SQUARE_WAVE), dsp: ONE_VOICE }),
  'atari.sap': sapFile(['TYPE B', 'INIT 2000', 'PLAYER 2000']),
  'image.cue': sheetText('image.flac', [
    ['One', 0],
    ['Two', 150],
    ['Three', 1200],
  ]),
  'cd.lrc': Array.from({ length: 30 }, (_, at) => `[00:${10 + at}.00]Line ${at}`).join('\n'),
  'broken.mp3': 'This is no audio.',
});

const tagged = (tags) => Object.entries(tags).flatMap(([name, value]) => ['-metadata', `${name}=${value}`]);

function writeAlbum(folder) {
  for (const [name, content] of Object.entries(writtenFiles())) writeBytes(join(folder, name), content);
  const outputs = Object.entries(ENCODED).flatMap(([name, args]) => [
    ...args.split(' '),
    ...tagged({ title: name, artist: 'Tidal Rooms', album: 'Every Kind' }),
    join(folder, name),
  ]);
  ffmpeg(['-t', '40', '-i', track('flac', 3), ...outputs]);
  ffmpeg(['-f', 'lavfi', '-i', 'testsrc2=600x600', '-frames:v', '1', join(folder, 'cover.jpg')]);
  for (const [at, { path }] of corpus.filter(({ use }) => use?.includes('decode')).entries())
    copyFileSync(path, join(folder, `${at} ${basename(path)}`));
}

function writeBox(folder, box) {
  mkdirSync(folder, { recursive: true });
  const outputs = Array.from({ length: TRACKS_PER_BOX }, (_, at) => [
    ...['-ss', String(at / 10), '-t', '0.2'],
    ...tagged({ title: `Take ${at}`, artist: `Band ${at % 5}`, album: `Box ${box}` }),
    join(folder, `${at}.${['flac', 'mp3', 'wv'][at % 3]}`),
  ]);
  ffmpeg(['-ss', String(10 * box), '-t', '3', '-i', track('flac', 3), ...outputs.flat()]);
}

/** A library with an album of every kind of file, to play, and boxes of small files that give scans work. */
export function writeSoakLibrary(dir) {
  const [root, store] = [join(dir, 'music'), join(dir, 'store')];
  const album = join(root, 'Every Kind');
  writeAlbum(album);
  for (let box = 0; box < BOXES; box++) writeBox(join(store, String(box)), box);

  /** Takes one box out of the library or copies it in, and gives the files of the next a new date. */
  function stir(share) {
    const box = Math.floor(share * BOXES);
    const [from, to] = [store, root].map((folder) => join(folder, String(box)));
    if (existsSync(to)) rmSync(to, { recursive: true });
    else {
      mkdirSync(to);
      for (const name of readdirSync(from)) copyFileSync(join(from, name), join(to, name));
    }
    const next = join(root, String((box + 1) % BOXES));
    for (const name of existsSync(next) ? readdirSync(next) : [])
      utimesSync(join(next, name), new Date(), new Date());
  }
  return { root, album, stir };
}

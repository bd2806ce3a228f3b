import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { ffmpeg } from '../../support/audio.ts';
import { expectAccessible } from './axe.ts';
import { useWindow, writeTrack } from './window.ts';

const TAGS = {
  title: 'Warm <b>Brick</b>',
  artist: 'AC/DC',
  album: 'Arcades',
  date: 1999,
  track: 2,
  REPLAYGAIN_TRACK_GAIN: '-6.50 dB',
  LYRICS: 'La la\nLa',
};

/** An ID3v1 tag whose title is "Кино" in CP866, which reads as something else in every other code page. */
function id3v1InCp866() {
  const tag = Buffer.alloc(128);
  tag.write('TAG');
  tag.set([0x8a, 0xa8, 0xad, 0xae], 3);
  return tag;
}

const ui = useWindow((musicDir) => {
  mkdirSync(musicDir);
  const song = writeTrack(join(musicDir, 'a song.flac'), TAGS);
  const marks = [
    ['Harbour', 0],
    ['Open Water', 30],
    ['Landfall', 75.5],
  ];
  const chapters = marks.map(
    ([title, start], at) =>
      `[CHAPTER]\nTIMEBASE=1/10\nSTART=${10 * start}\nEND=${10 * (marks[at + 1]?.[1] ?? 120)}\ntitle=${title}\n`,
  );
  ffmpeg(
    ['-i', song, '-f', 'ffmetadata', '-i', '-', '-map_metadata', '1', join(musicDir, 'book.m4b')],
    `;FFMETADATA1\n${chapters.join('')}`,
  );
  writeFileSync(join(musicDir, 'cracked.flac'), 'Not music');
  const mp3 = ffmpeg(['-i', song, '-map_metadata', '-1', '-id3v2_version', '0', '-f', 'mp3', '-']);
  writeFileSync(join(musicDir, 'dos.mp3'), Buffer.concat([mp3, id3v1InCp866()]));
});

const dialog = (name) => ui.page.getByRole('dialog', { name });
const factsOf = (locator) =>
  locator
    .getByRole('term')
    .evaluateAll((terms) =>
      Object.fromEntries(terms.map((term) => [term.textContent, term.nextElementSibling.textContent])),
    );
const near = (seconds) =>
  expect.toSatisfy((position) => position >= seconds - 0.001 && position < seconds + 15);

it('shows all about the row under the cursor, and gives the focus back', async () => {
  await ui.startIn();
  await ui.press('Control+i');
  await expectAccessible(dialog('Track info').getByText('La la'));
  await expect
    .poll(() => factsOf(dialog('Track info')))
    .toMatchObject({
      Title: TAGS.title,
      Artist: 'AC/DC',
      Year: '1999',
      Track: '2',
      Codec: 'FLAC',
      Length: '2:00',
      'Sample rate': '8 kHz',
      Depth: '16-bit',
      'In use': '−6.50 dB, the track gain',
      'Track gain': '−6.50 dB',
      Name: 'a song.flac',
      Folder: ui.musicDir,
      Size: expect.stringMatching(/kB$/),
    });
  await ui.press('Escape');
  await ui.expectFocus(ui.list('Files'));
});

it('says why a file cannot be read', async () => {
  await ui.startIn();
  await ui.row(/cracked/).click({ button: 'right' });
  await ui.choose('Track info');
  await dialog('Track info')
    .getByText(/cracked\.flac: \w/)
    .waitFor();
});

it('plays a book from a chapter chosen with the mouse, then moves by keys', async () => {
  await ui.startIn();
  await ui.row(/book/).click({ button: 'right' });
  await ui.choose('Track info');
  await ui.button('3 chapters').click();
  await ui.expectRows('Chapters', ['Harbour 0:00', 'Open Water 0:30', 'Landfall 1:15']);
  await expectAccessible(dialog('Chapters'));
  await dialog('Chapters').getByText('Open Water').click();
  await ui.expectPlayer({
    status: 'playing',
    current: { path: join(ui.musicDir, 'book.m4b') },
    positionSeconds: near(30),
  });

  await ui.page.getByText(/Open Water/).waitFor();
  const waveform = ui.page.locator('.waveform');
  const mark = await waveform.locator('.mark').first().boundingBox();
  expect(mark.y).toBeCloseTo((await waveform.boundingBox()).y, 0);
  await ui.press('Control+Shift+ArrowRight');
  await ui.expectPlayer({ positionSeconds: near(75.5) });
  await ui.press('Control+l');
  await ui.expectSelected('Chapters', ['Landfall']);
  await ui.press('h', 'Enter');
  await ui.expectPlayer({ positionSeconds: near(0) });
});

it('reads old tags in the code page chosen in Settings', async () => {
  await ui.startIn();
  await ui.press('Control+6');
  await ui.button('Default codepage: Detect').click();
  await ui.choose('Cyrillic (CP866)');
  await ui.press('Control+3');
  await ui.row('All Tracks', 'Database').click();
  await ui.page.getByRole('option', { name: /Кино/ }).waitFor();
});

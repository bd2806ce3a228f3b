import { afterEach, expect, it } from 'vitest';
import { ALIASES } from '../../shared/messages/aliases.ts';
import {
  englishOf,
  messageKeys,
  t,
  translatePhrase,
  translateWith,
} from '../../shared/messages/catalogue.ts';
import { phrasesOf, phrasesOfText, translateMessages } from '../../shared/messages/phrases.ts';

function speak(translations, isRightToLeft = false) {
  const phrases = new Map(
    Object.entries(translations).map(([english, text]) => [english.toLowerCase(), text]),
  );
  const translation = { phrases, isRightToLeft, messages: translateMessages({ phrases, isRightToLeft }) };
  translateWith(() => translation);
}

afterEach(() => translateWith(() => undefined));

it('translates by the English in any case, and leaves the rest', () => {
  speak({ 'STEREO WIDTH': 'Stereobreite', Rename: 'Umbenennen' });
  expect(t('setting.stereoWidthPercent')).toBe('Stereobreite');
  expect(t('playlists.rename.menu')).toBe('Umbenennen…');
  expect(t('screen.files')).toBe('Files');
});

it('takes the first alias that is really translated, without Rockbox’s trimmings', () => {
  speak({
    'Track Info': 'Track Info',
    'Show Track Info': 'Titel-Info',
    '<All tracks>': '<Alle Titel>',
    'Next:': 'Suivant :',
    'Peak Filter': 'Filtr {name} %d',
    'Insert Next': 'Insert Next',
  });
  const keys = [
    'trackInfo.title',
    'database.allTracks',
    'nowPlaying.next',
    'eq.type.peak',
    'action.playNext',
  ];
  expect(keys.map((key) => t(key))).toEqual([
    'Titel-Info',
    'Alle Titel',
    'Suivant',
    'Filtr name',
    'Play next',
  ]);
});

it('fills a template only when it has every phrase', () => {
  speak({ Repeat: 'Wiederholung', All: 'Alle', of: 'von' });
  expect(t('player.repeat.all')).toBe('Wiederholung: Alle');
  expect(t('player.repeat.one')).toBe('Repeat: one');
  expect(t('nowPlaying.place', { place: 2, count: 9 })).toBe('2 von 9');
});

it('gives no short word the wrong sense', () => {
  const words = ['Queue', 'Time', 'Frequency', 'Rate', 'System', 'Move', 'Add Preset', 'English'];
  speak(Object.fromEntries(words.map((word) => [word, 'wrong'])));
  const keys = ['queue.title', 'column.length', 'eq.field.cutoffHz', 'rating.menu', 'colourScheme.system'];
  for (const key of [...keys, 'keys.move', 'eq.preset.add', 'language.english'])
    expect(t(key)).toBe(englishOf(key));
});

it('gives an alias only the values that its message has', () => {
  for (const [key, aliases] of Object.entries(ALIASES))
    for (const value of aliases.join().match(/\{\w+\}/g) ?? [])
      expect(JSON.stringify(englishOf(key))).toContain(value);
});

it('has no phrase for the causes of problems, which the command line prints too', () => {
  const causes = messageKeys().filter((key) => /(^|\.)problem\.|^library\./.test(key));
  expect(causes.filter((key) => key in ALIASES)).toEqual([]);
});

it('isolates a name in a sentence, but not one that becomes a file’s', () => {
  speak({}, true);
  expect(t('cfg.saved', { name: 'שיר!' })).toBe('Saved “\u2068שיר!\u2069”');
  expect(t('playlists.copyName', { name: 'שיר!' })).toBe('שיר! copy');
});

it('isolates only a right-to-left name in an English sentence', () => {
  expect(t('cfg.saved', { name: 'שיר!' })).toBe('Saved “\u2068שיר!\u2069”');
  expect(t('cfg.saved', { name: 'Song!' })).toBe('Saved “Song!”');
});

it('gives skins whole phrases, and spoken menus the English of what is on show', () => {
  expect(translatePhrase('Next:')).toBe('Next:');
  speak({ 'Next:': 'Danach:', 'Create Bookmark': 'Lesezeichen anlegen' });
  expect([translatePhrase('NEXT:'), translatePhrase('Other')]).toEqual(['Danach:', 'Other']);
  expect(phrasesOf('screen.files')).toEqual(['Files']);
  expect(phrasesOfText('Lesezeichen anlegen')).toEqual(['Create Bookmark']);
  expect(phrasesOfText('Sunday Tram')).toEqual([]);
});

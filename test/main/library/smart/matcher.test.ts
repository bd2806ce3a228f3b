import * as fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { FIELD_NAMES, FIELDS, testsOf, valueKindsOf } from '../../../../shared/smart/rules.ts';
import { fakeMusic } from '../fake-music.ts';

/** Each word, and how it reads without case and accents. Several are syntax somewhere. */
const PLAIN = new Map([
  ['Björk', 'bjork'],
  ['BJORK', 'bjork'],
  ['Jo\u0301', 'jo'],
  ['RK', 'rk'],
  ['Straße', 'strasse'],
  ['Кино', 'кино'],
  ['東京🎸', '東京🎸'],
  ['🎸', '🎸'],
  ['FLAC', 'flac'],
  ['a\nb', 'a b'],
  ...['%', '_', '*', "it's", '"', '\\', '?', '[a]', ') or (1', 'mp3', 'music'].map((word) => [word, word]),
]);
const plain = (text) => [...PLAIN].reduce((sum, [word, read]) => sum.replaceAll(word, read), text);

const NOW = new Date(2024, 2, 12, 9, 30);
const word = fc.constantFrom(...PLAIN.keys());
const text = fc.array(word, { minLength: 1, maxLength: 2 }).map((words) => words.join(''));
const texts = fc.array(text, { minLength: 1, maxLength: 3 });
const small = fc.integer({ min: 0, max: 6 });
const maybe = (value) => fc.option(value, { nil: undefined, freq: 4 });
/** Days of March, at their very first and last moments too. */
const moment = fc
  .tuple(fc.integer({ min: 5, max: 12 }), fc.constantFrom([0], [9], [23, 59, 59, 999]))
  .map(([day, time]) => new Date(2024, 2, day, ...time).getTime());

const trackFacts = fc.record({
  ...Object.fromEntries(['title', 'album', 'comment', 'grouping'].map((name) => [name, maybe(text)])),
  ...Object.fromEntries(['artist', 'albumArtist', 'genre', 'composer'].map((name) => [name, maybe(texts)])),
  ...Object.fromEntries(['year', 'disc', 'track', 'length'].map((name) => [name, maybe(small)])),
  fileType: fc.constantFrom('mp3', 'FLAC'),
  rating: small,
  playCount: small,
  lastPlayed: maybe(moment),
  dateAdded: moment,
});

const VALUES = {
  text: fc.oneof(word, text),
  number: small,
  days: fc.integer({ min: 1, max: 8 }),
  day: fc.integer({ min: 5, max: 12 }).map((day) => `2024-03-${String(day).padStart(2, '0')}`),
};
const anyRule = fc
  .constantFrom(...FIELD_NAMES.flatMap((field) => testsOf(field).map((test) => ({ field, test }))))
  .chain(({ field, test }) =>
    fc
      .tuple(...valueKindsOf(field, test).map((kind) => VALUES[kind]))
      .map((values) => ({ field, test, values })),
  );

const sortBy = (by, isDescending = false, seed = 1) => ({ by, isDescending, seed });
const ruleSet = (more = {}) => ({ match: 'all', rules: [], sort: sortBy('albumOrder'), ...more });

function meets(track, { field, test, values: [first, second] }) {
  const { kind } = FIELDS[field];
  const own = [track[field] ?? []].flat();
  if (test === 'isEmpty') return own.every((value) => value === 0);
  if (test === 'isNotEmpty') return own.length > 0;
  const read = { text: plain, number: Number, date: (ms) => new Date(ms).getDate() }[kind];
  const given = kind === 'text' ? plain(first) : typeof first === 'string' ? Number(first.slice(-2)) : first;
  const some = (holds) => own.map(read).some(holds);
  return {
    is: () => some((value) => value === given),
    isNot: () => !some((value) => value === given),
    contains: () => some((value) => value.includes(given)),
    doesNotContain: () => !some((value) => value.includes(given)),
    startsWith: () => some((value) => value.startsWith(given)),
    endsWith: () => some((value) => value.endsWith(given)),
    greaterThan: () => some((value) => value > given),
    lessThan: () => some((value) => value < given),
    between: () => some((value) => (value - first) * (value - second) <= 0),
    inLastDays: () => some((day) => NOW.getDate() - day < given),
    notInLastDays: () => !some((day) => NOW.getDate() - day < given),
    before: () => some((day) => day < given),
    after: () => some((day) => day > given),
  }[test]();
}

/** Ids are spread out, so that a search takes several turns. */
async function libraryOf(facts) {
  const music = fakeMusic();
  const tracks = facts.map((each, at) => ({ ...each, name: `${at}.${each.fileType ?? 'mp3'}` }));
  for (const [at, track] of tracks.entries()) {
    const { title, album, comment, grouping, artist, albumArtist, genre, composer, year, disc } = track;
    const tags = { title, album, comment, grouping, artist, genre, composer, year, disc };
    music.put(track.name, { ...tags, albumartist: albumArtist, track: track.track });
    if (at % 20 !== 0 && at < tracks.length - 1) continue;
    await music.library.scan();
    music.sql(`UPDATE sqlite_sequence SET seq = (seq / 2000 + 1) * 2000 - 3 WHERE name = 'tracks'`);
  }
  const updates = tracks.map(
    ({ name, length, rating = 0, playCount = 0, lastPlayed, dateAdded = 0 }) =>
      `UPDATE tracks SET duration_seconds = ${length === undefined ? null : length + 0.75}, rating = ${rating},
         play_count = ${playCount}, last_played_ms = ${lastPlayed ?? null}, added_ms = ${dateAdded}
       WHERE id = ${music.idOf(name)};`,
  );
  music.sql(`${updates.join('')} UPDATE summary SET revision = revision + 1`);
  const byPath = new Map(tracks.map((track) => [music.at(track.name), track]));
  const withFacts = ({ path }) => ({ ...byPath.get(path), path });
  const { lists } = music.library;
  const { matcher } = lists;
  const find = async (more) =>
    (await lists.playable({ query: { rules: ruleSet(more) } })).tracks.map(withFacts);
  return { music, matcher, find, titles: async (more) => (await find(more)).map(({ title }) => title) };
}

beforeEach(() => void vi.useFakeTimers({ toFake: ['Date'], now: NOW }));
afterEach(() => void vi.useRealTimers());

describe('Matcher', () => {
  it('finds what a plain reading of the rules finds', async () => {
    const { music, matcher, find } = await libraryOf(await fc.sample(trackFacts, 60));
    const all = await find();
    expect(all.map(({ name }) => name)).toEqual(music.names());
    // The temporary folder's name may have capitals.
    const readable = (track) => ({ ...track, path: track.path.toLowerCase() });
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom('all', 'any'),
        fc.array(anyRule, { minLength: 1, maxLength: 3 }),
        async (match, rules) => {
          const expected = all.filter((track) =>
            rules[match === 'all' ? 'every' : 'some']((rule) => meets(readable(track), rule)),
          );
          const found = await find({ match, rules });
          expect(found.map(({ name }) => name)).toEqual(expected.map(({ name }) => name));
          expect((await matcher.summary(ruleSet({ match, rules }))).count).toBe(expected.length);
        },
      ),
      { numRuns: 1000 },
    );
  });

  it('sorts by each field either way, with ties in album order and no value last', async () => {
    const { find } = await libraryOf(await fc.sample(trackFacts, 30));
    const all = await find();
    for (const by of FIELD_NAMES.filter((field) => FIELDS[field].kind !== 'text'))
      for (const sign of [1, -1]) {
        const rank = (track) => (track[by] === undefined ? Number.MAX_SAFE_INTEGER : sign * track[by]);
        expect(await find({ sort: sortBy(by, sign < 0) })).toEqual(all.toSorted((a, b) => rank(a) - rank(b)));
      }
    const { titles } = await libraryOf(
      ['part 10', undefined, 'Zoo', 'Élan', 'Part 9'].map((title) => ({ title })),
    );
    expect(await titles({ sort: sortBy('title') })).toEqual(['Élan', 'Part 9', 'part 10', 'Zoo', undefined]);
    expect(await titles({ sort: sortBy('title', true) })).toEqual([
      'Zoo',
      'part 10',
      'Part 9',
      'Élan',
      undefined,
    ]);
  });

  it('holds a random order across pages, and while the library grows', async () => {
    const { music, titles } = await libraryOf([...'abcdefghijkl'].map((title) => ({ title })));
    const random = { sort: sortBy('random') };
    const order = await titles(random);
    expect(order).not.toEqual(await titles());
    expect(order).not.toEqual(await titles({ sort: sortBy('random', false, 2) }));
    const page = music.open().lists.tracks({ query: { rules: ruleSet(random) }, offset: 10, limit: 5 });
    expect([page.total, page.rows.map(({ tags }) => tags.title)]).toEqual([12, order.slice(10)]);

    music.put('new.mp3');
    await music.library.scan();
    const grown = await titles(random);
    expect([grown.length, grown.filter(Boolean)]).toEqual([13, order]);
  });

  it('limits by tracks or by minutes', async () => {
    const lengths = { a: 100, book: 9000, c: 100, d: 200, e: 10 };
    const { matcher, titles } = await libraryOf(
      Object.entries(lengths).map(([title, length]) => ({ title, length })),
    );
    expect(await titles({ limit: { count: 2, unit: 'tracks' } })).toEqual(['a', 'book']);
    const limit = { count: 5, unit: 'minutes' };
    expect(await titles({ limit })).toEqual(['a', 'c']);
    expect(await matcher.summary(ruleSet({ limit }))).toEqual({ count: 2, seconds: 201.5 });
  });

  it('lets a track go when a day passes', async () => {
    const { titles } = await libraryOf([{ title: 'a', lastPlayed: NOW.getTime() }]);
    const rules = [{ field: 'lastPlayed', test: 'inLastDays', values: [1] }];
    expect(await titles({ rules })).toEqual(['a']);
    vi.setSystemTime(new Date(2024, 2, 13));
    expect(await titles({ rules })).toEqual([]);
  });

  it.each([
    { field: 'mood', test: 'isNot', values: ['calm'] },
    { field: 'constructor', test: 'is', values: [] },
    { field: 'title', test: 'greaterThan', values: [0] },
    { field: 'title', test: 'is', values: ['a'], isCaseSensitive: true },
    { field: 'year', test: 'isNot', values: ['1999'] },
  ])('finds no track by the unknown rule %j', async (rule) => {
    const { titles } = await libraryOf([{ title: 'a' }, { title: 'b' }]);
    const rules = [rule, { field: 'title', test: 'is', values: ['b'] }];
    expect(await titles({ match: 'any', rules })).toEqual(['b']);
    expect(await titles({ match: 'all', rules })).toEqual([]);
  });
});

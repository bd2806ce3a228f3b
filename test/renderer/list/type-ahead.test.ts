import { describe, expect, it } from 'vitest';
import { TypeAhead, findByPrefix } from '../../../renderer/list/type-ahead.ts';

const NAMES = [
  '1 One',
  '10 Ten',
  '11 Eleven',
  'Abc',
  'Ångström',
  'Dark Side',
  'Dawn',
  'Élan',
  'Øy',
  'Ёлка',
  '(Zed)',
];
const find = (prefix, from) => findByPrefix(NAMES.length, (index) => [NAMES[index]], prefix, from);

async function nameAfter(letters, gapMs = 100) {
  const typeAhead = new TypeAhead();
  let cursor = NAMES.length - 1;
  for (const [at, letter] of [...letters].entries()) {
    cursor = (await typeAhead.type(letter, at * gapMs, cursor, find)) ?? cursor;
  }
  return NAMES[cursor];
}

describe('jumping by letters', () => {
  it.each([
    ['e', 'Élan'],
    ['É', 'Élan'],
    ['o', 'Øy'],
    ['е', 'Ёлка'],
    ['an', 'Ångström'],
    ['daw', 'Dawn'],
    ['darks', 'Dark Side'],
    ['dd', 'Dawn'],
    ['ddd', 'Dark Side'],
    ['11', '11 Eleven'],
    ['dq', 'Dark Side'],
  ])('%s finds %s', async (letters, name) => {
    expect(await nameAfter(letters)).toBe(name);
  });

  it('starts afresh after a pause', async () => {
    expect(await nameAfter('da', 2000)).toBe('Abc');
  });

  it('drops a slow answer that a later letter has overtaken', async () => {
    const typeAhead = new TypeAhead();
    const slow = Promise.withResolvers();
    const first = typeAhead.type('d', 0, 0, () => slow.promise);
    expect(await typeAhead.type('a', 50, 0, find)).toBe(5);
    slow.resolve(6);
    expect(await first).toBeUndefined();
  });
});

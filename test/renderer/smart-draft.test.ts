import { describe, expect, it } from 'vitest';
import { changed, draftOf, faultOf, nameUnknownRule, ruleOf } from '../../renderer/screens/smart/draft.ts';

const length = (text) => ({ field: 'length', test: 'greaterThan', texts: [text] });

describe('a rule being typed', () => {
  it.each([
    ['3:30', 210],
    [' 1:02:03 ', 3723],
    ['4', 240],
    ['2,5', 150],
  ])('reads the length %j', (text, seconds) => {
    expect(ruleOf(length(text)).values).toEqual([seconds]);
    expect(ruleOf(draftOf(ruleOf(length(text)))).values).toEqual([seconds]);
  });

  it.each([
    [length('3:75'), 0, 'a length, such as 3:30'],
    [{ field: 'year', test: 'between', texts: ['1990', '199x'] }, 1, 'a whole number'],
    [{ field: 'title', test: 'is', texts: [''] }, 0, 'some text'],
    [{ field: 'lastPlayed', test: 'inLastDays', texts: ['0'] }, 0, 'a number of days'],
    [{ field: 'dateAdded', test: 'before', texts: ['2023-02-29'] }, 0, 'a date'],
  ])('says what %j lacks', (draft, at, need) => {
    expect(faultOf(draft, 2)).toEqual({ at, text: `Rule 2 needs ${need}` });
  });

  it('keeps its value while that still fits', () => {
    const rule = { field: 'artist', test: 'startsWith', texts: ['Ab'] };
    expect(changed(rule, 'album', 'startsWith')).toEqual({ ...rule, field: 'album' });
    expect(changed(changed(rule, 'artist', 'isEmpty'), 'artist', 'is').texts).toEqual(['Ab']);
    expect(changed(rule, 'rating', 'startsWith')).toEqual({ field: 'rating', test: 'is', texts: ['8'] });
    const recent = changed(rule, 'lastPlayed', 'startsWith');
    expect(recent).toMatchObject({ test: 'inLastDays', texts: ['30'] });
    expect(changed(recent, 'lastPlayed', 'before').texts).toEqual(['']);
  });

  it('passes an unknown rule through, and names it', () => {
    const rule = { field: 'mood', test: 'is', values: ['calm'] };
    expect(ruleOf(draftOf(rule))).toEqual(rule);
    expect(nameUnknownRule(rule)).toBe('Unknown rule: mood is calm');
  });
});

import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  createEntry,
  detailsOf,
  formatM3u,
  parseM3u,
  withEntriesAdded,
  withEntriesMoved,
  withoutEntries,
} from '../../../shared/formats/m3u.ts';

const anyLine = fc.oneof(
  fc.constantFrom(
    '',
    ' ',
    '#EXTM3U',
    '#PLAYLIST:x',
    '#EXTINF:1,a',
    '#EXTGRP:g',
    '# note',
    'a.mp3',
    ' b.mp3 ',
  ),
  fc.string(),
);
const LIST = [
  '#EXTM3U',
  '#PLAYLIST:Run',
  '# Mine',
  '#EXTINF:1,A',
  'a',
  '# Side two',
  '#EXTINF:2,B',
  'b',
  'c',
  '# End',
];

describe('M3U', () => {
  it('gives back every line as it was', async () => {
    const property = fc.property(fc.array(anyLine), (lines) => {
      expect(formatM3u(parseM3u(lines))).toEqual(lines);
    });
    await fc.assert(property, { numRuns: 1000 });
  });

  it.each([
    ['#EXTINF:123,Artist - Title, with comma', { seconds: 123, title: 'Artist - Title, with comma' }],
    [' #extinf: 61.5 , Loose ', { seconds: 61.5, title: 'Loose' }],
    ['#EXTINF:-1 tvg-name="a,b" group="c",Radio', { title: 'Radio' }],
    ['#EXTINF:7,12" mix', { seconds: 7, title: '12" mix' }],
    ['#EXTINF:', {}],
    ['#EXTVLCOPT:start-time=12,5', { startSeconds: 12.5 }],
    ['#EXTVLCOPT:stop-time=soon', {}],
    ['#SPINDLE-PART:{', {}],
  ])('reads %s', (line, details) => expect(detailsOf(parseM3u([line, 'a']).entries[0])).toEqual(details));

  it('keeps any details on their own lines, and times to the last bit', async () => {
    const text = fc.string({
      unit: fc.constantFrom('a', '#', ',', '"', '\n', '\r', '\u2028', '\x85', '\0', 'é'),
    });
    const time = fc.double({ min: 0, max: 1e6, noNaN: true });
    const property = fc.property(text, time, time, (title, startSeconds, stopSeconds) => {
      const details = { title: `x${title}x`, seconds: 3, startSeconds, stopSeconds, part: { title } };
      const saved = formatM3u(withEntriesAdded(parseM3u([]), [createEntry('a.flac', details)])).join('\n');
      const { entries } = parseM3u(saved.split(/[\r\n\x85\u2028]/));
      expect(entries.map(({ location }) => location)).toEqual(['a.flac']);
      expect(detailsOf(entries[0])).toEqual({ ...details, title: details.title.replace(/[^xa#,"é]/g, ' ') });
    });
    await fc.assert(property);
  });

  it('moves an entry with its lines, and leaves the header and the footer', () => {
    expect(formatM3u(withEntriesMoved(parseM3u(LIST), new Set([0, 2]), 1)).join('|')).toBe(
      '#EXTM3U|#PLAYLIST:Run|# Mine|#EXTINF:1,A|a|c|# Side two|#EXTINF:2,B|b|# End',
    );
    expect(formatM3u(withEntriesMoved(parseM3u(LIST), new Set([0]), 3)).join('|')).toBe(
      '#EXTM3U|#PLAYLIST:Run|# Mine|# Side two|#EXTINF:2,B|b|c|#EXTINF:1,A|a|# End',
    );
  });

  it("removes an entry's directives, but not the comments above it", () => {
    expect(formatM3u(withoutEntries(parseM3u(LIST), (index) => index < 2)).join('|')).toBe(
      '#EXTM3U|#PLAYLIST:Run|# Mine|# Side two|c|# End',
    );
  });

  it('marks a plain list as extended only when it gains a directive', () => {
    const added = (details) => formatM3u(withEntriesAdded(parseM3u(['a']), [createEntry('b', details)]));
    expect(added({})).toEqual(['a', 'b']);
    expect(added({ title: 'B' })).toEqual(['#EXTM3U', 'a', '#EXTINF:-1,B', 'b']);
  });
});

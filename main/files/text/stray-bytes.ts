// A line of UTF-8 into which a legacy editor has put a byte or two. Lines hold one character for each byte.

/** The well-formed sequences beyond ASCII. */
const SEQUENCES = new RegExp(
  `((?:${[
    /[\xc2-\xdf][\x80-\xbf]/,
    /(?:\xe0[\xa0-\xbf]|[\xe1-\xec\xee\xef][\x80-\xbf]|\xed[\x80-\x9f])[\x80-\xbf]/,
    /(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf]{2}/,
  ]
    .map(({ source }) => source)
    .join('|')})+)`,
);
/** Latin letters and common punctuation, which legacy text seldom spells by chance. */
const ONLY_WESTERN = /^(?:[\xc2-\xc5].|\xe2\x80.)+$/s;
/** Double-byte text is full of short sequences that are well-formed by chance, with odd bytes touching them. */
const MIN_SOUND_BYTES_PER_STRAY = { western: 1, apart: 4, touching: 12 };
const MAX_LINE_BYTES = 10_000;

/** The odd pieces are UTF-8, and the even ones are not. */
export const splitAtUtf8 = (line: string): string[] => line.split(SEQUENCES);

/** What is left for a code page to explain. A plain letter holds the place of each run of UTF-8. */
export const withoutUtf8 = (line: string): string =>
  splitAtUtf8(line)
    .filter((_, at) => at % 2 === 0)
    .join('e');

/** Only the runs of UTF-8. */
export const withoutStrayBytes = (line: string): string =>
  splitAtUtf8(line)
    .filter((_, at) => at % 2 === 1)
    .join('');

/** For a line that is not valid UTF-8. */
export function isUtf8WithStrays(line: string): boolean {
  if (line.length > MAX_LINE_BYTES) return false;
  const sound = withoutStrayBytes(line);
  const strayCount = withoutUtf8(line).replace(/[^\x80-\xff]/g, '').length;
  const isApart = (line.match(/[\x80-\xff]+/g) ?? []).every(
    (run) => run.length === 1 || withoutStrayBytes(run) === run,
  );
  const kind = !isApart ? 'touching' : ONLY_WESTERN.test(sound) ? 'western' : 'apart';
  return sound.length >= strayCount * MIN_SOUND_BYTES_PER_STRAY[kind];
}

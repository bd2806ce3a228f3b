// Numbers as tags and cuesheets write them, with whatever text around them.

function numberIn(text: string, pattern: RegExp): number | undefined {
  const digits = pattern.exec(text)?.[1];
  // Some taggers write the decimal comma of their locale.
  return digits === undefined ? undefined : Number(digits.replace(',', '.'));
}

export const yearIn = (text: string): number | undefined => numberIn(text, /(?<!\d)([1-9]\d{3})/);

/** A track's or a disc's number, as in "03/12". Zero is none. */
export const ordinalIn = (text: string): number | undefined => numberIn(text, /^0*([1-9]\d{0,8})/);

/** A ReplayGain value, as in "-6,50 dB", or a peak. */
export const gainIn = (text: string): number | undefined =>
  numberIn(text, /^([+-]?(?:\d{0,3}[.,]\d+|\d{1,3}))(?!\d)/);

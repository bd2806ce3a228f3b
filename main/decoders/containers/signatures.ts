import type { ByteFile } from '../../files/byte-file.ts';

/** How containers begin. An MP4 file's `ftyp` comes after its size. */
const SIGNATURE = new RegExp(
  [
    'fLaC[\\0\\x80]\\0\\0',
    'MAC [^][\\x0e-\\x10]',
    'wvpk[^]{4}[\\x02-\\x10]\\x04',
    'TTA1[\\x01\\x02]\\0',
    'ajkg[\\0-\\x03]',
    'tBaK',
    'MPCKSH[^]{5}\\x08',
    'MP\\+[\\x07\\x17]',
    '0&\\xb2u\\x8ef\\xcf\\x11',
    '\\.RMF\\0',
    '\\.ra\\xfd\\0',
    'ea3\\x03\\0',
    'EA3[^]\\0`',
    '\\x1aE\\xdf\\xa3',
    'DSD \\x1c\\0',
    'FRM8[^]{8}DSD ',
    '\\0\\0\\0[^]ftyp',
    '\\0\\0\\x01\\xba[!-/D-G]',
    'OggS\\0',
    '(RIFF|RIFX|RF64)[^]{4}(WAVE|AVI )',
    'FORM[^]{4}AIF[FC]',
    'riff\\.\\x91\\xcf\\x11',
    'caff\\0\\x01',
    'MMMD[^]{4}CNTI',
    '\\.snd\\0',
  ].join('|'),
  'g',
);
const LONGEST_SIGNATURE_BYTES = 16;

/** The offsets at which a container seems to begin, from `start` to `junkBytes` beyond it. */
export function containerStarts(file: ByteFile, start: number, junkBytes: number): number[] {
  const text = file.read(start, junkBytes + LONGEST_SIGNATURE_BYTES).toString('latin1');
  return [...text.matchAll(SIGNATURE)].flatMap(({ index }) => (index <= junkBytes ? [start + index] : []));
}

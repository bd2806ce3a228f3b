import { readFileSync, writeFileSync } from 'node:fs';

export const SAMPLES_PER_CD_FRAME = 588;

const two = (value) => String(value).padStart(2, '0');

export const cueTime = (frames) =>
  [Math.floor(frames / 4500), Math.floor(frames / 75) % 60, frames % 75].map(two).join(':');

/** A sheet of one file. `tracks` holds `[title, INDEX 01 in CD frames, ...further lines]`. */
export function sheetText(file, tracks, head = ['PERFORMER "The Band"', 'TITLE "The Album"']) {
  const lines = tracks.flatMap(([title, frames, ...more], at) => [
    `  TRACK ${two(at + 1)} AUDIO`,
    `    TITLE "${title}"`,
    ...more,
    `    INDEX 01 ${cueTime(frames)}`,
  ]);
  return [...head, `FILE "${file}" WAVE`, ...lines, ''].join('\n');
}

/** Puts a CUESHEET block, laid out as RFC 9639 says, after STREAMINFO. Each track is `{sample, indexes, isData}`. */
export function addCueBlock(flacPath, tracks, totalSamples) {
  const records = [...tracks, { sample: totalSamples, indexes: {} }].map(
    ({ sample, indexes = { 1: 0 }, isData }, at) => {
      const points = Object.entries(indexes);
      const record = Buffer.alloc(36 + 12 * points.length);
      record.writeBigUInt64BE(BigInt(sample));
      record[8] = at === tracks.length ? 170 : at + 1;
      record[21] = isData ? 0x80 : 0;
      record[35] = points.length;
      points.forEach(([number, offset], place) => {
        record.writeBigUInt64BE(BigInt(offset), 36 + 12 * place);
        record[44 + 12 * place] = Number(number);
      });
      return record;
    },
  );
  const block = Buffer.concat([Buffer.alloc(395), Buffer.of(records.length), ...records]);
  const header = Buffer.of(5, 0, block.length >> 8, block.length & 0xff);
  const flac = readFileSync(flacPath);
  writeFileSync(flacPath, Buffer.concat([flac.subarray(0, 42), header, block, flac.subarray(42)]));
  return flacPath;
}
